import assert from "node:assert/strict";
import { test } from "node:test";
import { forBothCommands } from "./support.mjs";

const input = "edge(a,b). edge(b,c). edge(d,e).\nreach(a).\nreach(Y) :- edge(X,Y), reach(X).\n";
const endless = "n(0).\nn(X+1) :- n(X).\n";
const events = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

forBothCommands((run) => {
  test("writes a trace in place of the program", () => {
    const { status, stdout } = run(["--trace=json"], { input });
    const all = events(stdout);
    assert.deepEqual(all[0], { kind: "header", version: 1 });
    assert.deepEqual(
      [...new Set(all.map(({ kind }) => kind))],
      ["header", "rewrite", "analyze", "prepare", "ground_rule", "assemble"],
    );
    assert.equal(status, 0);
    assert.equal(run(["--trace", "json"], { input }).stdout, stdout);
    assert.match(run(["--trace"], { input }).stdout, /Rewrite.*Analyze.*reach\(c\).*Assemble/s);
  });

  test("traces in the written order unless told otherwise", () => {
    const traced = (...flags) =>
      run(["--trace", ...flags], { input: "n(1..9). one(1). p(X) :- n(X), one(X)." }).stdout;
    assert.equal(traced(), traced("--order=written"));
    assert.notEqual(traced(), traced("--order=optimised"));
  });

  test("answers questions in the order asked", () => {
    const { status, stdout } = run(["--why", "reach(c)", "--why-not", "reach(e)"], { input });
    assert.match(stdout, /reach\(c\).*edge\(b,c\).*reach\(e\).*reach\(d\)/s);
    assert.equal(status, 0);
  });

  test("refuses a question that is no atom, and a figure that there is not", () => {
    for (const words of [
      ["--why", "reach("],
      ["--figure", "99.9"],
    ]) {
      const { status, stdout, stderr } = run(words, { input });
      assert.match(stderr, /error: /);
      assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
    }
  });

  test("draws figures", () => {
    const figure = (...flags) => run(["--figure", "graph", ...flags], { input }).stdout;
    assert.match(figure(), /<svg.*reach.*<\/svg>/s);
    assert.match(figure("--figure-format=tikz"), /\\begin\{tikzpicture\}/);
    assert.notEqual(figure("--figure-theme=dark"), figure());
  });

  test("writes the profile to standard error, beside the program", () => {
    const { status, stdout, stderr } = run(["--profile"], { input });
    assert.equal(stdout, run([], { input }).stdout);
    assert.match(stderr, /instances.*reach\(Y\) :- edge\(X,Y\), reach\(X\)/is);
    assert.equal(status, 0);
  });

  test("names the rule that a limit stopped, in every mode", () => {
    for (const mode of [[], ["--trace"], ["--why", "n(3)"], ["--profile"]]) {
      const counted = run([...mode, "--max-instances", "100"], { input: endless });
      assert.match(counted.stderr, /^<stdin>:2:\d+: error: stopped at the limit of 100 instances/);
      const timed = run([...mode, "--time-limit", "0.3"], { input: endless, shell: '"$@" > /dev/null' });
      assert.match(timed.stderr, /error: stopped at the time limit of 0.3 s/);
      assert.deepEqual([counted.status, timed.status], [1, 1]);
    }
  });

  test("ends a step that the time limit reaches, and says so", () => {
    // Prepare's copies of this rule are gigabytes of text.
    const body = Array.from({ length: 20_000 }, (_, at) => `p(${at})`);
    const lastLine = (notation) =>
      run([`--trace=${notation}`, "--time-limit=3"], {
        input: `p(0). p(X+1) :- p(X), X < 9. p(-1) :- ${body}.`,
        shell: '"$@" | tail -n 1 | tail -c 100',
      }).stdout;
    assert.match(lastLine("json"), /\."\],"cut":true\}\n$/);
    assert.equal(lastLine("text"), "  […]\n");
  });

  test("keeps the trace and the answers that it has at a limit", () => {
    const limited = (...flags) => run([...flags, "--max-instances", "100"], { input: endless }).stdout;
    assert.ok(events(limited("--trace=json")).some(({ instances }) => instances?.includes("n(100).")));
    assert.match(limited("--why", "n(2)"), /n\(2\).*n\(1\).*n\(0\)/s);
  });
});
