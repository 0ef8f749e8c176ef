// Measures Groundling beside gringo and prints Markdown tables. `./dev bench` builds and runs it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { answerSets } from "./answers.mjs";
import { countRules, countWords, measure } from "./measure.mjs";
import { figure, printTable, ratio } from "./table.mjs";
import { workloads, writeProgram } from "./workloads.mjs";

const native = "build/native/groundling";
const parts = { gringo: againstGringo, trace: traceCost, scaling, check, browser };
const usage = `Usage: ./dev bench [--runs N] [--only PART]... [--no-clingo-wasm] [WORKLOAD...]
Parts: ${Object.keys(parts).join(", ")}
Workloads: ${workloads.map(({ name }) => name).join(", ")}`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "5" },
      only: { type: "string", multiple: true, default: Object.keys(parts) },
      "no-clingo-wasm": { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a positive number");
  const unknown =
    values.only.find((part) => !Object.hasOwn(parts, part)) ??
    positionals.find((name) => !workloads.some((workload) => workload.name === name));
  if (unknown) throw new Error(`There is no '${unknown}'`);
  const selected = workloads.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
  return { ...values, runs, selected };
}

/** Measures the selected workloads one at a time, as the table asks for its lines. */
function* rows(measureWorkload) {
  for (const workload of settings.selected) {
    const program = writeProgram(workload, workload.size, folder);
    yield { name: workload.name, ...measureWorkload(program, workload) };
  }
}

function job(name, ...command) {
  return { command, output: `${folder}/${name}.out` };
}

function againstGringo() {
  const results = [];
  const compare = (program, { name }) => {
    const jobs = [
      job("gringo", "gringo", program),
      job("native", native, program),
      job("wasm", "node", "dist/cli.js", program),
    ];
    if (!settings["no-clingo-wasm"]) {
      jobs.push(job("clingo", "node", "tests/bench/clingo_wasm.mjs", program));
    }
    const [gringo, ours, wasm, clingo] = measure(jobs, settings.runs);
    gringo.rules = countRules(jobs[0].output);
    ours.rules = countRules(jobs[1].output);
    results.push({ name, gringo, ours, wasm, clingo });
    return results.at(-1);
  };
  const time = [
    figure("gringo s", 3, (row) => row.gringo.seconds),
    figure("Native s", 3, (row) => row.ours.seconds),
    figure("WebAssembly s", 3, (row) => row.wasm.seconds),
    figure("clingo-wasm s", 3, (row) => row.clingo?.seconds),
    ratio("gringo / native", Math.min, (row) => row.gringo.seconds / row.ours.seconds),
    ratio("gringo / WebAssembly", Math.min, (row) => row.gringo.seconds / row.wasm.seconds),
    ratio("clingo-wasm / WebAssembly", Math.min, (row) => row.clingo?.seconds / row.wasm.seconds),
  ];
  const size = [
    figure("gringo MB", 1, (row) => row.gringo.megabytes),
    figure("Native MB", 1, (row) => row.ours.megabytes),
    figure("WebAssembly MB", 1, (row) => row.wasm.megabytes),
    ratio("Native / gringo MB", Math.max, (row) => row.ours.megabytes / row.gringo.megabytes),
    figure("gringo rules", 0, (row) => row.gringo.rules),
    figure("Our rules", 0, (row) => row.ours.rules),
    // A program of facts needs no rule at all, and its ratio of 0 would decide the mean.
    ratio("Our / gringo rules", Math.max, (row) => row.ours.rules / row.gringo.rules || NaN),
  ];
  printTable("CPU time", time, rows(compare));
  printTable("Peak memory and ground rules", size, results);
}

function traceCost() {
  const columns = [
    figure("Plain s", 3, (row) => row.plain?.seconds),
    figure("Traced s", 3, (row) => row.traced?.seconds),
    ratio("Time", Math.max, (row) => row.traced?.seconds / row.plain?.seconds),
    figure("Plain MB", 1, (row) => row.plain?.megabytes),
    figure("Traced MB", 1, (row) => row.traced?.megabytes),
    ratio("Memory", Math.max, (row) => row.traced?.megabytes / row.plain?.megabytes),
  ];
  for (const order of ["optimised", "written"]) {
    const compare = (program, { poorlyWritten }) => {
      if (order === "written" && poorlyWritten) return {};
      const jobs = ["plain", "traced"].map((mode) =>
        job(mode, "build/native/bench_record", mode, order, program),
      );
      const [plain, traced] = measure(jobs, settings.runs);
      return { plain, traced };
    };
    printTable(`Recording a trace in the ${order} order (neither run writes output)`, columns, rows(compare));
  }
}

function scaling() {
  const compare = (program, workload) => {
    const larger = writeProgram(
      workload,
      { n: Math.round(workload.size.n * 10 ** (1 / workload.degree)) },
      folder,
    );
    const jobs = [job("small", native, program), job("large", native, larger)];
    const [small, large] = measure(jobs, settings.runs);
    const [few, many] = jobs.map(({ command, output }) => countWords(command[1]) + countWords(output));
    return { small, large, work: many / few };
  };
  const columns = [
    figure("Words in and out", 1, (row) => row.work),
    figure("Seconds", 3, (row) => row.large.seconds),
    figure("Peak MB", 1, (row) => row.large.megabytes),
    ratio("Time a word", Math.max, (row) => row.large.seconds / row.small.seconds / row.work),
    ratio("Memory a word", Math.max, (row) => row.large.megabytes / row.small.megabytes / row.work),
  ];
  printTable("Ten times the work, natively, against the usual size", columns, rows(compare));
}

function check() {
  console.log("\n## Agreement with gringo\n");
  for (const workload of settings.selected) {
    for (const size of workload.facts ? [workload.small, workload.size] : [workload.small]) {
      const program = writeProgram(workload, size, folder);
      const expected = answerSets(["gringo", program]);
      const same = isDeepStrictEqual(answerSets([native, program]), expected);
      console.log(`- ${workload.name}, n=${size.n}: ${same ? "the same answer sets" : "DIFFERENT"}`);
      if (!same) process.exitCode = 1;
    }
  }
}

function browser() {
  console.log("\n## In Chromium\n");
  execFileSync("node", ["tests/bench/browser.mjs"], { stdio: "inherit" });
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  console.error(`${error.message}\n${usage}`);
  process.exit(1);
}
if (settings.help) {
  console.log(usage);
  process.exit();
}

const folder = mkdtempSync(`${tmpdir()}/groundling-bench-`);
try {
  const [gringo] = execFileSync("gringo", ["--version"], { encoding: "utf8" }).split("\n");
  console.log(`${cpus()[0].model}, ${cpus().length} cores; ${gringo}; Node ${process.version}.`);
  console.log(`Whole processes with aspif written to a file; medians of ${settings.runs} runs.`);
  for (const part of settings.only) parts[part]();
} finally {
  rmSync(folder, { recursive: true });
}
