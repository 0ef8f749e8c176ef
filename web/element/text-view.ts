import type { Tracer } from "../canvas/types";
import { button } from "../widgets/button";
import { html } from "../widgets/dom";

/** The same steps as plain text: without WebGL, and for screen readers. */
export class TextView {
  readonly element: HTMLElement;
  readonly #tracer: Tracer;
  readonly #text = html("pre", { tabindex: "0", role: "region", "aria-label": "The step as text" });
  readonly #slider = html("input", { type: "range", min: "0", "aria-label": "Step" });
  readonly #position = html("span", { class: "muted" });
  readonly #stop = button("Stop", () => this.#tracer.stop());
  /** Stands in the place of the step until the next move. */
  #answer: string | null = null;

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
    const moves = [
      { label: "First step", icon: "first", key: "Home", move: () => tracer.goTo(0) },
      { label: "Previous step", icon: "back", key: "ArrowLeft", move: () => tracer.back() },
      { label: "Next step", icon: "next", key: "ArrowRight", move: () => tracer.next() },
      { label: "Last step", icon: "last", key: "End", move: () => tracer.goTo("end") },
    ] as const;
    const buttons = moves.map(({ label, icon, move }) => button(label, move, { icon, style: "bare" }));
    this.element = html(
      "div",
      { class: "text-view", hidden: true },
      this.#text,
      html("div", { class: "text-controls" }, ...buttons, this.#slider, this.#position, this.#stop),
    );
    this.element.addEventListener("keydown", (event) => {
      const chosen = moves.find(({ key }) => key === event.key);
      if (!chosen || event.altKey || event.ctrlKey || event.metaKey) return;
      chosen.move();
      event.preventDefault();
    });
    this.#slider.addEventListener("input", () =>
      tracer.goTo(this.#slider.valueAsNumber).then(() => this.#update()),
    );
    tracer.on("step", () => this.showAnswer(null));
    tracer.on("status", () => this.#update());
  }

  set shown(shown: boolean) {
    this.element.hidden = !shown;
    this.#update();
  }

  showAnswer(answer: string | null): void {
    this.#answer = answer;
    this.#update();
  }

  #update(): void {
    if (this.element.hidden) return;
    const { step, status } = this.#tracer;
    const text = step ? (this.#answer ?? this.#tracer.stepText().trim()) : "";
    if (this.#text.textContent !== text) this.#text.textContent = text;
    this.#slider.max = String(Math.max(0, status.steps - 1));
    this.#slider.value = String(step?.step ?? 0);
    this.#position.textContent = step ? `Step ${step.step} of ${status.steps - 1}` : "";
    this.#stop.hidden = status.state !== "running";
  }
}
