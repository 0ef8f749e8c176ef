// Lists of terms as people type them into a field. The grounder judges the terms themselves.

/** The text with all that is inside strings and parentheses blanked out, at the same length. */
function topLevel(text: string): string {
  let depth = 0;
  return text
    .replace(/"(?:[^"\\]|\\.)*"?/g, (string) => "#".repeat(string.length))
    .replace(/[()]|[^()]+/g, (part) => {
      if (part === "(") ++depth;
      if (part === ")" && depth > 0) --depth;
      return depth > 0 ? "#".repeat(part.length) : part;
    });
}

/** Splits an answer set as clasp prints it. */
export function splitAtoms(text: string): string[] {
  return Array.from(topLevel(text).matchAll(/\S+/g), ({ 0: atom, index }) =>
    text.slice(index, index + atom.length),
  );
}

/** Reads "n=3 goal=f(a, b)", also with commas or with gringo's "-c" between them. Throws a message for the user. */
export function parseConstants(text: string): Record<string, string> {
  const names = [...topLevel(text).matchAll(/(?:^|[\s,;])(?:-c\s*)?(_*[a-z][\w']*)\s*=/g)];
  const stray = text.slice(0, names[0]?.index).trim();
  if (stray) throw new Error(`Write constants as name=value with a lower-case name, not “${stray}”.`);
  return Object.fromEntries(
    names.map(({ 0: head, 1: name, index }, position) => {
      const value = text
        .slice(index + head.length, names[position + 1]?.index)
        .replace(/(?<![\s,;])[\s,;]+$/, "");
      if (!value) throw new Error(`The constant ${name} needs a value after “=”.`);
      return [name, value.trim()];
    }),
  );
}
