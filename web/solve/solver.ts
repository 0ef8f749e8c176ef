import type { Problem, Report } from "./messages";

// Bundlers find the files to ship by this very form.
const scriptUrl = new URL("./solver.js", import.meta.url);
const wasmUrl = new URL("./clingo.wasm", import.meta.url);

/** A worker's script must have the page's origin, but may import one that has not. */
function startWorker(): Worker {
  if (scriptUrl.origin === origin) return new Worker(scriptUrl);
  const source = `importScripts(${JSON.stringify(scriptUrl.href)})`;
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  return worker;
}

/** Solves in a worker of its own, which ends with the last report or with `signal`. */
export function solve(
  aspif: string,
  limit: number,
  signal: AbortSignal,
  listener: (report: Report) => void,
): void {
  const worker = startWorker();
  const receive = (report: Report): void => {
    if (report.kind !== "answer") worker.terminate();
    if (!signal.aborted) listener(report);
  };
  signal.addEventListener("abort", () => worker.terminate());
  worker.addEventListener("message", ({ data }: MessageEvent<Report>) => receive(data));
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    receive({ kind: "failure", message: `Could not load the solver from ${scriptUrl}.` });
  });
  worker.postMessage({ aspif, limit, wasmUrl: wasmUrl.href } satisfies Problem);
}
