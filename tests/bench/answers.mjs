import { execFileSync, spawnSync } from "node:child_process";

const maxBuffer = 2 ** 30;

/** Every answer set of what `command` grounds, with its costs, in an order that depends on nothing else. */
export function answerSets([grounder, ...parameters]) {
  const input = execFileSync(grounder, parameters, { maxBuffer, stdio: ["ignore", "pipe", "pipe"] });
  const solver = ["--mode=clasp", "--models=0", "--opt-mode=enum", "--verbose=0", "--out-ifs=\t"];
  const { status, stdout, stderr } = spawnSync("clingo", solver, { input, maxBuffer, encoding: "utf8" });
  const satisfiableAndExhausted = 30;
  if (status !== satisfiableAndExhausted) throw new Error(`clasp ended with status ${status}: ${stderr}`);
  return stdout
    .replace(/\nOptimization:(.*)/g, (_, costs) => `\tcosts${costs.replace(/\s/g, ":")}`)
    .split("\n")
    .map((line) => line.split("\t").sort().join("\t"))
    .sort();
}
