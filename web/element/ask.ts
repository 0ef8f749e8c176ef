import type { Answer, Tracer } from "../canvas/types";
import { button } from "../widgets/button";
import { codeField, html, onEnter } from "../widgets/dom";
import type { Notices } from "./notices";
import type { Stage } from "./stage";

export type Question = "why" | "whyNot" | "runUntil";

/** The field and the buttons for questions about an atom. */
export class Ask {
  readonly element: HTMLElement;
  readonly field = codeField("Atom to ask about", "Type an atom");
  readonly #tracer: Tracer;
  readonly #stage: Stage;

  constructor(tracer: Tracer, stage: Stage, notices: Notices) {
    this.#tracer = tracer;
    this.#stage = stage;
    const submit = (question: Question): Promise<void> =>
      notices.attempt(async () => {
        if (!this.field.value.trim()) {
          this.field.focus();
          throw new Error("First type the atom to ask about, such as path(a,b).");
        }
        await this.ask(question, this.field.value);
      });
    onEnter(this.field, (event) => submit(event.shiftKey ? "whyNot" : "why"));
    this.element = html(
      "div",
      { class: "ask", role: "group", "aria-label": "Questions" },
      this.field,
      button("Why?", () => submit("why"), { hint: "Show how the atom is derived (Enter)" }),
      button("Why not?", () => submit("whyNot"), {
        hint: "Show where each rule for the atom fails (Shift+Enter)",
      }),
      button("Run until", () => submit("runUntil"), { hint: "Go to the step that derives the atom" }),
    );
  }

  /** Shows the answer and resolves with its text. Rejects with a message for the user. */
  async ask(question: Question, text: string): Promise<string> {
    if (!this.#tracer.step) throw new Error("There is no grounding to ask about yet.");
    const atom = text.trim().replace(/\.$/, "");
    const answer = question === "runUntil" ? await this.#runUntil(atom) : await this.#tracer[question](atom);
    if ("error" in answer) throw new Error(answer.error);
    if (question !== "runUntil") {
      this.#stage.textView.showAnswer(answer.text);
      this.#stage.say(answer.text.split("\n", 1).join());
    }
    return answer.text;
  }

  async #runUntil(atom: string): Promise<Answer> {
    const error = await this.#tracer.runUntil(atom);
    return error === null ? { text: this.#tracer.step?.sentence ?? "" } : { error };
  }
}
