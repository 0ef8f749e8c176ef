import factory, { type Run, type State } from "#groundling-module";
import { GroundingError } from "./error";
import { nextTask } from "./tasks";
import type { RunOptions } from "./types";
import { loader } from "./wasm";

export const instantiate = loader(factory, new URL("groundling.wasm", import.meta.url));

const longestTaskMilliseconds = 6;

function limitOf(options: RunOptions, name: "maxInstances" | "timeLimit"): number {
  const value = options[name] ?? Infinity;
  if (typeof value !== "number" || !(value >= 0)) throw new TypeError(`${name} must be a number from 0 up`);
  return value;
}

/** Drives a run in slices, within the caller's limits, and leaves the event loop its turns. */
export class Driver {
  readonly #run: Run;
  readonly #options: RunOptions;
  readonly #maxInstances: number;
  readonly #timeLimit: number;
  #state: State = "running";
  #limit = "";
  #taskStart = performance.now();

  constructor(run: Run, options: RunOptions) {
    this.#run = run;
    this.#options = options;
    this.#maxInstances = limitOf(options, "maxInstances");
    this.#timeLimit = limitOf(options, "timeLimit");
  }

  get running(): boolean {
    return this.#state === "running";
  }

  /** To be awaited before each piece of work. */
  async pause(): Promise<void> {
    if (performance.now() - this.#taskStart > longestTaskMilliseconds) {
      await nextTask();
      this.#taskStart = performance.now();
    }
    this.#options.signal?.throwIfAborted();
  }

  async advance(): Promise<void> {
    await this.pause();
    // Another caller may have ended the run during the pause.
    if (!this.running) return;
    this.#state = this.#run.advance(this.#maxInstances);
    const stats = this.#run.stats();
    if (this.#state === "limit")
      this.#limit = `stopped at the limit of ${this.#maxInstances} instances (maxInstances)`;
    if (this.running && stats.seconds >= this.#timeLimit) {
      this.#state = "limit";
      this.#limit = `stopped at the time limit of ${this.#timeLimit} s (timeLimit)`;
    }
    this.#options.onProgress?.(stats);
  }

  /** Advances until `enough` holds or the run is over. */
  async advanceUntil(enough: () => boolean): Promise<void> {
    while (this.running && !enough()) await this.advance();
  }

  /** Advances to the end or to a limit. */
  async finish(): Promise<void> {
    await this.advanceUntil(() => false);
    if (this.#state === "failed") this.throwIfStopped();
  }

  throwIfStopped(): void {
    if (this.#state === "failed") throw new GroundingError(this.#run.diagnostics());
    if (this.#state === "limit")
      throw new GroundingError([...this.#run.diagnostics(), this.#run.runaway(this.#limit)]);
  }
}
