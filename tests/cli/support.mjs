import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe } from "node:test";
import { native, outcome, temporaryFolder, underNode } from "../api/support.mjs";

/** A folder with these files, given by their relative paths. */
export function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** Each gives a command, and its process's megabytes, for a grounder that may use so many. */
const capped = {
  native: (megabytes) => [native, megabytes],
  // Node aborts if the grounder takes the last of the process's memory, so the grounder has a cap of its own.
  "under Node": (megabytes) => [
    underNode.toSpliced(1, 0, `--wasm-max-mem-pages=${megabytes * 16}`),
    megabytes + 500,
  ],
};

/**
 * Defines the same tests for the native command and for the one under Node. `define` gets a function
 * that runs the command under caps on memory and processor time, so that a runaway fails and does not hang.
 * In `shell`, "$@" is the command.
 */
export function forBothCommands(define) {
  for (const [name, cap] of Object.entries(capped)) {
    const run = (parameters, { input = "", cwd, megabytes = 1500, shell = 'exec "$@"' } = {}) => {
      const [command, total] = cap(megabytes);
      const script = `ulimit -d ${total * 1024} -t 60; set -o pipefail; ${shell}`;
      const path = join(folderWith({ input }), "input");
      return outcome(["bash", "-c", `exec < "$0"; ${script}`, path, ...command, ...parameters], { cwd });
    };
    describe(name, () => define(run));
  }
}

/** The lines of a text, sorted. */
export const lines = (text) => text.split("\n").filter(Boolean).sort();
