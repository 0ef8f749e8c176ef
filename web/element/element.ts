import type { Order, View } from "../canvas/types";
import type { TracerState } from "../links/state";
import type { Question } from "./ask";
import type { TracerEventDetails } from "./events";
import { Frame } from "./frame";
import { inlineProgram, readMarkup } from "./markup";
import type { Session } from "./session";
import { Workspace } from "./workspace";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** Not written out in the URL, or a bundler would take it for a file to ship. */
const pageFile = "index.html";

/** `<groundling-tracer>`. docs/embedding.md describes its attributes, methods and events. */
export class GroundlingTracer extends HTMLElement {
  static readonly observedAttributes = [
    ...["src", "constants", "order", "quiz", "step", "view"],
    ...["views", "theme", "height", "editor", "controls"],
  ];

  readonly #frame = new Frame(this);
  readonly #observer = new IntersectionObserver(
    (entries) => this.#seen(entries.at(-1)?.isIntersecting === true),
    {
      rootMargin: "100px",
    },
  );
  /** Null until the element is first seen or used, and again after its removal. */
  #workspace: Workspace | null = null;
  /** What scripts have set or a removal has kept, for the next opening. The markup gives the rest. */
  #wanted: Partial<TracerState> = {};
  /** Whether an opening is due. Changes made in one go share it. */
  #stale = true;
  #onScreen = false;
  #settle: (outcome: Promise<void>) => void = () => undefined;
  #ready = this.#expectOpening();
  #isReady = false;

  /** Resolves when the program's first step, or its errors, are shown. Rejects if a file does not load. */
  get ready(): Promise<void> {
    return this.#ready;
  }

  /** All that a link holds. Setting it shows that program at that step. */
  get state(): TracerState {
    if (this.#workspace && !this.#stale) return this.#workspace.state;
    const { constants, order, view, step } = readMarkup(this);
    const program = this.hasAttribute("src") ? "" : inlineProgram(this);
    return { program, constants, order, view, step, ...this.#wanted };
  }

  set state(state: Partial<TracerState>) {
    const { step: _, ...kept } = this.#kept();
    this.#reopen({ ...(this.#stale ? this.#wanted : kept), ...state });
  }

  get program(): string {
    return this.state.program;
  }

  set program(program: string) {
    this.state = { program: String(program) };
  }

  get constants(): string {
    return this.state.constants;
  }

  set constants(constants: string) {
    this.state = { constants };
  }

  get order(): Order {
    return this.state.order;
  }

  set order(order: Order) {
    this.state = { order };
  }

  get view(): View {
    return this.state.view;
  }

  set view(view: View) {
    if (this.#session) this.#session.tracer.view = view;
    else this.state = { view, step: this.state.step };
  }

  /** The number of the current step, from 0. */
  get step(): number {
    return this.#workspace?.session?.tracer.step?.step ?? 0;
  }

  set step(step: number | string) {
    if (this.#session) this.#session.tracer.goTo(step);
    else this.state = { step: String(step) };
  }

  /** How many steps there are so far. */
  get steps(): number {
    return this.#workspace?.session?.tracer.status.steps ?? 0;
  }

  next(): Promise<void> {
    return this.#use(({ tracer }) => tracer.next());
  }

  back(): Promise<void> {
    return this.#use(({ tracer }) => tracer.back());
  }

  /** Takes a number or a name such as "7.1/2" or "end". Resolves with whether there is such a step. */
  goTo(step: number | string): Promise<boolean> {
    return this.#use(({ tracer }) => tracer.goTo(step));
  }

  /** Shows how the atom is derived, and resolves with that as text. */
  why(atom: string): Promise<string> {
    return this.#ask("why", atom);
  }

  /** Shows why the atom is not derived, and resolves with that as text. */
  whyNot(atom: string): Promise<string> {
    return this.#ask("whyNot", atom);
  }

  /** Goes to the step that derives the atom, and resolves with its sentence. Rejects if no step does. */
  runUntil(atom: string): Promise<string> {
    return this.#ask("runUntil", atom);
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor.
    for (const name of ["state", "program", "constants", "order", "view", "step"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#observer.observe(this);
    prefersDark.addEventListener("change", this.#present);
    this.#present();
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    prefersDark.removeEventListener("change", this.#present);
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    this.#present();
    if (!this.#workspace) return;
    const markup = readMarkup(this);
    if (name === "step") this.step = markup.step || 0;
    else if (name === "view") this.view = markup.view;
    else if (name === "constants" || name === "order") this.state = { [name]: markup[name] };
    else if (name === "quiz") this.state = {};
    else if (name === "src") this.#reopen({});
  }

  get #session(): Session | null {
    return this.#isReady ? (this.#workspace?.session ?? null) : null;
  }

  readonly #present = (): void => {
    const markup = readMarkup(this);
    const theme = markup.theme === "auto" ? (prefersDark.matches ? "dark" : "light") : markup.theme;
    this.#frame.present(markup, theme);
    this.#workspace?.present(markup, theme, this.#onScreen);
  };

  #seen(onScreen: boolean): void {
    this.#onScreen = onScreen;
    if (onScreen) this.#start();
    this.#present();
  }

  #start(): Workspace {
    if (this.#workspace) return this.#workspace;
    this.#workspace = new Workspace(this.#frame, {
      state: () => this.state,
      page: () => this.#page(),
      stepped: ({ step, name, kind, component, iteration, sentence }) =>
        this.#fire("stepchange", { step, name, kind, component, iteration, sentence }),
      answered: (answer) => this.#fire("quizanswer", answer),
      edited: (opened) => this.#fire("programchange", { opened }),
    });
    // Opening reports a failure.
    this.#workspace.started.then(this.#present, () => undefined);
    this.#present();
    this.#open();
    return this.#workspace;
  }

  #stop(): void {
    if (!this.#workspace) return;
    if (!this.#stale) this.#reopen(this.#kept());
    this.#workspace.dispose();
    this.#workspace = null;
    this.#onScreen = false;
  }

  /** The state, without a program that is still to come from `src`. */
  #kept(): Partial<TracerState> {
    const { program, ...rest } = this.state;
    return this.#isReady || program || !this.hasAttribute("src") ? { program, ...rest } : rest;
  }

  #reopen(wanted: Partial<TracerState>): void {
    this.#wanted = wanted;
    if (this.#stale) return;
    this.#stale = true;
    this.#isReady = false;
    this.#ready = this.#expectOpening();
    queueMicrotask(() => this.#open());
  }

  #expectOpening(): Promise<void> {
    const ready = new Promise<void>((resolve) => {
      this.#settle = resolve;
    });
    // The failure is on the screen, so a host that does not wait for `ready` gets no error of its own.
    ready.catch(() => undefined);
    return ready;
  }

  #open(): void {
    if (!this.#workspace || !this.#stale) return;
    const ready = this.#ready;
    const src = this.#wanted.program === undefined ? this.getAttribute("src") : null;
    const opened = this.#workspace.open({ ...this.state, src, quiz: readMarkup(this).quiz });
    this.#stale = false;
    this.#settle(
      opened.then(() => {
        if (ready !== this.#ready) return this.#workspace ? this.#ready : undefined;
        this.#isReady = true;
        return undefined;
      }),
    );
  }

  /** Acts at once if the tracer is ready; else starts it, wherever it is on the page, and waits. */
  async #use<Result>(action: (session: Session) => Result | Promise<Result>): Promise<Result> {
    while (!this.#session) {
      if (!this.isConnected) throw new Error("The tracer is not in a document.");
      this.#start();
      await this.#ready;
    }
    return action(this.#session);
  }

  #ask(question: Question, atom: string): Promise<string> {
    return this.#use(({ ask }) => ask.ask(question, atom));
  }

  #page(): URL {
    const page = this.getAttribute("page");
    return page ? new URL(page, document.baseURI) : new URL(pageFile, import.meta.url);
  }

  #fire<Name extends keyof TracerEventDetails>(name: Name, detail: TracerEventDetails[Name]): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }
}

export function defineTracer(): void {
  if (!customElements.get("groundling-tracer")) customElements.define("groundling-tracer", GroundlingTracer);
}

declare global {
  interface HTMLElementTagNameMap {
    "groundling-tracer": GroundlingTracer;
  }
}
