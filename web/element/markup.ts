// What the author of a page wrote in and on the element.

import type { Theme, View } from "../canvas/types";
import { allViews, markupVersion, type TracerState } from "../links/state";

const allControls = ["ask", "solve", "export", "share"] as const;

export interface Markup extends Omit<TracerState, "program"> {
  /** A CSS length, or empty for the default. */
  height: string;
  theme: Theme | "auto";
  editor: "none" | "readonly" | "editable";
  controls: readonly string[];
  views: readonly View[] | null;
  /** The names of the steps to ask about; none for the first that derives atoms, and null for no quiz. */
  quiz: string[] | null;
  /** Attributes that were not understood, as sentences. */
  faults: string[];
}

export function readMarkup(element: HTMLElement): Markup {
  const faults: string[] = [];
  const text = (name: string): string => element.getAttribute(name)?.trim() ?? "";
  const words = (name: string): string[] | null =>
    element.hasAttribute(name) ? (text(name).match(/[^\s,]+/g) ?? []) : null;
  const choices = <Word extends string>(name: string, allowed: readonly Word[]): Word[] | null =>
    words(name)?.flatMap((word) => {
      const known = allowed.find((each) => each === word);
      if (!known) faults.push(`The attribute ${name} takes ${allowed.join(", ")}, but not “${word}”.`);
      return known ?? [];
    }) ?? null;

  if (Number(text("version")) > markupVersion)
    faults.push("This element was written for a newer Groundling.");
  const height = text("height").replace(/^[\d.]+$/, "$&px");
  if (height && !CSS.supports("height", height)) faults.push(`The height “${height}” is not a length.`);
  const views = choices("views", allViews);
  return {
    height,
    theme: choices("theme", ["auto", "light", "dark"])?.[0] ?? "auto",
    editor: choices("editor", ["none", "readonly", "editable"])?.[0] ?? "readonly",
    controls: choices("controls", allControls) ?? allControls,
    views: views?.length ? views : null,
    quiz: words("quiz"),
    constants: text("constants"),
    order: choices("order", ["written", "optimised"])?.[0] ?? "written",
    view: choices("view", allViews)?.[0] ?? views?.[0] ?? "step",
    step: text("step"),
    faults,
  };
}

/** Takes away the indentation that all lines have from the HTML around them. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(margin)).join("\n");
}

export function inlineProgram(element: HTMLElement): string {
  const script = element.querySelector('script[type="text/asp"]');
  const nodes = script ? [script] : [...element.childNodes];
  const isProgram = (node: Node): boolean => node instanceof Text || (node instanceof Element && !node.slot);
  return dedent(nodes.map((node) => (isProgram(node) ? node.textContent : "")).join(""));
}
