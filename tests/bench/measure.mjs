import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";

// The shell's `time` has milliseconds, and GNU time has the peak memory.
const timed = 'TIMEFORMAT="%3U %3S"; time env time -f %M "$@"';

/** Runs a command with its output going to the file `output`. Gives CPU seconds and peak megabytes. */
function measureOnce({ command, output }) {
  const file = openSync(output, "w");
  const { status, stderr } = spawnSync("bash", ["-c", timed, "bash", ...command], {
    stdio: ["ignore", file, "pipe"],
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });
  closeSync(file);
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  const [kilobytes, user, system] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { seconds: user + system, megabytes: kilobytes / 1024 };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The medians of several jobs. They take turns, so that a change in the machine's speed affects all. */
export function measure(jobs, runs) {
  const rounds = Array.from({ length: runs }, () => jobs.map(measureOnce));
  return jobs.map((_, job) => ({
    seconds: median(rounds.map((round) => round[job].seconds)),
    megabytes: median(rounds.map((round) => round[job].megabytes)),
  }));
}

function occurrences(bytes, part) {
  let count = 0;
  for (let at = bytes.indexOf(part); at >= 0; at = bytes.indexOf(part, at + 1)) count++;
  return count;
}

export function countRules(aspifPath) {
  return occurrences(readFileSync(aspifPath), "\n1 ");
}

/** The size of a text in words. Unlike its size in bytes, that does not grow with the numbers in it. */
export function countWords(path) {
  const bytes = readFileSync(path);
  return occurrences(bytes, 32) + occurrences(bytes, 10);
}
