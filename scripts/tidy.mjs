// Runs clang-tidy on all C++ code. It takes a folder at a time, as the unity builds do, since most of
// its time goes to the standard library's headers. Usage: node scripts/tidy.mjs [PART OF A UNIT'S NAME]
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { execute, inParallel } from "./processes.mjs";

/** @typedef {{ directory: string, file: string, command: string }} Unit */

/**
 * The units of a configured preset, each by a name that is the same in every preset.
 * @param {string} preset
 * @param {(command: string) => string} adapt
 * @returns {[string, Unit][]}
 */
function unitsOf(preset, adapt = (command) => command) {
  /** @type {Unit[]} */
  const units = JSON.parse(readFileSync(`build/${preset}/compile_commands.json`, "utf8"));
  return units
    .filter(({ file }) => file.includes("/Unity/"))
    .map((unit) => [relative(unit.directory, unit.file), { ...unit, command: adapt(unit.command) }]);
}

const sysroot = /--sysroot=\S+/.exec(execFileSync("em++", ["--cflags"], { encoding: "utf8" }))?.[0];
/** @param {string} command What em++ would make of it, as far as clang-tidy cares. */
const asClang = (command) =>
  `${command.replace(/ -s[A-Z]\S+/g, "")} --target=wasm32-emscripten ${sysroot} -iwithsysroot/include/compat`;

// A later preset wins, so only code that is not built natively is seen with Emscripten's headers.
const units = new Map([...unitsOf("wasm", asClang), ...unitsOf("sanitize")]);
for (const name of readdirSync("tests/fuzz").filter((name) => name.endsWith(".cpp"))) {
  const file = `tests/fuzz/${name}`;
  units.set(file, { directory: resolve(), file: resolve(file), command: `c++ -std=c++20 -I. -c ${file}` });
}
mkdirSync("build/tidy", { recursive: true });
writeFileSync("build/tidy/compile_commands.json", JSON.stringify([...units.values()]));

// The builds report the compilers' warnings.
const clangTidy = ["clang-tidy-19", "--quiet", "-p", "build/tidy", "--extra-arg=-w"];
const selected = [...units].filter(([name]) => name.includes(process.argv[2] ?? ""));
await inParallel(selected, async ([name, { file }]) => {
  const { ok, output, seconds } = await execute([...clangTidy, file]);
  console.log(`${ok ? "✔" : "✖"} clang-tidy ${name} (${seconds} s)${ok ? "" : `\n${output}`}`);
  if (!ok) process.exitCode = 1;
});
