import factory, { type Display, type Module, type Session } from "#tracer-module";
import { nextTask } from "../api/tasks";
import { loader } from "../api/wasm";
import { Surface } from "./surface";
import * as systemFont from "./system-font";
import type { TracerEvents } from "./types";

export const instantiate = loader(factory, new URL("tracer.wasm", import.meta.url));

const sliceSeconds = 0.01;
const progressMilliseconds = 150;
/** How long to wait before each attempt to replace a lost WebGL context. */
const recoveryMilliseconds = [100, 1000, 5000];

export type Emit = <Name extends keyof TracerEvents>(name: Name, detail: TracerEvents[Name]) => void;

/** The same object, but a call that fails inside the module is made once more, after `recover`. */
function guarded<Bound extends object>(bound: Bound, recover: () => void): Bound {
  const call = (method: CallableFunction, values: unknown[], again: boolean): unknown => {
    try {
      return Reflect.apply(method, bound, values);
    } catch (error) {
      // Embind refuses an argument before the module sees it.
      if ((error as Error).name === "BindingError") throw error;
      reportError(error);
      recover();
      if (again) return call(method, values, false);
      throw new Error("The tracer ran out of memory.");
    }
  };
  return new Proxy(bound, {
    get:
      (_, name) =>
      (...values: unknown[]) =>
        call(Reflect.get(bound, name) as CallableFunction, values, true),
  });
}

/** One instance of the module. It grounds while there is work, draws, and reports what changes. */
export class Engine {
  readonly module: Module;
  readonly session: Session;
  readonly display: Display;
  /** An exception has escaped from the module, or it has trapped. */
  damaged = false;
  readonly #emit: Emit;
  readonly #reported = new Map<string, string>([["highlight", "null"]]);
  #host: HTMLElement | null = null;
  #surface: Surface | null = null;
  #recovery: ReturnType<typeof setTimeout> | undefined;
  #losses: number[] = [];
  #slice: Promise<void> | null = null;
  #lastProgress = 0;

  constructor(module: Module, emit: Emit) {
    this.module = module;
    const session = new module.Session();
    const giveUpTrace = (): void => {
      this.damaged = true;
      session.runOutOfMemory();
      queueMicrotask(() => this.changed());
    };
    this.session = guarded(session, giveUpTrace);
    this.display = guarded(new module.Display(session, systemFont), giveUpTrace);
    this.#emit = emit;
  }

  attach(host: HTMLElement): boolean {
    if (this.#surface && host === this.#host) return true;
    this.detach();
    this.#host = host;
    this.#surface = Surface.open(this.module, this.display, host, {
      drawn: () => this.#report(true),
      contextLost: () => this.#recover(host),
    });
    return this.#surface !== null;
  }

  detach(): void {
    clearTimeout(this.#recovery);
    this.#surface?.close();
    this.#surface = this.#host = null;
  }

  /** To be called after the page has changed the session. */
  changed(): void {
    this.#surface?.refresh();
    this.#report(false);
  }

  /** Resolves after the next slice; null if there is no work. */
  get slice(): Promise<void> | null {
    return this.#slice;
  }

  #recover(host: HTMLElement): void {
    this.detach();
    this.#emit("drawing", false);
    const now = performance.now();
    this.#losses = this.#losses.filter((time) => now - time < 30_000);
    // With too many contexts on a page, each new one costs another tracer its own. That must not go round for ever.
    const delay = recoveryMilliseconds[this.#losses.push(now) - 1];
    if (delay === undefined) return;
    this.#recovery = setTimeout(
      () => (this.attach(host) ? this.#emit("drawing", true) : this.#recover(host)),
      delay,
    );
  }

  async #runSlice(): Promise<void> {
    await nextTask();
    const before = this.session.status();
    this.session.slice(sliceSeconds);
    this.#slice = null;
    const after = this.session.status();
    const notable = before.state !== after.state || before.steps === 0 || !this.session.isBusy();
    if (notable || performance.now() - this.#lastProgress > progressMilliseconds) {
      this.#lastProgress = performance.now();
      this.changed();
    }
    this.#keepGrounding();
  }

  #keepGrounding(): void {
    if (this.session.isBusy()) this.#slice ??= this.#runSlice();
  }

  #isNew(name: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    const known = this.#reported.get(name) === text;
    this.#reported.set(name, text);
    return !known;
  }

  /** A listener may change the session again, so each report looks at it afresh. */
  #report(afterFrame: boolean): void {
    const { session } = this;
    this.#keepGrounding();
    const status = session.status();
    // Frames come more often than progress should be reported.
    const due = this.#isNew("state", status.state) || !afterFrame;
    if (due && this.#isNew("status", status)) this.#emit("status", status);
    const step = this.#isNew("step", session.stepKey()) && session.step();
    if (step) this.#emit("step", step);
    const { held, request, pointed, reveal } = session.takeNews();
    if (this.#isNew("highlight", pointed) || reveal) this.#emit("highlight", { place: pointed, reveal });
    if (held !== undefined) this.#emit("held", held);
    if (request) this.#emit("request", request);
  }
}
