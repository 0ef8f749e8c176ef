import assert from "node:assert/strict";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { GroundingError, ground } from "../../dist/groundling.js";

const endless = "n(0).\nn(X+1) :- n(X).\n";

async function rules(source, options) {
  return (await ground(source, options)).output.trimEnd().split("\n").sort();
}

async function errorsOf(source, options) {
  const error = await ground(source, options).catch((reason) => reason);
  assert.ok(error instanceof GroundingError, `not a GroundingError: ${error}`);
  return error.diagnostics.filter(({ severity }) => severity === "error");
}

test("writes text by default, and counts its work", async () => {
  const { output, diagnostics, stats } = await ground("p(1). p(2). q(X) :- p(X).");
  assert.equal(output, "p(1).\np(2).\nq(1).\nq(2).\n");
  assert.deepEqual(diagnostics, []);
  assert.deepEqual([stats.instances, stats.atoms], [2, 4]);
  assert.ok(stats.seconds > 0);
});

test("writes aspif on request", async () => {
  assert.equal((await ground("{a}.", { format: "aspif" })).output, "asp 1 0 0\n1 1 1 1 0 0\n4 1 a 1 1\n0\n");
});

test("grounds the empty program", async () => {
  assert.equal((await ground("")).output, "");
});

test("constants override #const and are read as terms", async () => {
  const constants = { n: -2, big: 7n, name: '"é"', term: "f(a)" };
  assert.deepEqual(await rules("#const n=9. p(n,big,name,term).", { constants }), ['p(-2,7,"é",f(a)).']);
  assert.equal((await errorsOf("p(n).", { constants: { n: "f(" } })).length, 1);
});

test("#include reads files beside the including one, and each only once", async () => {
  const files = {
    "lib/a.lp": '#include "b.lp". #include "../main.lp". a.',
    "./lib/b.lp": "b.",
    "b.lp": "wrong.",
  };
  assert.deepEqual(await rules('#include "lib/./a.lp". c.', { name: "main.lp", files }), ["a.", "b.", "c."]);
});

test("#include reads nothing but the files given", async () => {
  for (const path of ["package.json", "constructor", "/dev/zero"]) {
    const [error] = await errorsOf(`#include "${path}".`);
    assert.equal(error.code, "file");
  }
});

test("takes a file's bytes", async () => {
  assert.deepEqual(await rules(Buffer.from('\ufeffp("é").\r\n', "utf16le")), ['p("é").']);
});

test("an error has its place, in characters", async () => {
  const [error] = await errorsOf('a.\np("ü😀",X) :- a.', { name: "mine.lp" });
  assert.equal(error.code, "unsafe");
  assert.deepEqual(error.place, { file: "mine.lp", line: 2, column: 8, endLine: 2, endColumn: 9 });
  assert.match(error.text, /^mine\.lp:2:8/);
});

test("a character from a slide comes with its fix", async () => {
  const [{ fix }] = await errorsOf("a ← b. b.");
  assert.deepEqual([fix.place.column, fix.place.endColumn, fix.replacement], [3, 4, ":-"]);
});

test("warnings come with the result", async () => {
  const { diagnostics } = await ground("a :- b.");
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ["atom-undefined"],
  );
});

test("rejects wrong arguments by name", async () => {
  await assert.rejects(ground(), { name: "TypeError", message: /program/ });
  for (const options of [{ format: "json" }, { order: "best" }, { maxInstances: -1 }, { timeLimit: "1" }]) {
    await assert.rejects(ground("a.", options), {
      name: "TypeError",
      message: new RegExp(Object.keys(options)[0]),
    });
  }
});

test("onOutput gets all of the output in whole characters, and is waited for", async () => {
  const program = 'p(1..40000,"äöü€😀").';
  const pieces = [];
  const onOutput = async (piece) => {
    await new Promise(setImmediate);
    pieces.push(piece);
  };
  assert.equal((await ground(program, { onOutput })).output, "");
  assert.ok(pieces.length > 1);
  assert.equal(pieces.join(""), (await ground(program)).output);
  assert.ok(!pieces.join("").includes("\ufffd"));
});

test("what a callback throws is the rejection", async () => {
  const reason = new Error("mine");
  for (const callback of ["onOutput", "onProgress"]) {
    await assert.rejects(ground("a.", { [callback]: () => assert.fail(reason) }), reason);
  }
});

test("a timer can abort a grounding that never ends", async () => {
  await assert.rejects(ground(endless, { signal: AbortSignal.timeout(50) }), { name: "TimeoutError" });
  await assert.rejects(ground("a.", { signal: AbortSignal.abort() }), { name: "AbortError" });
});

test("onProgress sees the work grow", async () => {
  const controller = new AbortController();
  const onProgress = ({ instances }) => instances > 100_000 && controller.abort(instances);
  await assert.rejects(ground(endless, { signal: controller.signal, onProgress }), (seen) => seen > 100_000);
});

test("a limit names the rule that runs away", async () => {
  for (const limit of [{ maxInstances: 1000 }, { timeLimit: 0.2 }]) {
    const [error] = await errorsOf(endless, limit);
    assert.deepEqual([error.code, error.place.line], ["limit", 2]);
  }
});

test("runs at the same time do not mix", async () => {
  const sizes = [30000, 1, 20000, 2];
  const results = await Promise.all(sizes.map((n) => rules("p(1..n).", { constants: { n } })));
  assert.deepEqual(
    results.map(({ length }) => length),
    sizes,
  );
});

test("a thousand runs need no freeing", async () => {
  for (let n = 0; n < 1000; n++) assert.deepEqual(await rules(`p(${n}).`), [`p(${n}).`]);
  assert.ok(process.memoryUsage.rss() < 2 ** 30);
});

test("a run that exhausts the memory says so, and leaves the next one clean", async () => {
  const wide = `p(${Array(200).fill("X").join(",")}) :- X = 1..100000000. #show.`;
  const [error] = await errorsOf(wide, { onOutput() {} });
  assert.match(error.message, /memory/);
  assert.deepEqual(await rules("a."), ["a."]);
});

test("a source past the limit is refused by name, also if it is larger than the memory", async () => {
  for (const size of [2 ** 30 + 1, 2 ** 31 + 1]) {
    const [error] = await errorsOf(new Uint8Array(size));
    assert.match(error.message, /limit on source size/);
  }
});

test("sources that fill the memory together say so", async () => {
  const files = { "a.lp": new Uint8Array(2 ** 30) };
  const source = Buffer.alloc(2 ** 30 - 100, " ");
  source.write('#include "a.lp".');
  const [error] = await errorsOf(source, { files });
  assert.match(error.message, /out of memory/);
});

test("works in a worker", async () => {
  const code = `import(${JSON.stringify(import.meta.resolve("../../dist/groundling.js"))})
    .then(({ ground }) => ground("a."))
    .then(({ output }) => require("node:worker_threads").parentPort.postMessage(output));`;
  const worker = new Worker(code, { eval: true });
  assert.equal(
    await new Promise((resolve, reject) => worker.on("message", resolve).on("error", reject)),
    "a.\n",
  );
});
