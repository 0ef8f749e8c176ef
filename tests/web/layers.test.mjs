import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { test } from "node:test";

const root = new URL("../../", import.meta.url);

/** Each folder may use those before it. */
const layers = [
  ...["figures", "painters", "fonts", "model", "widgets", "panels"].map((name) => `ui/${name}`),
  "ui",
  ...["bindings", "api", "node", "canvas", "widgets", "editor", "solve", "links", "element", "page"].map(
    (name) => `web/${name}`,
  ),
  "web",
];

function foldersUsedBy(file) {
  const text = readFileSync(new URL(file, root), "utf8");
  const included = Array.from(text.matchAll(/^#include "(.*)"/gm), ([, path]) => path);
  const imported = Array.from(text.matchAll(/(?:from |import\()"(\..*?)"/g), ([, path]) =>
    join(dirname(file), path),
  );
  return [...included, ...imported].map(dirname);
}

test("the folders of ui/ and web/ depend on each other one way", () => {
  const files = ["ui", "web"]
    .flatMap((top) => readdirSync(new URL(top, root), { recursive: true }).map((name) => join(top, name)))
    .filter((file) => /\.(ts|[ch]pp)$/.test(file));
  assert.deepEqual(new Set(files.map(dirname)), new Set(layers));
  for (const file of files) {
    for (const folder of foldersUsedBy(file))
      assert.ok(layers.indexOf(folder) <= layers.indexOf(dirname(file)), `${file} uses ${folder}`);
  }
});
