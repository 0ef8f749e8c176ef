// Runs the built Catch2 programs and the JavaScript tests, and counts them together.
// Usage: node scripts/test.mjs [SUITE...], where each SUITE is a folder in tests/.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { finished } from "node:stream/promises";
import { run } from "node:test";
import { spec } from "node:test/reporters";
import { execute, inParallel } from "./processes.mjs";

const folders = readdirSync("tests", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
const suites = process.argv.length > 2 ? process.argv.slice(2) : folders;
const unknown = suites.find((suite) => !folders.includes(suite));
if (unknown) {
  console.error(`There is no suite ${unknown}. The suites are: ${folders.join(", ")}.`);
  process.exit(1);
}

let passed = 0;
let failed = 0;

/** @param {{ name: string, command: string[] }} program */
async function runCatch({ name, command }) {
  const { ok, output, seconds } = await execute(command);
  const summary = /^(?:All tests passed|test cases:).*/m.exec(output)?.[0] ?? "";
  passed += Number(/(\d+) (?:test case|passed)/.exec(summary)?.[1] ?? 0);
  // A crash or a leak is a failure that the summary may not have.
  if (!ok) failed += Number(/(\d+) failed/.exec(summary)?.[1] ?? 1);
  console.log(ok ? `✔ ${name}: ${summary} (${seconds} s)` : `✖ ${name}\n${output}`);
}

/** @param {string[]} files */
async function runNode(files) {
  const events = run({ files, concurrency: 1, timeout: 600_000 });
  events.on("test:pass", (test) => {
    if (test.details.type !== "suite" && !test.skip) passed++;
  });
  events.on("test:fail", (test) => {
    if (test.details.type !== "suite" || failed === 0) failed++;
  });
  const report = events.compose(new spec());
  report.pipe(process.stdout);
  await finished(report);
}

/** @type {{ tests: { name: string, command: string[] }[] }} */
const catalogue = JSON.parse(
  execFileSync("ctest", ["--test-dir", "build/sanitize", "--show-only=json-v1"], { encoding: "utf8" }),
);
await inParallel(
  catalogue.tests.filter(({ name }) => suites.includes(name)),
  runCatch,
);
await runNode(
  suites.flatMap((suite) =>
    readdirSync(`tests/${suite}`)
      .filter((name) => name.endsWith(".test.mjs"))
      .map((name) => `tests/${suite}/${name}`),
  ),
);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
