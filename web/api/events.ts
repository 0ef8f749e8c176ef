// The objects of `--trace=json`, and the answers to questions. docs/trace.md describes each field.
import type { Place } from "./types";

export interface HeaderEvent {
  kind: "header";
  version: number;
}

interface Step {
  /** From 0. */
  step: number;
  /** What `seek` takes, such as `"analyze"` or `"7.1/2/1"`. */
  name: string;
  sentence: string;
}

interface IterationStep extends Step {
  component: string;
  /** From 1. */
  iteration: number;
  /** The new atoms. */
  atoms: string[];
}

export interface RewriteEvent extends Step {
  kind: "rewrite";
  rules: string[];
}

export interface AnalyzeEvent extends Step {
  kind: "analyze";
  /** In grounding order. */
  components: { id: string; rules: string[]; recursive: string[]; fixpoint: boolean }[];
}

export interface PrepareEvent extends Step {
  kind: "prepare";
  component: string;
  rules: string[];
}

/** A path from the root of a match tree to a leaf. It shares the cells before `branch` with the row above. */
export interface MatchRow {
  branch: number;
  cells: { kind: "simplified" | "stays" | "failed" | "emitted" | "dropped"; text: string }[];
}

export interface GroundRuleEvent extends IterationStep {
  kind: "ground_rule";
  rule: string;
  /** The body in the order in which it was matched. */
  order: string[];
  tree: MatchRow[];
  /** The emitted rules. */
  instances: string[];
}

export interface AggregateState {
  atom: string;
  function: string;
  certain: { count: number; tuples: string[] };
  possible: { count: number; tuples: string[] };
  least: string;
  greatest: string;
  guards: string[];
  verdict: "unreached" | "possible" | "fact";
}

export interface PropagateEvent extends IterationStep {
  kind: "propagate";
  aggregates: AggregateState[];
}

export interface AssembleEvent extends Step {
  kind: "assemble";
  aggregates: { atom: string; text: string }[];
  rules: string[];
}

export type StepEvent =
  RewriteEvent | AnalyzeEvent | PrepareEvent | GroundRuleEvent | PropagateEvent | AssembleEvent;
export type TraceEvent = HeaderEvent | StepEvent;

/** A step, or a match inside one, as `"7.1/2/1:3.2"` names it. */
export interface Position extends Step {
  /** The values of the variables that are bound at a match. */
  substitution: Record<string, string>;
}

/** One line of an explanation. Its own reasons follow it, one level deeper. */
export interface Reason {
  kind: "holds" | "open" | "fails" | "note";
  depth: number;
  text: string;
  rule?: string;
  place?: Place;
  /** The step that shows it. */
  step?: number;
  atom?: string;
  /** Its reasons are left out: ask about `atom` for them. */
  cut: boolean;
}

export interface Explanation {
  atom: string;
  derived: boolean;
  reasons: Reason[];
}

export interface RuleProfile {
  rule: string;
  place?: Place;
  instances: number;
  matches: number;
  seconds: number;
  /** How often each literal was tried, and how many matches it gave. */
  literals: { text: string; in: number; out: number }[];
}
