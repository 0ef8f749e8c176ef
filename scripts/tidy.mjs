// Runs clang-tidy on all C++ code. It takes a folder at a time, as the unity builds do, since most of
// its time goes to the standard library's headers. Usage: node scripts/tidy.mjs [PART OF A UNIT'S NAME]
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { execute, inParallel } from "./processes.mjs";

/**
 * The units of a configured preset: each with its name, the same in every preset, and its arguments.
 * @param {string} preset
 * @param {string[]} flags
 * @returns {[string, string[]][]}
 */
function unitsOf(preset, flags) {
  const folder = `build/${preset}`;
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(readFileSync(`${folder}/compile_commands.json`, "utf8"));
  return commands
    .filter(({ file }) => file.includes("/Unity/"))
    .map(({ file }) => [
      relative(folder, file),
      ["-p", folder, ...flags.map((flag) => `--extra-arg=${flag}`), file],
    ]);
}

const emscriptenFlags = execFileSync("em++", ["--cflags"], { encoding: "utf8" });
const sysroot = /--sysroot=\S+/.exec(emscriptenFlags)?.[0] ?? "";
const units = new Map([
  ...unitsOf("wasm", ["--target=wasm32-emscripten", sysroot, "-Xclang", "-iwithsysroot/include/compat"]),
  ...unitsOf("native", []),
  ...unitsOf("sanitize", []),
]);
for (const name of readdirSync("tests", { recursive: true, encoding: "utf8" })) {
  if (/^fuzz\/.*\.cpp$/.test(name)) units.set(name, [`tests/${name}`, "--", "-std=c++20", "-I."]);
}

const selected = [...units].filter(([name]) => name.includes(process.argv[2] ?? ""));
await inParallel(selected, async ([name, parameters]) => {
  const { ok, output, seconds } = await execute(["clang-tidy-19", "--quiet", ...parameters]);
  console.log(`${ok ? "✔" : "✖"} clang-tidy ${name} (${seconds} s)${ok ? "" : `\n${output}`}`);
  if (!ok) process.exitCode = 1;
});
