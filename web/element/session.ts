import type { Status, Step, Tracer } from "../canvas/types";
import type { SourcePane } from "../editor/source-pane";
import { parseConstants } from "../editor/terms";
import { Answers } from "../solve/answers";
import { counted, messageOf } from "../widgets/wording";
import { Ask } from "./ask";
import type { QuizAnswer } from "./events";
import { copyGroundProgram, exportMenu, saveGroundProgram } from "./export";
import type { Frame } from "./frame";
import { Quiz } from "./quiz";
import { type Shared, shareButtons } from "./share";
import { Stage } from "./stage";

export interface SessionOwner extends Shared {
  stepped(step: Step): void;
  answered(answer: QuizAnswer): void;
}

/** A running tracer, joined to the editor and to all else around the canvas. */
export class Session {
  readonly tracer: Tracer;
  readonly stage: Stage;
  readonly ask: Ask;
  readonly quiz: Quiz;
  readonly #answers: Answers;
  readonly #frame: Frame;
  readonly #source: SourcePane;
  /** What was last shown, so that progress does not rebuild a list or notice that the user is reading. */
  #shown = { state: "", problems: -1, step: "" };

  constructor(tracer: Tracer, frame: Frame, source: SourcePane, owner: SessionOwner) {
    const { notices } = frame;
    this.tracer = tracer;
    this.#frame = frame;
    this.#source = source;
    this.stage = new Stage(tracer);
    this.ask = new Ask(tracer, this.stage, notices);
    this.quiz = new Quiz(tracer, owner.answered, () => this.stage.focus());
    this.#answers = new Answers(tracer);

    frame.tools.append(
      this.ask.element,
      this.#answers.button,
      exportMenu(tracer, notices),
      shareButtons(owner),
    );
    frame.stage.append(this.stage.element, this.quiz.element);
    frame.body.append(this.#answers.element);

    tracer.on("status", (status) => this.#showStatus(status));
    tracer.on("step", (step) => {
      if (this.#shown.step === step.name + step.sentence) return;
      this.#shown.step = step.name + step.sentence;
      this.stage.say(step.sentence);
      source.editor.light("current", step.place, true);
      owner.stepped(step);
    });
    tracer.on("highlight", ({ place, reveal }) => source.editor.light("pointed", place, reveal));
    tracer.on("request", (request) => {
      if (request === "ask") this.ask.field.focus();
      else if (request === "copy-program") notices.attempt(() => copyGroundProgram(tracer, notices));
      else notices.attempt(() => saveGroundProgram(tracer, "text"));
    });
  }

  dispose(): void {
    this.stage.onScreen = false;
    this.#answers.close();
    this.tracer.dispose();
    this.#frame.tools.replaceChildren();
    for (const part of [this.stage, this.quiz, this.#answers]) part.element.remove();
  }

  /** Grounds what is in the editor. Resolves once there is a first step or an error. */
  ground(order = this.tracer.order): Promise<void> {
    this.#frame.notices.clear("grounding", "action");
    this.#answers.close();
    this.quiz.clear();
    this.#shown = { state: "", problems: -1, step: "" };
    return this.tracer.load(this.#source.editor.takeForGrounding(), { constants: this.#constants(), order });
  }

  runToRule(line: number, column: number): Promise<void> {
    return this.#frame.notices.attempt(async () => {
      if (await this.tracer.runToRule(line, column)) return;
      throw new Error(
        `No call of a rule on line ${line} lies ahead. Put the cursor in a rule that is not a fact.`,
      );
    });
  }

  #constants(): Record<string, string> {
    try {
      return parseConstants(this.#source.constants.value);
    } catch (error) {
      this.#frame.notices.show("action", "warning", `${messageOf(error)} Until then, no constant is set.`);
      return {};
    }
  }

  #showStatus(status: Status): void {
    const { editor, problems } = this.#source;
    const diagnostics = this.tracer.diagnostics();
    if (editor.isGrounded && diagnostics.length !== this.#shown.problems) problems.show(diagnostics);
    editor.showHeat(this.tracer.profile());
    if (status.state !== this.#shown.state) this.#announce(status);
    this.#shown = { ...this.#shown, state: status.state, problems: diagnostics.length };
  }

  #announce({ state, message, place, instances }: Status): void {
    const { notices } = this.#frame;
    const resume = { Continue: () => this.tracer.resume() };
    notices.clear("grounding");
    if (state === "limit") {
      notices.show("grounding", "warning", `Grounding ${message}.`, resume);
      this.#source.editor.light("pointed", place, true);
    } else if (state === "stopped") {
      notices.show("grounding", "info", `Stopped after ${counted(instances, "instance")}.`, resume);
    } else if (state === "out-of-memory") {
      notices.show(
        "grounding",
        "error",
        "Grounding ran out of memory. Your program is kept: change it to try again.",
      );
    } else if (state === "error") {
      const error = this.tracer.diagnostics().find(({ severity }) => severity === "error");
      this.stage.say(
        `Error${error?.place ? ` on line ${error.place.line}` : ""}: ${error?.message ?? message}`,
      );
    }
    if (!this.tracer.step && state !== "error") this.stage.say(state === "running" ? "Grounding…" : "");
  }
}
