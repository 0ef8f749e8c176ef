export interface TextFile {
  name: string;
  text: string;
}

/** Several files as one program, so that the editor, the draft and a link hold all of it. */
export function joinFiles(files: TextFile[]): string {
  if (files.length === 1) return files[0]?.text ?? "";
  const names = new Set(files.map(({ name }) => name));
  const hasParts = files.some(({ text }) => text.includes("#program"));
  const withoutIncludes = (text: string): string =>
    text.replace(/^[ \t]*#include\s*"(?:[^"\n]*\/)?([^"\n/]*)"\s*\./gm, (directive, name: string) =>
      names.has(name) ? `%* ${directive.trim()} *%` : directive,
    );
  return files
    .map(({ name, text }) => {
      const heading = `% ${name.replace(/[\r\n]/g, " ")}\n${hasParts ? "#program base.\n" : ""}`;
      return `${heading}${withoutIncludes(text).trimEnd()}\n`;
    })
    .join("\n");
}

/** More would not fit beside its trace in WebAssembly's memory, nor be of use in an editor. */
const mebibyteLimit = 64;

export type Decode = (bytes: Uint8Array) => string;

/** Rejects with a message for the user. */
export async function readFile(name: string, file: Blob, decode: Decode): Promise<TextFile> {
  if (file.size > mebibyteLimit << 20) {
    throw new Error(`${name} is larger than the editor’s limit of ${mebibyteLimit} MiB.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`Could not read ${name}. Is it a folder?`);
  });
  const text = decode(new Uint8Array(bytes));
  if (text.includes("\0")) throw new Error(`${name} is not a text file.`);
  return { name, text };
}

/** Rejects with a message for the user. */
export async function fetchProgram(src: string): Promise<Blob> {
  const response = await fetch(src).catch(() => {
    throw new Error(
      `Could not load the program ${src}: the network, CORS or a security policy prevented it.`,
    );
  });
  if (!response.ok)
    throw new Error(`Could not load the program ${src}: the server answered ${response.status}.`);
  return response.blob();
}
