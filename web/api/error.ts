import type { Diagnostic } from "./types";

/** The program has an error, or the run reached a limit. The message is what the command would print. */
export class GroundingError extends Error {
  override readonly name = "GroundingError";
  /** The errors, with the warnings and infos. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(
      errors
        .map(({ text }) => text)
        .join("")
        .trimEnd(),
    );
    this.diagnostics = diagnostics;
  }
}

/** An error that is found outside the grounder, and so has no place. */
export function plainError(code: string, message: string): GroundingError {
  return new GroundingError([{ severity: "error", code, message, notes: [], text: `error: ${message}\n` }]);
}

/** Below the length of the longest string in every engine. */
export const longestString = 500_000_000;

/** A run reports its own limits, but its input, or an enormous step or answer, can still exhaust the memory. */
export function rethrow(error: unknown): never {
  const isNative = Object.prototype.toString.call(error) === "[object WebAssembly.Exception]";
  throw isNative ? plainError("limit", "out of memory") : error;
}
