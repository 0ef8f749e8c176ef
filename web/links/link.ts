// A link's fragment is "v1." and the state as JSON, deflated with a checksum and written in base64url.

import { isOrder, isView, type TracerState } from "./state";

const version = 1;
/** For the inflated JSON, in bytes. */
export const stateLimit = 1 << 20;
/** Deflate expands at most 1,032 times, so a slice overshoots the limit by about a megabyte at worst. */
const sliceSize = 1024;

/** Its message is for the user. */
export class LinkError extends Error {}

const damaged = (): LinkError =>
  new LinkError("This link is damaged: part of it is missing or was changed. Ask for the whole link again.");

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
    letter.charCodeAt(0),
  );
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for (let at = 0; at < bytes.length; at += sliceSize)
      await writer.write(bytes.subarray(at, at + sliceSize));
    await writer.close();
  };
  // The reader meets the same error.
  feed().catch(() => undefined);

  const reader = readable.getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > stateLimit) {
      await reader.cancel().catch(() => undefined);
      throw new LinkError("This link holds more than the limit of 1 MiB, so it was not opened.");
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

function validate({ program, constants, order, view, step }: Record<string, unknown>): TracerState {
  if (typeof program !== "string" || typeof constants !== "string") throw damaged();
  if (!isOrder(order) || !isView(view) || typeof step !== "string") throw damaged();
  return { program, constants, order, view, step };
}

/** The fragment, without "#". */
export async function encodeLink(state: TracerState): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > stateLimit) {
    throw new LinkError(
      "This program is too large for a link: the limit is 1 MiB. Save it as a file instead.",
    );
  }
  const deflated = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  return `v${version}.${toBase64Url(new Uint8Array(deflated))}`;
}

/** Rejects with a LinkError, and with nothing else, whatever the fragment is. */
export async function decodeLink(fragment: string): Promise<TracerState> {
  const head = /^v([1-9]\d{0,5})\./.exec(fragment);
  if (!head) throw damaged();
  if (Number(head[1]) > version) {
    throw new LinkError(
      `This link was made by a newer Groundling: it has format ${head[1]}, and this page reads format ${version}.`,
    );
  }
  try {
    return validate(JSON.parse(await inflate(fromBase64Url(fragment.slice(head[0].length)))));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}
