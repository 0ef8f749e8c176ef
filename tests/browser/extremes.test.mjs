// Huge and bad programs, with WebGL and in a browser that gives WebAssembly 512 MiB.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  chain,
  clipboard,
  derives,
  drawn,
  eventually,
  goTo,
  load,
  onTracer,
  paste,
  programOf,
  sentence,
  stateOf,
  suite,
} from "./support/suite.mjs";

const { openIndex } = await suite("--js-flags=--wasm-max-mem-pages=8192");
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const nested = `${"f(".repeat(2000)}X${")".repeat(2000)}`;

/** Each with an atom that it derives late. */
const programs = {
  "megabytes of facts": [`${lines(200_000, (n) => `edge(${n},${n + 1}).`)} r(X) :- edge(X,_).`, "r(199999)"],
  "2,000 levels of nesting": [`q(1). p(${nested}) :- q(X). r(X) :- p(${nested}).`, "r(1)"],
  "a term a million deep": ["n(0,z). n(I+1,s(X)) :- n(I,X), I < 999990.", "n(999990,X)"],
  "an exponentially long term": ["n(0,z). n(I+1,f(X,X)) :- n(I,X), I < 200.", "n(200,X)"],
  "a chain of 100,000 rules": [`p0.\n${lines(100_000, (n) => `p${n + 1} :- p${n}.`)}`, "p100000"],
  "an atom with 100,000 arguments": [`q(1). p(${Array(100_000).fill("X")}) :- q(X). r :- q(1).`, "r"],
};

for (const [name, [program, atom]] of Object.entries(programs)) {
  test(`${name}: every view shows it`, async (t) => {
    const page = await openIndex(t);
    await load(page, program);
    await onTracer(page, (tracer, atom) => tracer.runUntil(atom), atom);
    await page.getByRole("application").focus();
    for (const key of "2 3 4 6 1 0 ArrowDown ArrowDown Enter ArrowDown Enter".split(" "))
      await page.keyboard.press(key);
    await drawn(page);
    assert.ok(
      (await onTracer(page, (tracer, atom) => tracer.why(atom), atom)).includes(atom.split(/[,(]/)[0]),
    );
    await button(page, "Text view").click();
    assert.ok(await goTo(page, "assemble"));
    assert.match(await page.getByRole("region", { name: "The step as text" }).textContent(), /Assemble/);
    assert.equal(await page.locator(".notice, .problem").count(), 0);
  });
}

test("a sentence, a message and a snippet are cut for the screen, and the snippet is copied whole", async (t) => {
  const page = await openIndex(t);
  const name = "x".repeat(1_100_000);
  await load(page, `q(1..4). p(${Array(5000).fill("X")}) :- q(X). % ${name}`);
  await goTo(page, "2.1/1/1");
  assert.match(await sentence(page), /^r2 .{1997}…$/);
  await button(page, "Embed").click();
  const group = page.getByRole("group", { name: "Element" });
  await group.getByPlaceholder("too long to show").waitFor();
  await button(group, "Copy").click();
  await group.getByText("Copied.").waitFor();
  assert.ok((await clipboard(page)).includes(name));

  await onTracer(page, (tracer, step) => Object.assign(tracer, { state: { step } }).ready, name);
  assert.match(await page.locator(".notice > p").textContent(), /^This grounding has no step “x{1972}…$/);
});

test("an assignment with exponentially many values ends in a message, and its steps stay", async (t) => {
  const page = await openIndex(t);
  await load(page, "{ p(0..29) }. s(S) :- S = #sum { 2**X : p(X) }.");
  await page.locator(".problem").getByText("4000000 different values").waitFor();
  await derives(page, "p(29)");
});

async function recovers(page, program) {
  await page.getByRole("alert").getByText("Grounding ran out of memory").waitFor();
  assert.equal(await programOf(page), program);
  await paste(page, chain);
  await eventually(async () => assert.ok(await goTo(page, "1.1/2")));
  assert.match(await sentence(page), /reach\(d\)/);
  await drawn(page);
  assert.equal(await page.getByRole("alert").count(), 0);
}

/** Gives the number of exceptions that the module has reported, which then do not fail the test. */
async function expectExceptions(page) {
  await page.evaluate(() => {
    window.reported = 0;
    window.reportError = () => ++window.reported;
  });
  return () => page.evaluate(() => reported);
}

test("when grounding runs out of memory, the next program is drawn in the same view", async (t) => {
  const page = await openIndex(t);
  const greedy = `p(${Array.from({ length: 200 }, (_, n) => `f${n}(X,X,X,X)`)}) :- X = 1..1000000.`;
  await onTracer(page, (tracer) => void Object.assign(tracer, { view: "graph" }));
  await paste(page, greedy);
  await recovers(page, greedy);
  assert.equal((await stateOf(page)).view, "graph");
});

test("when a question runs out of memory, it fails and the page recovers", async (t) => {
  const page = await openIndex(t);
  const reported = await expectExceptions(page);
  await load(page, "p(1).");
  const answer = onTracer(page, (tracer) => tracer.why(`p(${"X,".repeat(20_000_000)}X)`));
  await assert.rejects(answer, /no grounding to ask about/);
  assert.equal(await reported(), 1);
  await recovers(page, "p(1).");
});

test("when a frame fails, the page recovers", async (t) => {
  const page = await openIndex(t);
  const reported = await expectExceptions(page);
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.getImageData = () => {
      throw new RangeError("Out of memory at ImageData creation");
    };
  });
  const program = 'p("ж") :- not q. { q }.';
  await load(page, program);
  await eventually(async () => assert.equal(await reported(), 1));
  await recovers(page, program);
});
