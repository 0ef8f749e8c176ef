// Solves programs with clingo 5.8 and answers for each as `clingo --verbose=0` does.
// The arguments are clingo's options; on standard input, each program ends with a NUL.

import { readFileSync } from "node:fs";
import clingo from "clingo-wasm";

const [models, ...options] = process.argv.slice(2);
console.info = () => {}; // clingo-wasm announces its start.
const run = await clingo.init({ singleThreaded: true });

for (const program of readFileSync(0, "utf8").split("\0").slice(0, -1)) {
  const result = run(program, Number(models.split("=")[1]), options);
  for (const { Value, Costs } of result.Call?.[0].Witnesses ?? []) {
    console.log(Value.join(" "));
    if (Costs) console.log(`Optimization: ${Costs.join(" ")}`);
  }
  console.log(result.Result === "ERROR" ? "UNKNOWN" : result.Result);
}
