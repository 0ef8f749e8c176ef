import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  drawn,
  eventually,
  goTo,
  load,
  onTracer,
  sentence,
  stateOf,
  suite,
} from "./support/suite.mjs";

const { server, openIndex } = await suite();

async function ask(page, question, atom) {
  await page.getByRole("textbox", { name: "Atom to ask about" }).fill(atom);
  await button(page, question).click();
}

const textView = (page) => page.getByRole("region", { name: "The step as text" });
const answerSets = async (page) => (await page.locator(".answers code").allTextContents()).sort();

test("why leads through the aggregate down to input facts", async (t) => {
  const page = await openIndex(t);
  await ask(page, "Why?", "controls(c1, c3).");
  await eventually(async () => assert.equal((await stateOf(page)).view, "why"));
  await drawn(page);
  await button(page, "Text view").click();
  const text = await textView(page).textContent();
  for (const atom of ["controls(c1,c2)", "owns(c1,c3,20)", "owns(c2,c3,35)", "owns(c1,c2,60)"]) {
    assert.ok(text.includes(atom), `${atom} in ${text}`);
  }
});

test("why not says how far the aggregate gets", async (t) => {
  const page = await openIndex(t);
  await button(page, "Text view").click();
  await ask(page, "Why not?", "controls(c2,c3)");
  await textView(page)
    .getByText(/35.*5[01]/)
    .waitFor();
});

test("run until goes to the step that derives the atom, or says why it cannot", async (t) => {
  const page = await openIndex(t);
  await ask(page, "Run until", "controls(c1,c4)");
  await eventually(async () => assert.match(await sentence(page), /controls\(c1,c4\)/));
  await ask(page, "Run until", "controls(c4,c1)");
  await page.getByRole("alert").getByText("controls(c4,c1)").waitFor();
  await ask(page, "Why?", "controls(");
  await page
    .getByRole("alert")
    .getByText(/expected|atom/)
    .waitFor();
  assert.equal(await page.getByRole("textbox", { name: "Atom to ask about" }).inputValue(), "controls(");
});

test("every view draws a picture of its own", async (t) => {
  const page = await openIndex(t);
  await onTracer(page, (tracer) => tracer.runUntil("controls(c1,c3)"));
  const pictures = [];
  for (const view of ["step", "graph", "component", "program", "profile", "order"]) {
    await onTracer(page, (tracer, view) => void Object.assign(tracer, { view }), view);
    await eventually(async () => {
      const picture = await drawn(page);
      assert.ok(!pictures.some((other) => other.equals(picture)), view);
      pictures.push(picture);
    });
  }
});

test("a grounding without end pauses, names its rule, stays usable and can go on", async (t) => {
  const page = await openIndex(t);
  await load(page, "n(0).\nn(X+1) :- n(X).");
  await page
    .getByRole("alert")
    .getByText(/line 2.*argument/s)
    .waitFor();
  assert.equal(await page.locator(".rule-pointed").textContent(), "n(X+1) :- n(X).");
  assert.equal(await page.locator(".heat").count(), 1);
  assert.match(await onTracer(page, (tracer) => tracer.why("n(2)")), /n\(1\).*n\(0\)/s);
  const steps = () => onTracer(page, (tracer) => tracer.steps);
  const before = await steps();
  await button(page, "Continue").click();
  await eventually(async () => assert.ok((await steps()) > before));
});

test("a question that Continue overtakes is refused, and the next is answered afresh", async (t) => {
  const page = await openIndex(t);
  const why = () => onTracer(page, (tracer) => tracer.why("n(1000002)"));
  await load(page, "n(0).\nn(X+1) :- n(X).");
  assert.doesNotMatch(await why(), /n\(999990\)/);
  const overtaken = onTracer(page, (tracer) => {
    const answer = tracer.why("n(1000002)");
    tracer.shadowRoot.querySelector(".notice button").click();
    return answer;
  });
  await assert.rejects(overtaken, /still being grounded/);
  assert.match(await why(), /n\(1000001\).*n\(999990\)/s);
});

test("Stop ends a join that emits nothing", async (t) => {
  const page = await openIndex(t);
  await button(page, "Text view").click();
  await load(page, "n(1..500). :- n(A), n(B), n(C), n(D), n(E), A+B+C+D+E < 0.");
  await button(page, "Stop").click();
  await page.getByRole("alert").getByText("Stopped after").waitFor();
  assert.ok(await goTo(page, "analyze"));
});

test("Solve lists answer sets, optimal ones, and none", async (t) => {
  const page = await openIndex(t);
  const solve = async (program, verdict) => {
    await load(page, program);
    await button(page, "Solve").click();
    await page.getByText(verdict).waitFor();
    return answerSets(page);
  };
  assert.deepEqual(await solve('{ p(10); p(2) }. :- not p(2). s("a b").', "2 answer sets."), [
    'p(2) p(10) s("a b")',
    'p(2) s("a b")',
  ]);
  assert.deepEqual(
    await solve("1 { a; b; c }. :~ a. [1,a] :~ b. [1,b] :~ c. [2]", "2 optimal answer sets."),
    ["a", "b"],
  );
  assert.deepEqual(await solve("a :- not a.", "Unsatisfiable"), []);
  assert.deepEqual(await solve("n(1..30000). { p(X) } :- n(X). :- p(X). #show p/1.", "1 answer set."), ["∅"]);
  assert.equal((await solve("{ p(1..4) }.", "The first 10 answer sets.")).length, 10);
  await button(page, "More").click();
  await page.getByText("16 answer sets.").waitFor();
});

test("Stop ends the solver's worker", async (t) => {
  const page = await openIndex(t);
  await load(page, "1 { in(P,1..20) } 1 :- P = 1..21. :- in(P,H), in(Q,H), P < Q.");
  const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Solve").click()]);
  await Promise.all([new Promise((resolve) => worker.on("close", resolve)), button(page, "Stop").click()]);
  await page.getByText("Stopped.").waitFor();
});

test("a solver that does not load is named", async (t) => {
  const page = await openIndex(t);
  for (const file of ["clingo.wasm", "solver.js"]) {
    server.files[`/${file}`] = null;
    t.after(() => delete server.files[`/${file}`]);
    await button(page, "Solve").click();
    await page.getByText(`Could not load the solver from ${server.url}${file}`).waitFor();
  }
});
