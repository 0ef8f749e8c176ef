import { Driver, instantiate } from "./driver";
import { plainError } from "./error";
import { makeRequest, oneOf } from "./request";
import type { GroundOptions, GroundResult, Source } from "./types";

/** Below the length of the longest string in every engine. */
const longestOutput = 500_000_000;

/** Grounds a program. Rejects with a `GroundingError` if it has an error or reaches a limit. */
export async function ground(source: Source, options: GroundOptions = {}): Promise<GroundResult> {
  const request = makeRequest(source, options, "optimised");
  const format = oneOf("format", options.format ?? "text", ["text", "aspif"]);
  const { PlainRun } = await instantiate();

  // The caller's function runs between slices, so that it can wait and throw.
  const pieces: string[] = [];
  const decoder = new TextDecoder();
  let held = 0;
  const run = new PlainRun(request, format, (bytes) => {
    pieces.push(decoder.decode(bytes, { stream: true }));
    held += bytes.length;
    return held <= longestOutput;
  });

  const driver = new Driver(run, options);
  while (driver.running) {
    await driver.advance();
    if (held > longestOutput) {
      throw plainError(
        "limit",
        `the output is longer than ${longestOutput} bytes; take it in pieces with onOutput`,
      );
    }
    if (!options.onOutput) continue;
    for (const piece of pieces.splice(0)) await options.onOutput(piece);
    held = 0;
  }
  driver.throwIfStopped();
  return { output: pieces.join(""), diagnostics: run.diagnostics(), stats: run.stats() };
}
