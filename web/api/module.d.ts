// What bindings.cpp exposes.
declare module "#groundling-module" {
  type Diagnostic = import("./types").Diagnostic;
  type Request = import("./request").Request;

  export type State = "running" | "done" | "limit" | "failed";

  export interface Run {
    advance(maxInstances: number): State;
    diagnostics(): Diagnostic[];
    runaway(limit: string): Diagnostic;
    stats(): import("./types").Stats;
  }

  export interface TracedRun extends Run {
    completeSteps(): number;
    writer(step: number): { next(): { text: string; more: boolean }; delete(): void };
    find(name: string): import("./events").Position | undefined;
    atomError(atom: string): string;
    why(atom: string): string;
    whyNot(atom: string): string;
    profile(): string;
  }

  export interface Module {
    /** `write` must copy the bytes, and says whether it could take them. */
    PlainRun: new (
      request: Request,
      format: string,
      write: (bytes: Int8Array) => boolean,
    ) => Run;
    TracedRun: new (request: Request) => TracedRun;
    traceHeader(): string;
  }

  const factory: import("./wasm").Factory<Module>;
  export default factory;
}
