// What session.cpp and display.cpp expose. A module instance has one of each.
declare module "#tracer-module" {
  type Place = import("../api/types").Place;

  export interface Session {
    load(request: import("../api/request").Request): void;
    isBusy(): boolean;
    slice(seconds: number): void;
    stop(): void;
    resume(): void;
    runOutOfMemory(): void;
    status(): import("./types").Status;
    diagnostics(): import("../api/types").Diagnostic[];
    stepKey(): string;
    step(): import("./types").Step | null;
    move(forward: boolean): void;
    /** The step's number, or -1. */
    find(name: string, go: boolean): number;
    runToRule(line: number, column: number): boolean;
    atomError(atom: string): string;
    runUntil(atom: string): boolean;
    /** -1 for none. */
    holdBefore(step: number): void;
    allowViews(views: readonly string[]): void;
    view(): import("./types").View;
    chooseView(view: string): void;
    order(): import("./types").Order;
    highlight(line: number, column: number): void;
    takeNews(): {
      held?: number;
      request?: import("./types").TracerEvents["request"];
      pointed: Place | null;
      reveal: boolean;
    };
    ask(atom: string, whyNot: boolean): import("./types").Answer;
    heat(): import("./types").Heat[];
    figure(kind: string, tikz: boolean): string | null;
    stepText(): string;
    mark(step: number, wholeIteration: boolean, guess: string): import("./types").Marking;
  }

  /** Lengths are CSS pixels, but for a frame's size. */
  export interface Display {
    /** Takes the module's `canvas`; false without WebGL. */
    open(): boolean;
    close(): void;
    setDark(dark: boolean): void;
    /** `next` is the milliseconds until a frame is due although no input comes. */
    frame(
      width: number,
      height: number,
      pixelRatio: number,
      now: number,
    ): { next?: number; pointing: boolean };
    key(name: string): boolean;
    point(x: number, y: number, touch: boolean): void;
    leave(): void;
    button(down: boolean): void;
    wheel(x: number, y: number): void;
    pinch(factor: number): void;
  }

  export interface Module {
    canvas?: HTMLCanvasElement;
    Session: new () => Session;
    Display: new (session: Session, systemFont: typeof import("./system-font")) => Display;
    decode(bytes: Uint8Array): string;
  }

  const factory: import("../api/wasm").Factory<Module>;
  export default factory;
}
