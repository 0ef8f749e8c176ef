import type { TracedRun } from "#groundling-module";
import { Driver, instantiate } from "./driver";
import { longestString, plainError, rethrow } from "./error";
import type { Explanation, Position, RuleProfile, StepEvent, TraceEvent } from "./events";
import { makeRequest } from "./request";
import type { Diagnostic, RunOptions, Source, Stats } from "./types";

/**
 * A recorded grounding, which goes on only as far as is asked for. Iterating it gives the lines of
 * `--trace=json`; after the last step before an error or a limit, it throws a `GroundingError`.
 */
export interface Trace extends AsyncIterable<TraceEvent> {
  /** Of the grounding so far. */
  readonly diagnostics: Diagnostic[];
  /** Of the grounding so far. */
  readonly stats: Stats;
  /** Finds a step by its number from 0, or by a name such as `"7.1/2"` or `"end"`. */
  seek(step: number | string): Promise<(Position & { event: StepEvent }) | undefined>;
  /** The derivation of an atom, after grounding to the end or to a limit. */
  why(atom: string): Promise<Explanation>;
  /** Where each rule fails to derive an atom, after grounding to the end or to a limit. */
  whyNot(atom: string): Promise<Explanation>;
  /** The cost of each source rule, after grounding to the end or to a limit. */
  profile(): Promise<RuleProfile[]>;
}

async function profile(run: TracedRun, driver: Driver): Promise<RuleProfile[]> {
  await driver.finish();
  return JSON.parse(run.profile());
}

/** Grounds until `step` is complete, and says whether there is such a step. */
async function reach(run: TracedRun, driver: Driver, step: number): Promise<boolean> {
  const reached = () => step < run.completeSteps();
  await driver.advanceUntil(reached);
  if (!reached()) driver.throwIfStopped();
  return reached();
}

async function eventOf(run: TracedRun, driver: Driver, step: number): Promise<StepEvent> {
  const writer = run.writer(step);
  try {
    let json = "";
    for (let more = true; more; ) {
      await driver.pause();
      const part = writer.next();
      if (json.length + part.text.length > longestString)
        throw plainError("limit", `step ${step} is longer than ${longestString} characters of JSON`);
      json += part.text;
      more = part.more;
    }
    return JSON.parse(json);
  } finally {
    writer.delete();
  }
}

async function seek(run: TracedRun, driver: Driver, name: string): ReturnType<Trace["seek"]> {
  await driver.advanceUntil(() => name !== "end" && run.find(name) !== undefined);
  const position = run.find(name);
  if (!position) {
    driver.throwIfStopped();
    return undefined;
  }
  await reach(run, driver, position.step);
  // The sentence of a step changes when the step is complete.
  return { ...position, ...run.find(name), event: await eventOf(run, driver, position.step) };
}

async function explain(
  run: TracedRun,
  driver: Driver,
  question: "why" | "whyNot",
  atom: string,
): Promise<Explanation> {
  const error = run.atomError(atom);
  if (error) throw plainError("syntax", error);
  await driver.finish();
  return JSON.parse(run[question](atom));
}

/** Starts to trace a program. Rejects with a `GroundingError` if it cannot be grounded at all. */
export function trace(source: Source, options: RunOptions = {}): Promise<Trace> {
  return start(source, options).catch(rethrow);
}

async function start(source: Source, options: RunOptions): Promise<Trace> {
  const request = makeRequest(source, options, "written");
  const { TracedRun, traceHeader } = await instantiate();
  const run = new TracedRun(request);
  const driver = new Driver(run, options);
  await reach(run, driver, 0);

  return {
    get diagnostics() {
      return run.diagnostics();
    },
    get stats() {
      return run.stats();
    },
    async *[Symbol.asyncIterator]() {
      yield JSON.parse(traceHeader());
      for (let step = 0; await reach(run, driver, step).catch(rethrow); step++)
        yield eventOf(run, driver, step).catch(rethrow);
    },
    seek: (step) => seek(run, driver, String(step)).catch(rethrow),
    why: (atom) => explain(run, driver, "why", atom).catch(rethrow),
    whyNot: (atom) => explain(run, driver, "whyNot", atom).catch(rethrow),
    profile: () => profile(run, driver).catch(rethrow),
  };
}
