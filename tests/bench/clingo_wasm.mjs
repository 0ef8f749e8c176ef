// Grounds a file with clingo-wasm and prints the number of lines of aspif.
// The package's own run() always solves, so this calls the module beneath it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const program = readFileSync(process.argv[2]);
let lines = 0;
let address = 0;

// A string argument would go on the module's stack, which a large program overflows, and the module does
// not export malloc. So the text goes at the end of the memory, above room for clingo's own copies of it.
async function instantiateWasm(imports, receive) {
  const binary = readFileSync(require.resolve("clingo-wasm/src/clingo.wasm"));
  const { instance } = await WebAssembly.instantiate(binary, imports);
  const memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
  memory.grow(Math.ceil((4 * program.length) / 65536));
  address = memory.buffer.byteLength - program.length - 1;
  new Uint8Array(memory.buffer).set(program, address);
  receive(instance);
}

const clingo = await require("clingo-wasm/src/clingo.js")({ instantiateWasm, print: () => lines++ });
process.exitCode = clingo.ccall("run", "number", ["number", "string"], [address, "--mode=gringo"]);
console.log(lines);
