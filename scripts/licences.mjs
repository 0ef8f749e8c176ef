// Collects the licences of what dist/ contains of other projects, from the copies that it was built with.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";

/** @typedef {{ name: string, licence: string, text?: string }} Notice */

/** @param {string[]} paths The places where a text may be. */
function firstText(...paths) {
  const path = paths.find(existsSync);
  return path && readFileSync(path, "utf8");
}

/** @param {string} name */
function debianCopyright(name) {
  return `/usr/share/doc/${name}/copyright`;
}

/**
 * @param {string} modules
 * @returns {Notice[]}
 */
function compiledIn(modules) {
  const emscripten = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
  const mit = readFileSync("LICENSE", "utf8");
  return [
    { name: "Dear ImGui", licence: "MIT", text: firstText(`${modules}/_deps/imgui-src/LICENSE.txt`) },
    { name: "CLI11", licence: "BSD-3-Clause", text: firstText(debianCopyright("libcli11-dev")) },
    { name: "Inter", licence: "OFL-1.1", text: firstText(debianCopyright("fonts-inter")) },
    { name: "DejaVu", licence: "Bitstream-Vera", text: firstText(debianCopyright("fonts-dejavu-core")) },
    {
      name: "clingo, in clingo.wasm",
      licence: "MIT",
      text: mit.replace(/^Copyright.*/m, "Copyright (c) Roland Kaminski, Benjamin Kaufmann"),
    },
    { name: "musl", licence: "MIT", text: firstText(`${emscripten}/system/lib/libc/musl/COPYRIGHT`) },
    {
      name: "Emscripten's runtime, with libc++",
      licence: "MIT, and Apache-2.0 WITH LLVM-exception",
      text: firstText(`${emscripten}/LICENSE`, debianCopyright("emscripten")),
    },
  ];
}

/**
 * @param {string} folder
 * @returns {Notice}
 */
function npmPackage(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return {
    name: `${name} ${version}`,
    licence: license,
    text: firstText(...files.map((file) => `${folder}/${file}`)),
  };
}

/**
 * @param {string} modules The folder in which the WebAssembly modules were built.
 * @param {string[]} bundled The paths of all files that went into the JavaScript bundles.
 */
export function thirdPartyLicences(modules, bundled) {
  const folders = new Set(bundled.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...compiledIn(modules), ...[...folders].sort().map(npmPackage)];
  for (const { name, text } of notices) {
    if (!text) console.warn(`The text of ${name}'s licence was not found; add it before you publish dist/.`);
  }
  const sections = notices.map(
    ({ name, licence, text }) => `${name} (${licence})\n\n${text?.trim() ?? ""}\n`,
  );
  return ["Groundling contains these works of others.\n", ...sections].join(`\n${"=".repeat(80)}\n`);
}
