import type { Order, ProgramOptions, Source } from "./types";

interface Input {
  name: string;
  bytes: Uint8Array;
}

/** A program as `request_from` in web/bindings/conversion.cpp reads it. */
export interface Request {
  input: Input;
  include(path: string, from: string): Input | undefined;
  constants: string[];
  order: Order;
}

function bytesOf(source: Source, what: string): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  throw new TypeError(`${what} must be a string or a Uint8Array`);
}

/** The same name for every way to write a path. */
function canonical(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return (path.startsWith("/") ? "/" : "") + parts.join("/");
}

/** The value of an option that has a fixed set of them. */
export function oneOf<Value extends string>(option: string, value: Value, values: Value[]): Value {
  if (values.includes(value)) return value;
  throw new TypeError(`${option} must be "${values.join('" or "')}", not "${value}"`);
}

export function makeRequest(source: Source, options: ProgramOptions, defaultOrder: Order): Request {
  const input = { name: canonical(options.name ?? "program.lp"), bytes: bytesOf(source, "The program") };
  const files = new Map<string, Input>();
  for (const [path, text] of Object.entries(options.files ?? {})) {
    files.set(canonical(path), { name: canonical(path), bytes: bytesOf(text, `The file ${path}`) });
  }
  files.set(input.name, input);
  return {
    input,
    include: (path, from) =>
      (path.startsWith("/") ? undefined : files.get(canonical(`${from}/../${path}`))) ??
      files.get(canonical(path)),
    constants: Object.entries(options.constants ?? {}).map(([name, value]) => `${name}=${value}`),
    order: oneOf("order", options.order ?? defaultOrder, ["written", "optimised"]),
  };
}
