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
