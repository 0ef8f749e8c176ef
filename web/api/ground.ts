import { Driver, instantiate } from "./driver";
import { longestString, plainError, rethrow } from "./error";
import { makeRequest, oneOf } from "./request";
import type { GroundOptions, GroundResult, Source } from "./types";

/** Grounds a program. Rejects with a `GroundingError` if it has an error or reaches a limit. */
export function ground(source: Source, options: GroundOptions = {}): Promise<GroundResult> {
  return groundToEnd(source, options).catch(rethrow);
}

async function groundToEnd(source: Source, options: GroundOptions): Promise<GroundResult> {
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
    return held <= longestString;
  });

  const driver = new Driver(run, options);
  while (driver.running) {
    await driver.advance();
    if (held > longestString) {
      throw plainError(
        "limit",
        `the output is longer than ${longestString} bytes; take it in pieces with onOutput`,
      );
    }
    if (!options.onOutput) continue;
    for (const piece of pieces.splice(0)) await options.onOutput(piece);
    held = 0;
  }
  driver.throwIfStopped();
  return { output: pieces.join(""), diagnostics: run.diagnostics(), stats: run.stats() };
}
