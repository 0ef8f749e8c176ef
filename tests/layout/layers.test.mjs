import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { test } from "node:test";

const root = new URL("../../", import.meta.url);

/** Each folder may use those before it. */
const layers = [
  ...["base", "syntax", "program", "ground", "output"].map((name) => `core/${name}`),
  "core",
  "core/trace",
  ...["figures", "painters", "fonts", "model", "widgets", "panels"].map((name) => `ui/${name}`),
  "ui",
  "cli",
  ...["bindings", "api", "node", "canvas", "widgets", "editor", "solve", "links", "element", "page"].map(
    (name) => `web/${name}`,
  ),
  "web",
];

/** The folders inside such a one count as part of it. */
const folderOf = (file) => dirname(file).split("/").slice(0, 2).join("/");

function foldersUsedBy(file) {
  const text = readFileSync(new URL(file, root), "utf8");
  const included = Array.from(text.matchAll(/^#include "(.*)"/gm), ([, path]) => path);
  const imported = Array.from(text.matchAll(/(?:from |import\()"(\..*?)"/g), ([, path]) =>
    join(dirname(file), path),
  );
  return [...included, ...imported].map(folderOf);
}

test("the folders of the source depend on each other one way", () => {
  const files = ["core", "ui", "cli", "web"]
    .flatMap((top) => readdirSync(new URL(top, root), { recursive: true }).map((name) => join(top, name)))
    .filter((file) => /\.(ts|[ch]pp)$/.test(file));
  assert.deepEqual(new Set(files.map(folderOf)), new Set(layers));
  for (const file of files) {
    for (const folder of foldersUsedBy(file))
      assert.ok(layers.indexOf(folder) <= layers.indexOf(folderOf(file)), `${file} uses ${folder}`);
  }
});
