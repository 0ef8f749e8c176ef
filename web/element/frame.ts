import controls from "../../assets/styles/controls.css";
import editor from "../../assets/styles/editor.css";
import layout from "../../assets/styles/layout.css";
import palette from "../../assets/styles/palette.css";
import panels from "../../assets/styles/panels.css";
import type { Theme } from "../canvas/types";
import { html, styleSheet } from "../widgets/dom";
import type { Markup } from "./markup";
import { Notices } from "./notices";

let sharedSheet: CSSStyleSheet | undefined;

function isOurs({ target, key, ctrlKey, metaKey, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  if (ctrlKey || metaKey || !(target instanceof Element)) return false;
  const typed = target.matches("input, textarea, [contenteditable], .popover *");
  return typed || (target.matches("button") && [" ", "Enter"].includes(key));
}

/** Keys that do something in the tracer must not also turn the host's slides or open its search. */
function keepOwnKeys(element: HTMLElement): void {
  const ours = new Map<string, boolean>();
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    element.addEventListener(type, (event) => {
      if (type === "keydown") ours.set(event.code, isOurs(event));
      if (ours.get(event.code)) event.stopPropagation();
    });
  }
}

/** The shadow root and the places in it. It is cheap, so it is there before the element starts. */
export class Frame {
  readonly root: ShadowRoot;
  readonly notices = new Notices();
  readonly tools = html("div", { class: "tools" });
  readonly stage = html(
    "div",
    { class: "stage-area" },
    html("p", { class: "loading muted" }, "Loading the tracer…"),
  );
  readonly body = html(
    "div",
    { class: "body" },
    html("div", { class: "main" }, this.stage, this.notices.element),
  );
  readonly element = html(
    "div",
    { class: "frame", part: "frame" },
    html(
      "div",
      { class: "toolbar" },
      html("slot", { name: "start" }),
      this.tools,
      html("slot", { name: "end" }),
    ),
    this.body,
    this.notices.toasts,
  );
  /** Sets the height without touching the host's style attribute. */
  readonly #ownSheet = styleSheet(":host {}");
  #complaint = "";

  constructor(host: HTMLElement) {
    sharedSheet ??= styleSheet(controls, layout, palette, editor, panels);
    this.root = host.attachShadow({ mode: "open" });
    this.root.adoptedStyleSheets = [sharedSheet, this.#ownSheet];
    this.root.append(this.element);
    keepOwnKeys(this.element);
  }

  present({ height, editor, controls, views, faults }: Markup, theme: Theme): void {
    const [rule] = this.#ownSheet.cssRules;
    if (rule instanceof CSSStyleRule) rule.style.height = height;
    Object.assign(this.element.dataset, { theme, editor, controls: controls.join(" ") });
    this.element.classList.toggle("unprofiled", views?.includes("profile") === false);
    const complaint = faults.join(" ");
    if (complaint === this.#complaint) return;
    this.#complaint = complaint;
    if (complaint) this.notices.show("markup", "warning", complaint);
    else this.notices.clear("markup");
  }
}
