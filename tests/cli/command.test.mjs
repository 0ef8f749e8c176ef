import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith, forBothCommands, lines } from "./support.mjs";

forBothCommands((run) => {
  test("writes aspif that a solver reads", () => {
    const { stdout, stderr } = run([], {
      input: "1 { a; b } 1. :- a.",
      shell: '"$@" | clingo --mode=clasp -V0 0',
    });
    assert.equal(stdout, "b\nSATISFIABLE\n");
    assert.equal(stderr, "");
  });

  test("reads several files, standard input and constants", () => {
    const cwd = folderWith({ "a.lp": "#const n=1. p(n,m).", "b c.lp": "q(X) :- p(X,_)." });
    const { status, stdout } = run(["-c", "n=2", "a.lp", "-", "--const=m=f(n)", "b c.lp", "-t"], {
      cwd,
      input: "r.",
    });
    assert.deepEqual(lines(stdout), ["p(2,f(2)).", "q(2).", "r."]);
    assert.equal(status, 0);
  });

  test("includes files beside the source first, and each only once", () => {
    const cwd = folderWith({
      "lib/main.lp": '#include "near.lp". #include "far.lp". #include "../lib/main.lp". #const n=1.',
      "lib/near.lp": "near.",
      "near.lp": "wrong.",
      "far.lp": "far.",
    });
    const { status, stdout, stderr } = run(["-t", "lib/main.lp", "./far.lp"], { cwd });
    assert.deepEqual(lines(stdout), ["far.", "near."]);
    assert.match(stderr, /^lib\/main.lp:1:49: warning: 'lib\/main.lp' was read before/);
    assert.equal(status, 0);
  });

  test("gives an error's file, line, column and source line, and no program", () => {
    assert.deepEqual(run([], { input: 'a.\np("é") :- q(X\n' }), {
      status: 1,
      stdout: "",
      stderr: [
        "<stdin>:2:14: error: missing ')'",
        '    2 | p("é") :- q(X',
        "      |              ^",
        "<stdin>:2:12: note: to close this '('",
        '    2 | p("é") :- q(X',
        "      |            ^\n",
      ].join("\n"),
    });
  });

  test("switches warnings in the order given", () => {
    const warned = (...flags) => {
      const { stderr } = run(flags, { input: "a :- b. n(0). p(1/X) :- n(X)." });
      return ["[-Watom-undefined]\n", "[-Woperation-undefined]\n"].map((name) => stderr.includes(name));
    };
    assert.deepEqual(warned(), [true, true]);
    assert.deepEqual(warned("-W", "none"), [false, false]);
    assert.deepEqual(warned("-Wno-atom-undefined"), [false, true]);
    assert.deepEqual(warned("--warn=none", "-W", "atom-undefined"), [true, false]);
  });

  test("prints its help and version", () => {
    assert.match(run(["--version"]).stdout, /^groundling \d+\.\d+\.\d+\n$/);
    const { status, stdout } = run(["--help"]);
    assert.match(stdout, /Usage: groundling .*--text.*--trace\[=text\|json\].*--why-not ATOM/s);
    assert.equal(status, 0);
  });

  test("refuses a wrong command line", () => {
    for (const [words, message] of [
      [["--nonsense"], /--nonsense/],
      [["-W", "x"], /no warning 'x'/],
      [["-c", "n"], /expected '='/],
      [["--order=x"], /neither 'written' nor 'optimised'/],
      [["--trace=xml"], /neither 'text' nor 'json'/],
      [["--max-instances", "-1"], /not a whole number/],
      [["--time-limit", "soon"], /not a number of seconds/],
      [["--trace", "--why", "a"], /excludes/],
      [["missing.lp"], /cannot read 'missing.lp': No such file/],
    ]) {
      const { status, stdout, stderr } = run(words, { input: "a." });
      assert.match(stderr, message);
      assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
    }
  });

  test("fails when it cannot write", () => {
    for (const [shell, reason] of [
      ['"$@" > /dev/full', "No space left on device"],
      ['"$@" | head -c 1', "Broken pipe"],
    ]) {
      const { status, stderr } = run([], { input: "n(0). n(X+1) :- n(X).", shell });
      assert.equal(stderr, `groundling: error: cannot write the output: ${reason}\n`);
      assert.equal(status, 1);
    }
  });

  test("reads back its own text", () => {
    const input = `n(1..3000). { p(X,"a\\"b",-f(-X)) } :- n(X). q :- p(X,_,_) : n(X).
      :- #sum { X : p(X,Y,Z) } > 9. #minimize { X : p(X,Y,Z) }.`;
    const text = run(["-t"], { input }).stdout;
    const again = run(["-t"], { input: text });
    assert.equal(again.stderr, "");
    assert.equal(lines(again.stdout).length, lines(text).length);
  });
});
