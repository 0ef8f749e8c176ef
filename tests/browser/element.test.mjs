import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  chain,
  derives,
  drawn,
  eventually,
  goTo,
  load,
  onTracer,
  ready,
  stateOf,
  stepOf,
  suite,
} from "./support/suite.mjs";

const { server, openHost } = await suite();
const tracerWith = (attributes) => `<groundling-tracer ${attributes}>${chain}</groundling-tracer>`;

function recordEvents() {
  window.events = [];
  for (const type of ["stepchange", "quizanswer"])
    addEventListener(type, ({ detail }) => events.push({ type, ...detail }));
}

const eventsOf = (page, type) =>
  page.evaluate((type) => events.splice(0).filter((event) => event.type === type), type);

test("the program is the text, a script, a file, or the property even before the element is defined", async (t) => {
  server.files["/wide.lp"] = Buffer.from("\ufefffrom(file).", "utf16le");
  const page = await openHost(
    t,
    `<groundling-tracer>
       from(text) :-
         1 &lt; 2.
     </groundling-tracer>
     <groundling-tracer>Fallback <script type="text/asp">from(script) :- 1<2.</script></groundling-tracer>
     <groundling-tracer src="wide.lp"></groundling-tracer>
     <groundling-tracer src="wide.lp" id="set"></groundling-tracer>
     <script>document.getElementById("set").program = "from(property).";</script>`,
  );
  const programs = await page.locator("groundling-tracer").evaluateAll(async (tracers) => {
    await Promise.all(tracers.map((tracer) => tracer.goTo("end")));
    return tracers.map(({ program }) => program);
  });
  assert.deepEqual(programs, [
    "from(text) :-\n  1 < 2.",
    "from(script) :- 1<2.",
    "from(file).",
    "from(property).",
  ]);
});

test("attributes choose the step, views, height, theme, constants and editor, also when they change", async (t) => {
  const attributes =
    'step="1.1/2" views="component atoms" height="400" theme="dark" constants="a=b" order="optimised"';
  const page = await openHost(t, tracerWith(attributes));
  await ready(page);
  const state = { program: chain, constants: "a=b", order: "optimised", view: "component", step: "1.1/2/1" };
  assert.deepEqual(await stateOf(page), state);
  assert.equal(await onTracer(page, (tracer) => tracer.offsetHeight), 400);
  assert.equal(await page.locator(".frame").evaluate((frame) => getComputedStyle(frame).colorScheme), "dark");
  await derives(page, "edge(b,b)");

  const set = (name, value) =>
    onTracer(page, (tracer, [name, value]) => tracer.setAttribute(name, value), [name, value]);
  const type = () => page.getByRole("textbox", { name: "Program" }).press("%");
  await type();
  assert.equal((await stateOf(page)).program, chain);
  await set("step", "1");
  assert.equal(await stepOf(page), 1);
  await set("constants", "a=z");
  await derives(page, "reach(z)");
  await set("editor", "editable");
  await type();
  assert.equal((await stateOf(page)).program, `%${chain}`);
  await set("editor", "none");
  await set("controls", "solve");
  assert.deepEqual(await page.locator(":is(button, .cm-editor):visible").allTextContents(), [
    "Solve",
    "Text view",
  ]);
});

test("a wrong attribute and a step that does not exist are named", async (t) => {
  const page = await openHost(t, tracerWith('views="grpah" step="9.9/9" version="2"'));
  for (const text of ["“grpah”", "no step “9.9/9”", "newer Groundling"])
    await page.getByRole("alert").getByText(text).waitFor();
  assert.equal(await stepOf(page), 0);
});

test("methods move the step, and each move fires stepchange", async (t) => {
  const page = await openHost(t, tracerWith(""), recordEvents);
  await ready(page);
  await eventsOf(page);
  const results = await onTracer(page, async (tracer) => {
    const moves = [
      () => tracer.next(),
      () => tracer.goTo("1.1/2"),
      () => tracer.back(),
      () => tracer.goTo(9999),
      () => tracer.goTo("end"),
    ];
    const results = [];
    for (const move of moves) results.push([(await move()) ?? null, tracer.step]);
    return results;
  });
  const last = (await onTracer(page, (tracer) => tracer.steps)) - 1;
  assert.deepEqual(results, [
    [null, 1],
    [true, 4],
    [null, 3],
    [false, 3],
    [true, last],
  ]);
  assert.deepEqual(
    (await eventsOf(page, "stepchange")).map(({ step, kind, component, iteration }) => [
      step,
      kind,
      component,
      iteration,
    ]),
    [
      [1, "analyze", "", 0],
      [4, "ground_rule", "1.1", 2],
      [3, "ground_rule", "1.1", 1],
      [last, "assemble", "", 0],
    ],
  );
});

test("of programs set in quick succession the last is shown, and every ready resolves", async (t) => {
  const page = await openHost(t, tracerWith(""));
  await onTracer(page, async (tracer) => {
    const promises = [tracer.ready];
    for (const program of ["a.", "b(", "n(0). n(X+1) :- n(X).", "c :- not d."]) {
      tracer.program = program;
      promises.push(tracer.ready);
      await new Promise((resolve) => setTimeout(resolve));
    }
    await Promise.all(promises);
  });
  assert.match(await onTracer(page, (tracer) => tracer.why("c")), /not d/);
  await load(page, "");
  assert.equal(await page.locator(".problem").count(), 0);
});

test("a tracer that is removed and put back keeps its program and step", async (t) => {
  const page = await openHost(t, tracerWith(""));
  await load(page, "n(1). n(X+1) :- n(X), X < 5.");
  await goTo(page, 5);
  const state = await stateOf(page);
  await onTracer(page, async (tracer) => {
    tracer.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(tracer);
    await tracer.ready;
  });
  assert.deepEqual(await stateOf(page), state);
  await drawn(page);
});

test("a quiz holds the tracer, checks answers against the trace and fires its event", async (t) => {
  const page = await openHost(t, tracerWith('quiz="1.1/1 1.1/2"'), recordEvents);
  const answer = async (text) => {
    await page.getByRole("textbox", { name: "Your answer" }).fill(text);
    await button(page, "Check").click();
    return eventsOf(page, "quizanswer");
  };
  await goTo(page, "end");
  assert.equal(await stepOf(page), 2);
  assert.deepEqual(await answer("reach("), []);
  assert.deepEqual(await answer("reach(c)"), [
    {
      type: "quizanswer",
      step: 3,
      correct: false,
      answer: "reach(c)",
      right: [],
      wrong: ["reach(c)"],
      missing: ["reach(b)"],
    },
  ]);
  await page.getByText("Missing: reach(b)").waitFor();
  await button(page, "Show me").click();
  await eventually(async () => assert.equal(await stepOf(page), 3));
  const [{ step, correct }] = await answer("reach( d ), reach(c).");
  assert.deepEqual([step, correct], [4, true]);
  await goTo(page, "end");
  assert.equal((await stateOf(page)).step, "assemble");
  assert.ok(await page.getByRole("region", { name: "Quiz" }).isHidden());
});

test("a bare quiz asks about the first step that derives an atom, and can be skipped", async (t) => {
  const page = await openHost(t, tracerWith("quiz"));
  await goTo(page, "end");
  assert.equal(await stepOf(page), 2);
  await button(page, "Skip").click();
  await eventually(async () => assert.equal(await stepOf(page), 3));
});
