import assert from "node:assert/strict";
import { test } from "node:test";
import { Text } from "@codemirror/state";
import { importSource } from "./source.mjs";

const { joinFiles, readFile } = await importSource("editor/files.ts");
const { lineAndColumn, rangeOf } = await importSource("editor/places.ts");
const { parseConstants, splitAtoms } = await importSource("editor/terms.ts");

test("constants are read however they are separated", () => {
  for (const text of ["n=3 k=a", "n=3,k=a", " n = 3; k = a, ", "-c n=3 -c k=a"]) {
    assert.deepEqual(parseConstants(text), { n: "3", k: "a" });
  }
  assert.deepEqual(parseConstants(""), {});
});

test("a constant's value keeps its spaces, commas and strings", () => {
  assert.deepEqual(parseConstants('t=f(a, g(b)) s="x \\" k=1" m=n + 1'), {
    t: "f(a, g(b))",
    s: '"x \\" k=1"',
    m: "n + 1",
  });
});

test("a link's megabyte of constants is read", () => {
  const value = `1${" ".repeat(1 << 20)}+1`;
  assert.deepEqual(parseConstants(`n=${value}, `), { n: value });
});

test("malformed constants are named", () => {
  assert.throws(() => parseConstants("N=3"), /lower-case name, not “N=3”/);
  assert.throws(() => parseConstants("n"), /name=value/);
  assert.throws(() => parseConstants("n= k=1"), /n needs a value/);
});

test("an answer set splits between atoms only", () => {
  assert.deepEqual(splitAtoms('p(1,f(2)) -q s("a b)") "x y" (1,2)'), [
    "p(1,f(2))",
    "-q",
    's("a b)")',
    '"x y"',
    "(1,2)",
  ]);
});

test("columns count characters, and offsets UTF-16 units", () => {
  const text = Text.of(["a.", 'p("😀é",X).']);
  const place = { line: 2, column: 8, endLine: 2, endColumn: 9 };
  const { from, to } = rangeOf(text, place);
  assert.equal(text.sliceString(from, to), "X");
  assert.deepEqual(lineAndColumn(text, from), [2, 8]);
  assert.deepEqual(rangeOf(text, { ...place, line: 3, endLine: 3 }), { from: text.length, to: text.length });
});

test("opened files become one program, in which they no longer include each other", () => {
  const files = [
    { name: "a.lp", text: '#include "sub/b.lp". a.\n#include "c.lp".' },
    { name: "b.lp", text: "b." },
  ];
  assert.equal(joinFiles(files), '% a.lp\n%* #include "sub/b.lp". *% a.\n#include "c.lp".\n\n% b.lp\nb.\n');
});

test("each opened file begins in the base part", () => {
  const files = [
    { name: "a.lp", text: "#program step(t)." },
    { name: "b.lp", text: "b." },
  ];
  assert.match(joinFiles(files), /% b\.lp\n#program base\.\nb\./);
});

test("a file past the editor's limit is refused before it is read", async () => {
  const ofSize = (size) => readFile("big.lp", new Blob([new Uint8Array(size)]), () => "a.");
  assert.deepEqual(await ofSize(64 << 20), { name: "big.lp", text: "a." });
  await assert.rejects(ofSize((64 << 20) + 1), /big\.lp is larger than .* 64 MiB/);
});
