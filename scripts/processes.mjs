import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";

/**
 * Runs a command to its end and collects all that it prints.
 * @param {string[]} words
 * @returns {Promise<{ ok: boolean, output: string, seconds: string }>}
 */
export function execute([command = "", ...parameters]) {
  const start = performance.now();
  const child = spawn(command, parameters, { stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status) =>
      resolve({ ok: status === 0, output, seconds: ((performance.now() - start) / 1000).toFixed(1) }),
    );
  });
}

/**
 * Works through `items` on every core.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => Promise<void>} work
 */
export async function inParallel(items, work) {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}
