import type { Marking, Tracer } from "../canvas/types";
import { button } from "../widgets/button";
import { codeField, html, onEnter } from "../widgets/dom";
import { icon } from "../widgets/icons";
import { shortened } from "../widgets/wording";
import type { QuizAnswer } from "./events";

interface Question {
  step: number;
  extent: "step" | "iteration";
}

/** How far a quiz without names looks for a step that derives atoms. */
const lookAhead = 1000;

/** Holds the tracer before each step that it asks about, until that is answered or skipped. */
export class Quiz {
  readonly element = html("section", { class: "quiz", part: "quiz", "aria-label": "Quiz", hidden: true });
  readonly #tracer: Tracer;
  readonly #answered: (answer: QuizAnswer) => void;
  readonly #focusStage: () => void;
  /** Those still open, in the order of their steps. */
  #questions: Question[] = [];
  #shown: Question | undefined;

  constructor(tracer: Tracer, answered: (answer: QuizAnswer) => void, focusStage: () => void) {
    this.#tracer = tracer;
    this.#answered = answered;
    this.#focusStage = focusStage;
    tracer.on("step", () => this.#follow());
    tracer.on("held", () => this.#follow());
  }

  clear(): void {
    this.#set([]);
  }

  /** Asks about the named steps that lie ahead. Rejects if there is no step of such a name. */
  async begin(names: string[], signal: AbortSignal): Promise<void> {
    const current = this.#tracer.step?.step ?? 0;
    const questions = await Promise.all(
      names.length > 0 ? names.map((name) => this.#named(name)) : [this.#firstToDerive(current + 1)],
    );
    if (!signal.aborted)
      this.#set(questions.filter(({ step }) => step > current).sort((a, b) => a.step - b.step));
  }

  async #named(name: string): Promise<Question> {
    const step = await this.#tracer.find(name);
    if (step === null)
      throw new Error(`The quiz asks about the step “${name}”, which this grounding does not have.`);
    return { step, extent: /^[\d.]+\/\d+$/.test(name) ? "iteration" : "step" };
  }

  async #firstToDerive(from: number): Promise<Question> {
    for (let step = from; step < from + lookAhead && (await this.#tracer.find(step)) !== null; ++step) {
      if (this.#tracer.mark(step, "step", "").missing.length > 0) return { step, extent: "step" };
    }
    throw new Error("The quiz found no step ahead that derives an atom.");
  }

  #set(questions: Question[]): void {
    this.#questions = questions;
    this.#tracer.holdBefore(questions[0]?.step ?? null);
    this.#follow();
  }

  #follow(): void {
    const next = (this.#tracer.step?.step ?? Number.NaN) + 1;
    const [question] = this.#questions;
    if (question && question === this.#shown) this.element.hidden = question.step !== next;
    else if (question?.step === next) this.#pose(question);
    else this.element.hidden = true;
  }

  #pose(question: Question): void {
    const field = codeField("Your answer", "p(1) p(2), or empty for none");
    const fault = html("p", { class: "fault", role: "alert" });
    const check = (): void => {
      const marking = this.#tracer.mark(question.step, question.extent, field.value);
      fault.textContent = marking.error;
      if (!marking.error) this.#judge(question, field.value, marking);
    };
    onEnter(field, check);
    this.#shown = question;
    this.element.hidden = false;
    this.element.replaceChildren(
      html("h2", {}, `Which new atoms does the next ${question.extent} derive?`),
      html(
        "div",
        { class: "row" },
        field,
        button("Check", check, { style: "primary" }),
        this.#goOn("Skip", question),
      ),
      fault,
    );
  }

  #judge(question: Question, answer: string, { right, wrong, missing }: Marking): void {
    const correct = wrong.length === 0 && missing.length === 0;
    const lists = Object.entries({ Right: right, "Not new here": wrong, Missing: missing })
      .filter(([, atoms]) => atoms.length > 0)
      .map(([label, atoms]) => html("p", {}, `${label}: `, html("code", {}, shortened(atoms.join(" ")))));
    const verdict = correct
      ? right.length > 0
        ? "Correct."
        : "Correct: it derives nothing new."
      : "Not quite.";
    const goOn = this.#goOn("Show me", question);
    this.#lift(question);
    this.element.replaceChildren(
      html(
        "div",
        { class: "row" },
        html(
          "div",
          { class: "marking", role: "alert" },
          html("h2", { class: correct ? "good" : "fault" }, icon(correct ? "check" : "error"), verdict),
          ...lists,
        ),
        goOn,
      ),
    );
    goOn.focus({ preventScroll: true });
    this.#answered({ step: question.step, correct, answer, right, wrong, missing });
  }

  #lift(question: Question): void {
    this.#questions = this.#questions.filter((other) => other !== question);
    this.#tracer.holdBefore(this.#questions[0]?.step ?? null);
  }

  #goOn(label: string, question: Question): HTMLButtonElement {
    return button(label, () => {
      this.#lift(question);
      this.#focusStage();
      this.#tracer.goTo(question.step);
    });
  }
}
