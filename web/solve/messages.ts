// What the page and the solver's worker tell each other.

export interface Problem {
  aspif: string;
  /** How many answer sets to list at most. */
  limit: number;
  wasmUrl: string;
}

export interface AnswerSet {
  /** From 1. With optimisation, the count starts again once the optimum is proved. */
  number: number;
  atoms: string;
  /** Empty without optimisation. */
  costs: string;
}

export type Report =
  | ({ kind: "answer" } & AnswerSet)
  | { kind: "done"; exhausted: boolean }
  | { kind: "failure"; message: string };
