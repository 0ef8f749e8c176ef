import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { test } from "node:test";
import { folderWith, forBothCommands, lines } from "./support.mjs";

const times = (count, part, separator = " ") =>
  Array.from({ length: count }, (_, at) => part(at)).join(separator);
const nested = (levels, inner, open = "f(", close = ")") =>
  open.repeat(levels) + inner + close.repeat(levels);

/** Programs, with what they show. */
const grounded = {
  "an empty program": ["", []],
  "only a comment": ["% nothing", []],
  "nesting at the limit": [
    `q(1). p(${nested(2046, "X")}) :- q(X). r(X) :- p(${nested(2046, "X")}). #show r/1.`,
    ["r(1)"],
  ],
  "nested arithmetic": [`q(1). p(${nested(1000, "X", "1+(1*", ")")}) :- q(X). #show p/1.`, ["p(1001)"]],
  "nested pools and intervals": [`p(${nested(1000, "1..2", "(1;")}).`, ["p(1)", "p(2)"]],
  "a long chain of operators": [`q(2001). p(X) :- q(X${"+1".repeat(2000)}). #show p/1.`, ["p(1)"]],
  "a written term a million deep": [`p(${nested(1e6, "n")}). #const n=1. ok :- p(f(_)). #show ok/0.`, ["ok"]],
  "a body at the limit": [
    `e(1,1). ok :- ${times(2000, (at) => `e(X${at},X${at + 1})`, ",")}. #show ok/0.`,
    ["ok"],
  ],
  "a long recursive body": [
    `e(1,1). e(X0,2) :- ${times(200, (at) => `e(X${at},X${at + 1})`, ",")}.`,
    ["e(1,1)", "e(1,2)"],
  ],
  "a long ground body": [`p(0..99999). ok :- ${times(1e5, (at) => `p(${at})`, ",")}. #show ok/0.`, ["ok"]],
  "a long recursive ground body": [
    `p(0). p(X+1) :- p(X), X < 99999. p(-1) :- ${times(1e5, (at) => `p(${at})`, ",")}. ok :- p(-1). #show ok/0.`,
    ["ok"],
  ],
  "an aggregate with many elements in a long ground body": [
    `p(0..99999). ok :- #count { ${times(1e5, (at) => `${at} : p(${at})`, ";")} } > 99999,
      ${times(390, (at) => `p(${at})`, ",")}. #show ok/0.`,
    ["ok"],
  ],
  "an atom with many variables": [
    `r(1). q(${times(300_001, String, ",")}). ok :- r(Y), q(_,${times(3e5, (at) => `X${at}`, ",")}). #show ok/0.`,
    ["ok"],
  ],
  "many rules whose atoms differ only deep inside": [
    `${times(5e4, (at) => `p(${nested(8, `${at},X`)}) :- p(${nested(8, `${at + 1},X`)}).`)}
      p(${nested(8, "50000,a")}). ok :- p(${nested(8, "0,a")}). #show ok/0.`,
    ["ok"],
  ],
  "constants that multiply in a head": [
    `${times(5, (at) => `#const c${at}=f(${times(3000, () => `c${at + 1}`, ",")}).`)} q(1). p(c0,X) :- q(X). #show q/1.`,
    ["q(1)"],
  ],
  "a long pool": [`p(${times(1e5, String, ";")}). ok :- p(99999). #show ok/0.`, ["ok"]],
  "an atom with many arguments": [`q(1). p(${times(1e5, () => "X", ",")}) :- q(X). #show q/1.`, ["q(1)"]],
  "a chain of dependent rules": [
    `${times(1e5, (at) => `p${at}(X) :- p${at + 1}(X).`)} p100000(1). #show p0/1.`,
    ["p0(1)"],
  ],
  "a cycle of dependent rules": [
    `${times(1e5, (at) => `p(${at}) :- p(${(at + 1) % 1e5}).`)} p(0). ok :- p(1). #show ok/0.`,
    ["ok"],
  ],
  "a chain of constants": [`${times(1e5, (at) => `#const c${at}=c${at + 1}.`)} p(c0).`, ["p(c100000)"]],
  "nested comments": [`${nested(1e6, " ", "%*", "*% ")}a.`, ["a"]],
  "division by zero": [
    "n(0;1). p(1/X) :- n(X). q(1\\X) :- n(X). r(1/0). #show p/1. #show q/1. #show r/1.",
    ["p(1)", "q(0)"],
  ],
  "the most negative integer": [
    "n(-2147483648). p(X/ -1, X\\ -1, -X, |X|) :- n(X). #show p/4.",
    ["p(-2147483648,0,-2147483648,-2147483648)"],
  ],
  "huge powers": ["p(2**2147483647, 1**2147483647, (-1)**2147483647, 2** -2147483648).", ["p(0,1,-1,0)"]],
  "sums past 32 bits": ["n(1..3). ok :- #sum { 2147483647,X : n(X) } > 2147483647. #show ok/0.", ["ok"]],
  "an interval that ends at the largest integer": [
    "p(2147483646..2147483647).",
    ["p(2147483646)", "p(2147483647)"],
  ],
  "a test against a huge interval": ["q(5). p(X) :- q(X), X = -2147483648..2147483647. #show p/1.", ["p(5)"]],
};

/** Programs, with the error that ends them. */
const refused = {
  "nesting past the limit": [`p(${nested(1e6, "X")}) :- q(X).`, /limit on nesting/],
  "a chain of operators past the limit": [`p(1${"+1".repeat(1e6)}).`, /limit on nesting/],
  "a body past the limit": [`a :- ${times(2001, (at) => `p(X${at})`, ",")}.`, /limit on body length/],
  "pools that multiply in a body": [`a :- ${times(40, () => "p(1;2)", ",")}.`, /limit on pool expansion/],
  "pools that multiply in a fact": [`p(${times(40, () => "(1;2)", ",")}).`, /limit on pool expansion/],
  "a choice of many atoms with a long body": [
    `{ ${times(3e4, (at) => `a(${at})`, ";")} } :- ${times(3e4, (at) => `b(${at})`, ",")}.`,
    /limit on copied literals/,
  ],
  "an aggregate with many elements in a long body": [
    `:- #count { ${times(5e4, (at) => `${at} : b(${at})`, ";")} } > 3, ${times(1500, (at) => `c(X${at})`, ",")}.`,
    /limit on copied literals/,
  ],
  "an atom with more arithmetic to postpone than a body holds": [
    `p :- q(X,${times(3000, () => "Y*Y", ",")}), Y = X+1.`,
    /limit on body length/,
  ],
  "a pool that copies a long condition": [
    `:- #count { (${times(500, String, ";")}) : ${times(1990, (at) => `X${at} < X${at + 1}`, ",")}, 0 < X0, X1990 < 1992 } > 0.`,
    /limit on pool expansion/,
  ],
  "many edges with a long body": [
    `#edge (${times(1e4, () => "1,2", ";")}) : ${times(1e4, () => "p", ",")}.`,
    /limit on pool expansion/,
  ],
  "constants in a cycle": ["#const a=b. #const b=f(a). p(a).", /in terms of itself/],
  "a term of exponential length": [
    "t(0,a). t(N+1,f(X,X)) :- t(N,X), N < 60. p(X) :- t(60,X). #show p/1.",
    /limit/,
  ],
  "an aggregate with exponentially many values": ["{ p(0..29) }. s(S) :- S = #sum { 2**X : p(X) }.", /limit/],
  "brackets that never close": ["p(".repeat(1e6), /missing '\)'/],
  "a table in place of a program": ["alice bob 17\n".repeat(1e5), /missing '.'/],
  "a binary file": [
    Buffer.from(
      times(4096, (at) => String.fromCharCode((at * at) % 256), ""),
      "latin1",
    ),
    /binary file/,
  ],
};

/** Programs that would run for hours. */
const endless = {
  "many statements with large pools": times(
    1000,
    (at) => `p${at}(${times(5, () => `(${times(10, String, ";")})`, ",")}).`,
  ),
  "rules that all depend on each other": times(5e4, (at) => `p(X,${at}) :- p(${at},X).`),
  "comparisons of deep terms": `u(${nested(3e5, "a")},${nested(3e5, "b")}).
    a(N) :- u(X,Y), N = 1..1000000, (X,N) < (Y,N). #show.`,
  "the writing of deep terms": `u(${nested(1e6, "a")}). a(N,X) :- u(X), N = 1..1000000.`,
  "a growing number": "n(0). n(X+1) :- n(X).",
  "a growing term": "p(a). p(f(X)) :- p(X). #show.",
  "an interval up to the largest integer": "p(1..2147483647).",
  "a join that emits nothing": "n(1..1000). a :- n(A), n(B), n(C), n(D), (A*B*C*D)\\7 > 7.",
  "an interval that yields nothing": "a :- X = 1..2147483647, Y = 1..2147483647, (X*Y)\\7 > 7.",
};

const shown = (aspif) =>
  lines(aspif)
    .flatMap((line) => /^4 \d+ (\S+) /.exec(line)?.[1] ?? [])
    .sort();

function assertRefused({ status, stderr }, message) {
  assert.match(stderr, message);
  assert.ok(stderr.length < 20_000, "the message is short");
  assert.equal(status, 1);
}

forBothCommands((run) => {
  for (const [name, [input, atoms]] of Object.entries(grounded)) {
    test(`grounds ${name}`, () => {
      const { status, stdout, stderr } = run([], { input });
      assert.equal(status, 0, stderr);
      assert.deepEqual(shown(stdout), atoms);
    });
  }

  for (const [name, [input, message]] of Object.entries(refused)) {
    test(`refuses ${name}`, () => assertRefused(run([], { input }), message));
  }

  for (const [name, input] of Object.entries(endless)) {
    test(`stops ${name}`, () => {
      assertRefused(run(["--time-limit=0.2"], { input, shell: '"$@" > /dev/null' }), /time limit/);
    });
  }

  test("builds, compares and prints terms a million deep", () => {
    const input = `t(0,a,b). t(N+1,s(X),s(Y)) :- t(N,X,Y), N < 1000000.
      #show. #show X : t(1000000,X,Y), X < Y.`;
    assert.ok(shown(run([], { input }).stdout)[0] === nested(1e6, "a", "s("));
  });

  test("traces and explains nesting at the limit", () => {
    const [input] = grounded["nesting at the limit"];
    for (const words of [["--trace"], ["--why", "r(1)", "--why-not", "r(2)"], ["--figure", "trace"]]) {
      const { status, stdout, stderr } = run(words, { input });
      assert.equal(status, 0, stderr);
      assert.match(stdout.replace(/<.*?>/g, ""), /f\(f\(/);
    }
  });

  test("refuses a directory, and a file past the limit on source size", () => {
    const cwd = folderWith({ "folder/a.lp": "", "huge.lp": "", "a.lp": '#include "huge.lp".' });
    truncateSync(`${cwd}/huge.lp`, 2 ** 30 + 1);
    assertRefused(run(["folder"], { cwd }), /cannot read 'folder': Is a directory/);
    assertRefused(run([], { cwd, input: '#include "folder".' }), /cannot include 'folder'/);
    assertRefused(run(["huge.lp"], { cwd }), /limit on source size/);
    assertRefused(run(["a.lp"], { cwd }), /limit on source size/);
  });

  test("refuses includes past the limit on depth", () => {
    const cwd = folderWith(
      Object.fromEntries(Array.from({ length: 202 }, (_, at) => [at, `#include "${at + 1}".`])),
    );
    assertRefused(run(["0"], { cwd }), /limit on include depth/);
  });

  test("says when memory runs out", () => {
    const input = `p(${times(100, () => "X", ",")}) :- X = 1..2147483647. #show.`;
    assertRefused(
      run([], { input, megabytes: 300, shell: '"$@" > /dev/null' }),
      /^<stdin>:1:1: error: out of memory/,
    );
  });
});
