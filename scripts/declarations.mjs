// Writes the public types: dist/NAME.d.ts for each entry point, and in dist/types/ what they refer to.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

const entryPoints = { groundling: "web/api/groundling", tracer: "web/tracer" };

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
const program = ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});
const written = new Set();

/** @param {string} module A path without its extension. */
function declare(module) {
  if (written.has(module)) return;
  written.add(module);
  const source = program.getSourceFile(`${module}.ts`);
  if (!source) throw new Error(`The public types refer to ${module}, which is no TypeScript file`);
  let text = "";
  program.emit(source, (_, declarations) => {
    text = declarations;
  });
  // Node's rules for resolving types need the extension.
  const resolvable = text.replace(/(?<=from "|import\(")(\.[^"]*?)(?:\.ts)?(?=")/g, (_, path) => {
    declare(join(dirname(module), path));
    return `${path}.js`;
  });
  const target = `dist/types/${relative("web", module)}.d.ts`;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, resolvable);
}

for (const [name, module] of Object.entries(entryPoints)) {
  declare(module);
  writeFileSync(`dist/${name}.d.ts`, `export * from "./types/${relative("web", module)}.js";\n`);
}
