import type { Tracer } from "../canvas/types";
import { button } from "../widgets/button";
import { html } from "../widgets/dom";
import { shortened } from "../widgets/wording";
import { type ContextUser, claimContext, claimContextFirst, dropClaim } from "./contexts";
import { TextView } from "./text-view";

/** The canvas, or the text view in its place, with the step's sentence as a caption. */
export class Stage implements ContextUser {
  readonly element: HTMLElement;
  readonly textView: TextView;
  readonly #tracer: Tracer;
  readonly #canvasHost = html("div", {
    class: "canvas-host",
    tabindex: "0",
    role: "application",
    "aria-label": "Grounding tracer. The left and right arrows step, ? lists the keys, and Tab leaves.",
  });
  /** Silent until the first sentence is there, or every tracer on a page would speak up as it starts. */
  readonly #sentence = html("p", {
    class: "sentence",
    part: "sentence",
    "aria-live": "off",
    "aria-atomic": "true",
  });
  readonly #switch = button("Text view", () => this.#switchView(), { icon: "text", style: "quiet bare" });
  #prefersText = false;
  #drawing = false;
  #onScreen = false;

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
    this.textView = new TextView(tracer);
    const screen = html("div", { class: "screen" }, this.#canvasHost, this.textView.element);
    this.element = html(
      "div",
      { class: "stage" },
      screen,
      html("div", { class: "caption" }, this.#sentence, this.#switch),
    );
    screen.addEventListener("pointerenter", () => claimContextFirst(this));
    tracer.on("drawing", (drawing) => this.#show(drawing));
  }

  set onScreen(onScreen: boolean) {
    this.#onScreen = onScreen;
    if (onScreen) claimContext(this);
    else dropClaim(this);
    this.#show(this.#drawing);
  }

  acquire(): void {
    this.#show(this.#tracer.attach(this.#canvasHost));
  }

  release(): void {
    this.#tracer.detach();
    this.#show(false);
  }

  say(text: string): void {
    const sentence = shortened(text);
    if (this.#sentence.textContent === sentence) return;
    if (this.#sentence.textContent) this.#sentence.setAttribute("aria-live", "polite");
    this.#sentence.textContent = sentence;
    this.#sentence.scrollTop = 0;
  }

  focus(): void {
    const target = this.#canvasHost.inert ? this.textView.element.querySelector("pre") : this.#canvasHost;
    target?.focus({ preventScroll: true });
  }

  #switchView(): void {
    this.#prefersText = this.#drawing && !this.#prefersText;
    claimContextFirst(this);
    this.#show(this.#drawing);
  }

  #show(drawing: boolean): void {
    this.#drawing = drawing;
    const asText = this.#prefersText || (this.#onScreen && !drawing);
    this.textView.shown = asText;
    this.#canvasHost.inert = asText;
    this.#switch.setAttribute("aria-pressed", String(asText));
  }
}
