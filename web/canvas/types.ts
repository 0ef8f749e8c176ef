// What the element sees of the Dear ImGui tracer. `createTracer` in driver.ts makes one.

import type { Diagnostic, Order, Place } from "../api/types";

export type { Order };

/** The `file` of places in the loaded source. */
export const programFile = "program.lp";

/** The tabs of the canvas. `step` shows whatever the current step does; `component` is the paper's Figure 7. */
export const tabs = ["step", "graph", "component", "program", "why", "profile", "order"] as const;
/** What stands beside the tabs where there is room, and among them where there is not. */
export const panes = ["outline", "pseudocode", "atoms"] as const;

export type View = (typeof tabs)[number] | (typeof panes)[number];
export type Theme = "light" | "dark";
export type StepKind = "rewrite" | "analyze" | "prepare" | "ground_rule" | "propagate" | "assemble";

export interface LoadOptions {
  constants: Record<string, string>;
  order: Order;
}

export interface Status {
  /** After `stopped` and `limit`, `resume()` goes on. After `out-of-memory`, only `load()` does. */
  state: "empty" | "running" | "done" | "stopped" | "limit" | "error" | "out-of-memory";
  /** How many steps there are so far. */
  steps: number;
  instances: number;
  /** For `limit`: the rule and the argument that keeps growing. */
  message: string;
  place: Place | null;
}

export interface Step {
  /** From 0. */
  step: number;
  /** What `goTo` takes to come back here, also inside a step: "7.1/2/1" or "7.1/2/1:3.2". */
  name: string;
  kind: StepKind;
  /** Such as "7.1"; empty outside components. */
  component: string;
  /** From 1; 0 outside iterations. */
  iteration: number;
  sentence: string;
  /** The source rule that the step works on. */
  place: Place | null;
}

/** One source rule's line of the profile. */
export interface Heat {
  place: Place;
  instances: number;
  matches: number;
  milliseconds: number;
}

/** An explanation as indented text, or why the question could not be asked. */
export type Answer = { text: string } | { error: string };

export interface Marking {
  /** Empty unless the guess is no list of atoms. */
  error: string;
  right: string[];
  wrong: string[];
  missing: string[];
}

export interface TracerEvents {
  /** The state changed; while running, also a few times a second. */
  status: Status;
  step: Step;
  /** The source rule that the pointer is on, or that is selected; `reveal` after a click. */
  highlight: { place: Place | null; reveal: boolean };
  /** A move ended just before the step given to `holdBefore`. */
  held: number;
  /** The user asked for something that the page does: focus the question field, copy or save the ground program. */
  request: "ask" | "copy-program" | "save-program";
  /** Whether the canvas is drawn: false without WebGL, and from a lost context until it is rebuilt. */
  drawing: boolean;
}

export interface Tracer {
  on<Name extends keyof TracerEvents>(name: Name, listener: (detail: TracerEvents[Name]) => void): void;

  /**
   * Fills `host` with a canvas and follows its size; false without WebGL. The host must be positioned and
   * focusable: keys are taken only while it has the focus. Tab is never taken, and Escape gives up the wheel.
   * Everything below also works while detached.
   */
  attach(host: HTMLElement): boolean;
  /** Releases the WebGL context. The trace and the place in it stay. */
  detach(): void;
  /** Releases everything. */
  dispose(): void;

  /** Starts grounding in slices. Resolves once the first step or an error is there, or a later load took over. */
  load(source: string, options: LoadOptions): Promise<void>;
  stop(): void;
  resume(): void;
  /** Resolves when grounding is no longer running. */
  settled(): Promise<Status>;
  readonly status: Status;
  /** Those so far: grounding adds to them. */
  diagnostics(): Diagnostic[];

  /** Null while there is no step. */
  readonly step: Step | null;
  next(): void;
  back(): void;
  /**
   * The number of a step, given as a number or as "rewrite", "analyze", "assemble", "end", "7.1" (the
   * component's Prepare), "7.1/2" (its second iteration), "7.1/2/propagate" or a Step's `name`. Waits for
   * grounding to get there; null if it ends or pauses before.
   */
  find(step: number | string): Promise<number | null>;
  /** Finds the step and shows it; false if there is none. */
  goTo(step: number | string): Promise<boolean>;
  /** Goes to the next call of the rule at that place; false if there is none. */
  runToRule(line: number, column: number): Promise<boolean>;
  /** Goes to the step that derives the atom. Resolves with the reason if it cannot, else with null. */
  runUntil(atom: string): Promise<string | null>;
  /** No move reaches this step or a later one; null lifts that. */
  holdBefore(step: number | null): void;

  setTheme(theme: Theme): void;
  /** Which views there are; the first is shown. Null for all. */
  setViews(views: readonly View[] | null): void;
  view: View;
  /** The user can switch it in the canvas. */
  readonly order: Order;
  /** Lights up what belongs to the rule at that place; line 0 for none. */
  highlight(line: number, column: number): void;

  /** These wait for grounding to settle, and show the answer in the view `why`. */
  why(atom: string): Promise<Answer>;
  whyNot(atom: string): Promise<Answer>;
  /** The 500 rules with the most matches, in source order. Also in mid-run. */
  profile(): Heat[];
  /** The whole ground program, grounded in slices. Rejects if grounding did not finish. */
  groundProgram(format: "text" | "aspif", signal?: AbortSignal): Promise<string>;
  /** The figure for the current step; null if the step has none of that kind. */
  figure(kind: "graph" | "tree" | "component", format: "svg" | "tikz"): string | null;
  /** The current step as plain lines, for the text view. */
  stepText(): string;

  /** For a quiz: compares atoms, between spaces, commas or periods, with the new atoms of a step or of its iteration. */
  mark(step: number, extent: "step" | "iteration", guess: string): Marking;
  /** A file's text as the grounder reads it: any byte-order mark, UTF-16, Latin-1 and line ends. */
  decode(bytes: Uint8Array): string;
}
