import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after } from "node:test";

export const native = [resolve("build/native/groundling")];
export const underNode = ["node", resolve("dist/cli.js")];

/** A folder with a space in its name, which is removed after the file's tests. */
export function temporaryFolder() {
  const folder = mkdtempSync(`${tmpdir()}/groundling test-`);
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs a command, and gives its exit status and what it printed. */
export function outcome([command, ...parameters], options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and gives its output. */
export function output(words, options) {
  const { status, stdout, stderr } = outcome(words, options);
  if (status !== 0) throw new Error(`${words.join(" ")} ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** The code blocks of a page of the manual in one language, each with the `text` block after it, if any. */
export function examples(page, language) {
  const block = /^```(\w+)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms;
  return [...readFileSync(page, "utf8").matchAll(block)]
    .filter((match) => match[1] === language)
    .map(([, , code, printed]) => ({ code, printed }));
}
