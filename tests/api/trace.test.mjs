import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { GroundingError, trace } from "../../dist/groundling.js";
import { native, output } from "./support.mjs";

const companyFile = "assets/examples/company_controls.lp";
const company = readFileSync(companyFile, "utf8");
const endless = "n(0).\nn(X+1) :- n(X).\n";

async function collect(events, into = []) {
  for await (const event of events) into.push(event);
  return into;
}

for (const order of [undefined, "optimised"]) {
  test(`the events are the lines of --trace=json (${order ?? "default"} order)`, async () => {
    const printed = output([...native, "--trace=json", `--order=${order ?? "written"}`, companyFile]);
    const steps = await trace(company, { name: companyFile, order });
    const lines = printed.trimEnd().split("\n");
    assert.deepEqual(
      await collect(steps),
      lines.map((line) => JSON.parse(line)),
    );
    assert.equal((await collect(steps)).length, lines.length, "a second iteration starts again");
  });
}

test("rejects a program with an error", async () => {
  await assert.rejects(trace("p(X)."), (error) => error.diagnostics[0].code === "unsafe");
});

test("steps through a program that never ends", async () => {
  for await (const event of await trace(endless)) {
    if (event.iteration !== 50) continue;
    assert.deepEqual([event.kind, event.instances.length], ["ground_rule", 1]);
    break;
  }
});

test("gives the steps before a limit, then throws, and still explains", async () => {
  const steps = await trace(endless, { maxInstances: 20 });
  const events = [];
  await assert.rejects(collect(steps, events), GroundingError);
  assert.ok(events.some(({ iteration }) => iteration === 15));
  assert.equal((await steps.why("n(3)")).derived, true);
  await assert.rejects(steps.seek(1000), GroundingError);
});

test("seeks by number and by name, in any order", async () => {
  const steps = await trace(company);
  const [, ...events] = await collect(await trace(company));
  const end = await steps.seek("end");
  assert.deepEqual([end.step, end.event.kind], [events.length - 1, "assemble"]);
  for (const number of [9, 0, 4]) {
    const found = await steps.seek(number);
    assert.deepEqual(found.event, events[number]);
    assert.deepEqual(await steps.seek(found.name), found);
  }
  assert.equal(await steps.seek(events.length), undefined);
  assert.equal(await steps.seek("no such step"), undefined);
});

test("seeks far into a program that never ends", async () => {
  const steps = await trace(endless);
  assert.equal((await steps.seek(200_000)).event.kind, "ground_rule");
});

test("explains why and why not", async () => {
  const steps = await trace(company);
  const [why, whyNot] = await Promise.all([steps.why("controls(c1,c4)"), steps.whyNot("controls(c2,c3)")]);
  assert.ok(why.derived && why.reasons.some(({ text }) => text.includes("owns(c3,c4,51)")));
  assert.ok(!whyNot.derived && whyNot.reasons.some(({ text }) => /35.*51/.test(text)));
  await assert.rejects(steps.why("controls("), GroundingError);
});

test("profiles each rule", async () => {
  const rules = await (await trace("p(1). p(2). p(3).\nq(X,Y) :- p(X), p(Y), X < Y.")).profile();
  assert.equal(rules.find(({ place }) => place.line === 2).instances, 3);
});

test("aborting ends a question that would never be answered", async () => {
  const controller = new AbortController();
  const steps = await trace(endless, { signal: controller.signal });
  setTimeout(() => controller.abort(), 30);
  await assert.rejects(steps.whyNot("n(-1)"), { name: "AbortError" });
});
