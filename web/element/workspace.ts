import { createTracer } from "../canvas/driver";
import type { Theme, Tracer, View } from "../canvas/types";
import { fetchProgram, joinFiles, readFile } from "../editor/files";
import { SourcePane } from "../editor/source-pane";
import type { TracerState } from "../links/state";
import { splitter } from "../widgets/splitter";
import { messageOf } from "../widgets/wording";
import type { Frame } from "./frame";
import type { Markup } from "./markup";
import { Session, type SessionOwner } from "./session";

export interface WorkspaceOwner extends SessionOwner {
  edited(opened: boolean): void;
}

/** A program and where to begin in it. With `src`, the program is still to be fetched. */
export interface Opening extends TracerState {
  src: string | null;
  quiz: string[] | null;
}

const typingPause = 300;

/** All that a started element holds. The editor comes first, and stays even if the tracer does not load. */
export class Workspace {
  /** Null until `started` resolves. */
  session: Session | null = null;
  readonly started: Promise<Session>;
  readonly #frame: Frame;
  readonly #owner: WorkspaceOwner;
  readonly #source: SourcePane;
  readonly #splitter: HTMLElement;
  readonly #life = new AbortController();
  /** Aborted when another program, or another version of it, takes over. */
  #run = new AbortController();
  #opening: Opening | null = null;
  #typing: ReturnType<typeof setTimeout> | undefined;
  #views: readonly View[] | null = null;
  /** Who looks at the result of a grounding wants to see the result of the edited program too. */
  #atEnd = false;

  constructor(frame: Frame, owner: WorkspaceOwner) {
    this.#frame = frame;
    this.#owner = owner;
    this.#source = new SourcePane(frame.root, {
      edited: (opened) => this.#edited(opened),
      chose: (files) => frame.notices.attempt(() => this.#openFiles(files)),
      cursorMoved: (line, column) => this.session?.tracer.highlight(line, column),
      runToRule: (line, column) => this.session?.runToRule(line, column),
    });
    this.#source.acceptDrops(frame.element, this.#life.signal);
    this.#splitter = splitter(frame.body, this.#source.element);
    frame.body.prepend(this.#source.element, this.#splitter);
    this.started = createTracer().then((tracer) => this.#start(tracer));
  }

  get state(): TracerState {
    const tracer = this.session?.tracer;
    const place = this.#opening ?? { order: tracer?.order, view: tracer?.view, step: tracer?.step?.name };
    const { order = "written", view = "step", step = "" } = place;
    return { program: this.#source.editor.text, constants: this.#source.constants.value, order, view, step };
  }

  dispose(): void {
    this.#life.abort();
    this.#supersede();
    this.session?.dispose();
    this.#source.editor.view.destroy();
    this.#source.element.remove();
    this.#splitter.remove();
  }

  present({ editor, views }: Markup, theme: Theme, onScreen: boolean): void {
    this.#source.readOnly = editor !== "editable";
    if (!this.session) return;
    const { tracer, stage } = this.session;
    tracer.setTheme(theme);
    if (String(views) !== String(this.#views)) tracer.setViews(views);
    this.#views = views;
    stage.onScreen = onScreen;
  }

  /** Resolves when the step, or the program's errors, are shown. Rejects if a file does not load. */
  async open(opening: Opening): Promise<void> {
    const { notices } = this.#frame;
    const signal = this.#supersede();
    this.#opening = opening;
    this.#atEnd = false;
    this.#setText(opening.program);
    this.#source.constants.value = opening.constants;
    notices.clear("load", "step");
    try {
      const { src } = opening;
      const [session, file] = await Promise.all([this.started, src === null ? null : fetchProgram(src)]);
      const fetched = file && (await readFile(String(src), file, (bytes) => session.tracer.decode(bytes)));
      if (signal.aborted) return;
      if (fetched) this.#setText(fetched.text);
      await this.#show(session, opening, signal);
    } catch (error) {
      if (signal.aborted) return;
      notices.show("load", "error", messageOf(error));
      throw error;
    } finally {
      if (this.#opening === opening) this.#opening = null;
    }
  }

  #start(tracer: Tracer): Session {
    if (this.#life.signal.aborted) {
      tracer.dispose();
      throw new Error("The tracer was removed.");
    }
    this.session = new Session(tracer, this.#frame, this.#source, this.#owner);
    return this.session;
  }

  #setText(text: string): void {
    this.#source.editor.text = text;
    const columns = text.split("\n").reduce((most, line) => Math.max(most, line.length), 0);
    this.#frame.body.style.setProperty("--columns", String(columns));
  }

  #supersede(): AbortSignal {
    clearTimeout(this.#typing);
    this.#run.abort();
    this.#run = new AbortController();
    return this.#run.signal;
  }

  async #show(session: Session, { order, view, step, quiz }: Opening, signal: AbortSignal): Promise<void> {
    const { tracer } = session;
    const warn = (message: string): void => {
      if (!signal.aborted) this.#frame.notices.show("step", "warning", message);
    };
    tracer.view = view;
    await session.ground(order);
    if (signal.aborted || !tracer.step) return;
    if (step && !(await tracer.goTo(step))) warn(`This grounding has no step “${step}” so far.`);
    if (quiz && !signal.aborted)
      await session.quiz.begin(quiz, signal).catch((error) => warn(messageOf(error)));
  }

  #edited(opened: boolean): void {
    const signal = this.#supersede();
    const step = this.session?.tracer.step;
    if (step) this.#atEnd = !opened && step.kind === "assemble";
    this.#typing = setTimeout(() => this.#groundAgain(signal), typingPause);
    this.#owner.edited(opened);
  }

  async #groundAgain(signal: AbortSignal): Promise<void> {
    const session = await this.started.catch(() => null);
    if (!session || signal.aborted) return;
    this.#frame.notices.clear("load", "step");
    await session.ground();
    if (this.#atEnd && !signal.aborted) await session.tracer.goTo("end");
  }

  async #openFiles(files: File[]): Promise<void> {
    if (files.length === 0) return;
    const { tracer } = await this.started;
    const texts = await Promise.all(
      files.map((file) => readFile(file.name, file, (bytes) => tracer.decode(bytes))),
    );
    this.#source.editor.open(joinFiles(texts));
  }
}
