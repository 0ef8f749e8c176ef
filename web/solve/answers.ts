import type { Tracer } from "../canvas/types";
import { splitAtoms } from "../editor/terms";
import { button, closeButton } from "../widgets/button";
import { html } from "../widgets/dom";
import { counted, messageOf } from "../widgets/wording";
import type { AnswerSet, Report } from "./messages";
import { solve } from "./solver";

const firstLimit = 10;
const lastLimit = 1000;
const atomsAtFirst = 200;

/** p(2) before p(10). */
const naturally = new Intl.Collator("en", { numeric: true }).compare;

function answerRow({ number, atoms, costs }: AnswerSet): HTMLElement {
  const all = splitAtoms(atoms);
  const text = html("code", {}, all.slice(0, atomsAtFirst).sort(naturally).join(" ") || "∅");
  const showAll = (): void => text.replaceChildren(all.sort(naturally).join(" "));
  if (all.length > atomsAtFirst) text.append(" ", button(`Show all ${counted(all.length, "atom")}`, showAll));
  return html("li", {}, html("small", {}, `Answer ${number}${costs && `, cost ${costs}`}`), text);
}

function verdict(last: AnswerSet | null, exhausted: boolean, limit: number): string {
  if (!last) return "Unsatisfiable: there is no answer set.";
  const sets = counted(last.number, last.costs ? "optimal answer set" : "answer set");
  return exhausted || last.number < limit ? `${sets}.` : `The first ${sets}.`;
}

/** The Solve button, and the answer sets of the ground program. */
export class Answers {
  readonly element: HTMLElement;
  readonly button = button("Solve", () => this.#solve(firstLimit), {
    icon: "set",
    style: "quiet shrinks solve",
    hint: "List the answer sets of the ground program",
  });
  readonly #tracer: Tracer;
  readonly #status = html("p", { role: "status" });
  readonly #actions = html("span");
  readonly #list = html("ol", { tabindex: "0", "aria-label": "Answer sets" });
  #run = new AbortController();
  #last: AnswerSet | null = null;

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
    const close = closeButton("Close the answer sets", () => {
      this.close();
      this.button.focus();
    });
    this.element = html(
      "section",
      { class: "answers", "aria-label": "Solver", hidden: true },
      html("div", { class: "heading" }, this.#status, this.#actions, close),
      this.#list,
    );
  }

  close(): void {
    this.#run.abort();
    this.#list.replaceChildren();
    this.element.hidden = true;
  }

  #say(status: string, ...actions: HTMLElement[]): void {
    this.#status.textContent = status;
    this.#actions.replaceChildren(...actions);
  }

  async #solve(limit: number): Promise<void> {
    this.close();
    this.#run = new AbortController();
    this.#last = null;
    const { signal } = this.#run;
    this.element.hidden = false;
    this.#say(
      "Solving…",
      button("Stop", () => this.#stop()),
    );
    try {
      const { state } = await this.#tracer.settled();
      if (state === "error") throw new Error("The program has an error, so there is nothing to solve.");
      if (state !== "done") throw new Error("Only a grounding that has finished can be solved.");
      const aspif = await this.#tracer.groundProgram("aspif", signal);
      if (!signal.aborted) solve(aspif, limit, signal, (report) => this.#receive(report, limit));
    } catch (error) {
      if (!signal.aborted) this.#say(messageOf(error));
    }
  }

  #stop(): void {
    this.#run.abort();
    this.#say(this.#last?.costs ? "Stopped. This is the best so far." : "Stopped.");
  }

  #receive(report: Report, limit: number): void {
    if (report.kind === "failure") {
      this.#say(report.message);
    } else if (report.kind === "answer") {
      // While it optimises, each answer set takes the place of a worse one.
      if (report.number === 1 || report.costs !== this.#last?.costs) this.#list.replaceChildren();
      this.#list.append(answerRow(report));
      this.#last = report;
    } else {
      const more = !report.exhausted && this.#last?.number === limit && limit < lastLimit;
      const actions = more ? [button("More", () => this.#solve(10 * limit))] : [];
      this.#say(verdict(this.#last, report.exhausted, limit), ...actions);
    }
  }
}
