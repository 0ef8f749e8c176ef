// Makes dist/ from the TypeScript sources, the assets and the WebAssembly modules.
// Usage: node scripts/bundle.mjs [FOLDER OF THE MODULES]
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { thirdPartyLicences } from "./licences.mjs";

const modules = resolve(process.argv[2] ?? "build/wasm");
const moduleNames = ["groundling", "cli", "tracer"];

/** @type {import("esbuild").BuildOptions[]} */
const bundles = [
  { entryPoints: { tracer: "web/tracer.ts", page: "web/page.ts" }, splitting: true },
  { entryPoints: { solver: "web/solve/worker.ts" }, format: "iife", external: ["node:*", "fs", "path"] },
  { entryPoints: { groundling: "web/api/groundling.ts" }, external: ["node:*"] },
  { entryPoints: { cli: "web/node/cli.ts" }, platform: "node" },
];

/** @type {[from: string, to: string][]} */
const copies = [
  ["index.html", "index.html"],
  ["assets/styles/page.css", "page.css"],
  ["assets/icon.svg", "icon.svg"],
  ["assets/examples", "examples"],
  ["assets/lesson", "lesson"],
  ["node_modules/clingo-wasm/dist/clingo.wasm", "clingo.wasm"],
];
for (const name of moduleNames) copies.push([`${modules}/${name}.wasm`, `${name}.wasm`]);

rmSync("dist", { recursive: true, force: true });
for (const [from, to] of copies) cpSync(from, `dist/${to}`, { recursive: true });
const bundled = [];
for (const bundle of bundles) {
  const result = await build({
    outdir: "dist",
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    loader: { ".css": "text", ".lp": "text" },
    alias: Object.fromEntries(moduleNames.map((name) => [`#${name}-module`, `${modules}/${name}.js`])),
    ...bundle,
  });
  bundled.push(...Object.keys(result.metafile?.inputs ?? {}));
}
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(modules, bundled));
