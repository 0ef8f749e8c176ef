// The grounder counts columns in characters, the editor in UTF-16 units.

import type { Text } from "@codemirror/state";
import type { Place } from "../api/types";

export interface Range {
  from: number;
  to: number;
}

function offset(text: Text, lineNumber: number, column: number): number {
  if (lineNumber > text.lines) return text.length;
  const line = text.line(Math.max(lineNumber, 1));
  let units = 0;
  for (let seen = 1; seen < column && units < line.length; ++seen) {
    units += (line.text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  }
  return line.from + units;
}

export function rangeOf(text: Text, place: Place): Range {
  const from = offset(text, place.line, place.column);
  return { from, to: Math.max(from, offset(text, place.endLine, place.endColumn)) };
}

export function lineAndColumn(text: Text, position: number): [line: number, column: number] {
  const line = text.lineAt(position);
  const before = line.text.slice(0, position - line.from);
  return [line.number, before.replace(/[\udc00-\udfff]/g, "").length + 1];
}
