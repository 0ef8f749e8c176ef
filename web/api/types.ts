/** A range of text. Lines and columns count from 1, columns in characters; the end is exclusive. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** More about a diagnostic: another occurrence, a reason or a hint. */
export interface Note {
  message: string;
  place?: Place;
}

/** An edit that mends the fault. */
export interface Fix {
  place: Place;
  replacement: string;
}

export interface Diagnostic {
  severity: "error" | "warning" | "info";
  /** What it is about, such as `"syntax"`, `"unsafe"`, `"limit"` or `"atom-undefined"`. */
  code: string;
  message: string;
  place?: Place;
  notes: Note[];
  fix?: Fix;
  /** All of the above as the command prints it, with the source line. */
  text: string;
}

/** Text, or a file's bytes in any encoding that the command reads. */
export type Source = string | Uint8Array;

export type Order = "written" | "optimised";

/** What, besides its text, makes up a program. */
export interface ProgramOptions {
  /** The program's file name, for diagnostics and for `#include`. The default is `program.lp`. */
  name?: string;
  /** Values for `#const` names. A string is read as a term, so `"a"` is the constant `a`. */
  constants?: Record<string, string | number | bigint>;
  /** What `#include` may read, by path. */
  files?: Record<string, Source>;
  /** The body order: by default `"optimised"` for `ground` and `"written"` for `trace`. */
  order?: Order;
}

export interface Stats {
  /** Ground rules that GroundRule has emitted. */
  instances: number;
  atoms: number;
  /** Time spent grounding. */
  seconds: number;
}

export interface RunOptions extends ProgramOptions {
  /** Aborting it rejects with its reason. */
  signal?: AbortSignal;
  /** Called after each slice of work, about a hundred times a second. */
  onProgress?: (stats: Stats) => void;
  /** Stops after so many instances. */
  maxInstances?: number;
  /** Stops after so many seconds. */
  timeLimit?: number;
}

export interface GroundOptions extends RunOptions {
  /** The default is `"text"`. */
  format?: "text" | "aspif";
  /** Takes the output in pieces, in place of `output`. Grounding waits for a promise that it returns. */
  onOutput?: (piece: string) => unknown;
}

export interface GroundResult {
  /** The ground program; empty with `onOutput`. */
  output: string;
  /** Warnings and infos. */
  diagnostics: Diagnostic[];
  stats: Stats;
}
