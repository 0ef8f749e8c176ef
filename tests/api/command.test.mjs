// dist/cli.js must behave as the native command does, to the byte.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { workloads, writeProgram } from "../bench/workloads.mjs";
import { native, outcome, temporaryFolder, underNode } from "./support.mjs";

const folder = temporaryFolder();

/** Runs a line of shell in which "$@" is each command in turn. */
function same(line, options) {
  const [expected, actual] = [native, underNode].map((command) =>
    outcome(["bash", "-o", "pipefail", "-c", line, "bash", ...command], options),
  );
  assert.deepEqual(actual, expected);
  return actual;
}

const programs = [
  ...readdirSync("assets/examples")
    .filter((name) => name.endsWith(".lp"))
    .map((name) => `assets/examples/${name}`),
  ...workloads.map((workload) => writeProgram(workload, workload.small, folder)),
];
for (const program of programs) {
  test(`the same output and traces for ${program.replace(/.*\//, "")}`, () => {
    const limited = ["--trace=json", "--trace --order=optimised"].map(
      (trace) => `${trace} --max-instances 300`,
    );
    for (const options of program.includes("endless") ? limited : ["", "--text", ...limited]) {
      assert.notEqual(same(`"$@" ${options} "${program}"`).stdout, "");
    }
  });
}

for (const workload of workloads) {
  test(`the same output for ${workload.name} at full size`, () => {
    assert.equal(same(`"$@" "${writeProgram(workload, workload.size, folder)}" | cksum`).status, 0);
  });
}

test("the same explanations and figures", () => {
  const questions = ["--why 'controls(c1,c4)'", "--why-not 'controls(c2,c3)'", "--figure graph"];
  for (const options of [...questions, "--figure trace --figure-format tikz"]) {
    assert.equal(same(`"$@" ${options} assets/examples/company_controls.lp`).status, 0);
  }
});

test("--help, --version and a wrong option", () => {
  assert.match(same('"$@" --help').stdout, /--why-not/);
  assert.equal(
    same('"$@" --version').stdout,
    `groundling ${outcome(["node", "-p", 'require("./package.json").version']).stdout}`,
  );
  assert.equal(same('"$@" --wrong').status, 1);
});

test("standard input, also when it is large or slow", () => {
  assert.equal(same(`(printf 'p('; sleep 0.3; echo 'n).') | "$@" -t -c 'n="é"'`).stdout, 'p("é").\n');
  assert.equal(same(`seq -f 'p(%g).' 100000 | "$@" -t - | wc -l`).stdout.trim(), "100000");
  assert.equal(same('"$@" -t < /dev/null').status, 0);
});

test("includes, through links and with any name", () => {
  mkdirSync(`${folder}/ünï côde`);
  writeFileSync(`${folder}/ünï côde/a.lp`, '#include "b.lp". a.');
  writeFileSync(`${folder}/ünï côde/b.lp`, '#include "link.lp". b.');
  symlinkSync("a.lp", `${folder}/ünï côde/link.lp`);
  assert.equal(same('"$@" -t "ünï côde/a.lp" | sort', { cwd: folder }).stdout, "a.\nb.\n");
});

test("errors and files that cannot be read", () => {
  for (const line of [
    'echo "p(X)." | "$@"',
    '"$@" missing.lp',
    '"$@" tests',
    '"$@" dev/x',
    '"$@" dist/cli.wasm',
  ]) {
    const { status, stderr } = same(line);
    assert.equal(status, 1);
    assert.match(stderr, /error/);
  }
});

test("a full disk or a closed pipe is a failure", () => {
  assert.equal(same('echo a. | "$@" > /dev/full').status, 1);
  assert.equal(same('echo "p(1..1000000)." | "$@" | head -c 3').status, 1);
});

test("deep terms and long chains fit the stack", () => {
  const chain = Array.from({ length: 100_000 }, (_, n) => `p${n + 1} :- p${n}.`).join("\n");
  const deepest = 2000;
  const inputs = [
    "t(0,z). t(N+1,s(T)) :- t(N,T), N < 1000000. #show. #show T : t(1000000,T), t(999999,U), U < T.",
    `{p0}.\n${chain}`,
    `q(1). p(${"f(".repeat(deepest)}X${")".repeat(deepest)}) :- q(X).`,
    `q(1). p(${"(1+".repeat(deepest / 2)}X${")".repeat(deepest / 2)}) :- q(X).`,
  ];
  for (const input of inputs) assert.equal(same('"$@" | cksum', { input }).status, 0);
  for (const input of inputs.slice(2)) assert.equal(same('"$@" --trace | cksum', { input }).status, 0);
  assert.equal(same('"$@"', { input: `p(${"f(".repeat(100_000)}X${")".repeat(100_000)}).` }).status, 1);
});
