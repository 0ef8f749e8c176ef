// Runs clasp, from clingo-wasm, on our ground program. It never grounds.

import createClingo from "clingo-wasm/src/clingo.js";
import type { Problem, Report } from "./messages";

/** clasp's exit codes: 10 satisfiable, 20 search space exhausted, 30 both. */
const solved = [10, 20, 30];
const outOfMemory = 33;

const report = (message: Report): void => postMessage(message);

/** clasp prints "Answer: N", the atoms and, if it optimises, a line with the costs. */
function answerReader(optimises: boolean): (line: string) => void {
  let lines: string[] = [];
  return (line) => {
    if (lines.length === 0 && !line.startsWith("Answer: ")) return;
    lines.push(line);
    if (lines.length < (optimises ? 3 : 2)) return;
    const [heading = "", atoms = "", costs = ""] = lines;
    const number = Number.parseInt(heading.slice("Answer: ".length), 10);
    report({ kind: "answer", number, atoms, costs: costs.slice("Optimization: ".length) });
    lines = [];
  };
}

async function solve({ aspif, limit, wasmUrl }: Problem): Promise<void> {
  const input = new TextEncoder().encode(aspif);
  let position = 0;
  const errors: string[] = [];
  const clingo = await createClingo({
    locateFile: () => wasmUrl,
    stdin: () => input[position++] ?? null,
    print: answerReader(aspif.includes("\n2 ")),
    printErr: (line) => errors.push(line),
  }).catch(() => {
    throw new Error(`Could not load the solver from ${wasmUrl}.`);
  });
  const options = `--mode=clasp --opt-mode=optN --models=${limit} /dev/stdin`;
  const status = clingo.ccall("run", "number", ["string", "string"], ["", options]);
  if (status === outOfMemory) throw new Error("The solver ran out of memory.");
  if (!solved.includes(status)) throw new Error(`The solver failed. ${errors.join(" ")}`);
  report({ kind: "done", exhausted: status !== 10 });
}

addEventListener("message", ({ data }: MessageEvent<Problem>) => {
  solve(data).catch((error: Error) => report({ kind: "failure", message: error.message }));
});
