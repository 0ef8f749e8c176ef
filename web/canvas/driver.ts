import type { Module, Session } from "#tracer-module";
import { makeRequest } from "../api/request";
import type { Diagnostic } from "../api/types";
import { type Emit, Engine, instantiate } from "./engine";
import type * as Types from "./types";
import { programFile } from "./types";

class Driver implements Types.Tracer {
  readonly #events = new EventTarget();
  readonly #emit: Emit = (name, detail) => this.#events.dispatchEvent(new CustomEvent(name, { detail }));
  #engine: Engine;
  #host: HTMLElement | null = null;
  #theme: Types.Theme = "light";
  #views: readonly Types.View[] | null = null;
  #program = { source: "", constants: {} };
  /** Counts loads, so that whoever waits for one program gives up when another takes over. */
  #loads = 0;

  constructor(module: Module) {
    this.#engine = new Engine(module, this.#emit);
  }

  get #session(): Session {
    return this.#engine.session;
  }

  #change<Result>(action: (session: Session) => Result): Result {
    const result = action(this.#session);
    this.#engine.changed();
    return result;
  }

  /** Grounds on until `attempt` succeeds. It gets a last try when grounding ends or pauses. */
  async #until(attempt: () => boolean): Promise<boolean> {
    for (const load = this.#loads; load === this.#loads; await this.#engine.slice) {
      if (attempt()) return true;
      if (this.status.state !== "running" || !this.#engine.slice) break;
    }
    return false;
  }

  #moveWhenThere(move: (session: Session) => boolean): Promise<boolean> {
    return this.#until(() => move(this.#session) && this.#change(() => true));
  }

  on<Name extends keyof Types.TracerEvents>(
    name: Name,
    listener: (detail: Types.TracerEvents[Name]) => void,
  ): void {
    this.#events.addEventListener(name, (event) => listener((event as CustomEvent).detail));
  }

  attach(host: HTMLElement): boolean {
    this.#host = host;
    return this.#engine.attach(host);
  }

  detach(): void {
    this.#host = null;
    this.#engine.detach();
  }

  /** Nothing on the page refers to an idle, detached instance, so it is collected with all its memory. */
  dispose(): void {
    this.#loads++;
    this.detach();
    this.#session.stop();
  }

  async load(source: string, { constants, order }: Types.LoadOptions): Promise<void> {
    const load = ++this.#loads;
    // An instance never gives memory back, and cannot be trusted after an exception.
    if (this.#engine.damaged || this.status.state === "out-of-memory") await this.#replaceEngine(load);
    if (load !== this.#loads) return;
    this.#program = { source, constants };
    const request = makeRequest(source, { constants, name: programFile }, order);
    this.#change((session) => {
      session.holdBefore(-1);
      session.load(request);
    });
    await this.#until(() => this.status.steps > 0);
  }

  async #replaceEngine(load: number): Promise<void> {
    const module = await instantiate();
    if (load !== this.#loads) return;
    const { view } = this;
    this.#engine.detach();
    this.#engine = new Engine(module, this.#emit);
    this.setTheme(this.#theme);
    this.setViews(this.#views);
    this.view = view;
    if (this.#host) this.#emit("drawing", this.attach(this.#host));
  }

  stop(): void {
    this.#change((session) => session.stop());
  }

  resume(): void {
    this.#change((session) => session.resume());
  }

  async settled(): Promise<Types.Status> {
    while (this.status.state === "running" && this.#engine.slice) await this.#engine.slice;
    return this.status;
  }

  get status(): Types.Status {
    return this.#session.status();
  }

  diagnostics(): Diagnostic[] {
    return this.#session.diagnostics();
  }

  get step(): Types.Step | null {
    return this.#session.step();
  }

  next(): void {
    this.#change((session) => session.move(true));
  }

  back(): void {
    this.#change((session) => session.move(false));
  }

  /** The end is the last step once grounding has finished or paused. */
  #locate(step: number | string, go: boolean): number {
    const { state, steps } = this.status;
    if (step === "end" && state === "running") return -1;
    return this.#session.find(String(step === "end" ? steps - 1 : step), go);
  }

  async find(step: number | string): Promise<number | null> {
    return (await this.#until(() => this.#locate(step, false) >= 0)) ? this.#locate(step, false) : null;
  }

  goTo(step: number | string): Promise<boolean> {
    return this.#moveWhenThere(() => this.#locate(step, true) >= 0);
  }

  runToRule(line: number, column: number): Promise<boolean> {
    return this.#moveWhenThere((session) => session.runToRule(line, column));
  }

  async runUntil(atom: string): Promise<string | null> {
    const error = this.#session.atomError(atom);
    if (error) return error;
    if (await this.#moveWhenThere((session) => session.runUntil(atom))) return null;
    return `${atom} is ${this.status.state === "done" ? "never derived" : "not derived in the steps so far"}.`;
  }

  holdBefore(step: number | null): void {
    this.#change((session) => session.holdBefore(step ?? -1));
  }

  setTheme(theme: Types.Theme): void {
    this.#theme = theme;
    this.#change(() => this.#engine.display.setDark(theme === "dark"));
  }

  setViews(views: readonly Types.View[] | null): void {
    this.#views = views;
    this.#change((session) => session.allowViews(views ?? []));
  }

  get view(): Types.View {
    return this.#session.view();
  }

  set view(view: Types.View) {
    this.#change((session) => session.chooseView(view));
  }

  get order(): Types.Order {
    return this.#session.order();
  }

  highlight(line: number, column: number): void {
    this.#change((session) => session.highlight(line, column));
  }

  async #ask(atom: string, whyNot: boolean): Promise<Types.Answer> {
    const error = this.#session.atomError(atom);
    if (error) return { error };
    await this.settled();
    return this.#change((session) => session.ask(atom, whyNot));
  }

  why(atom: string): Promise<Types.Answer> {
    return this.#ask(atom, false);
  }

  whyNot(atom: string): Promise<Types.Answer> {
    return this.#ask(atom, true);
  }

  profile(): Types.Heat[] {
    return this.#session.heat();
  }

  /** A trace does not keep the program's text, so the plain grounder writes it. It is loaded on first use. */
  async groundProgram(format: "text" | "aspif", signal?: AbortSignal): Promise<string> {
    const { state } = await this.settled();
    if (state !== "done")
      throw new Error("There is no whole ground program, since grounding did not finish.");
    const { source, constants } = this.#program;
    const { ground } = await import("../api/ground");
    return (await ground(source, { constants, name: programFile, order: this.order, format, signal })).output;
  }

  figure(kind: "graph" | "tree" | "component", format: "svg" | "tikz"): string | null {
    return this.#session.figure(kind, format === "tikz");
  }

  stepText(): string {
    return this.#session.stepText();
  }

  mark(step: number, extent: "step" | "iteration", guess: string): Types.Marking {
    return this.#session.mark(step, extent === "iteration", guess);
  }

  decode(bytes: Uint8Array): string {
    return this.#engine.module.decode(bytes);
  }
}

/** Makes a tracer with a module instance of its own. The module is downloaded and compiled once. */
export async function createTracer(): Promise<Types.Tracer> {
  return new Driver(await instantiate());
}
