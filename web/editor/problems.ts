// The grounder's diagnostics: underlined in the editor, and listed under it.

import { setDiagnostics, type Diagnostic as Underline } from "@codemirror/lint";
import type { Diagnostic, Fix, Place } from "../api/types";
import { programFile } from "../canvas/types";
import { button } from "../widgets/button";
import { html } from "../widgets/dom";
import { icon } from "../widgets/icons";
import { shortened } from "../widgets/wording";
import type { Editor } from "./editor";
import { rangeOf } from "./places";

const inProgram = (place: Place | undefined): place is Place => place?.file === programFile && place.line > 0;

export class Problems {
  readonly element = html("ul", { class: "problems", "aria-label": "Problems", hidden: true });
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  show(diagnostics: Diagnostic[]): void {
    const { view } = this.#editor;
    view.dispatch(
      setDiagnostics(
        view.state,
        diagnostics.flatMap((each) => this.#underlines(each)),
      ),
    );
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const others = diagnostics.filter(({ severity }) => severity !== "error");
    const fixes = errors.flatMap((each) => this.#fixOf(each) ?? []);
    const fixAll = button(`Apply all ${fixes.length} fixes`, () => this.#apply(fixes), { icon: "check" });
    this.element.replaceChildren(
      ...(fixes.length > 1 ? [html("li", { class: "fix-all" }, fixAll)] : []),
      ...[...errors, ...others].map((each) => this.#row(each)),
    );
    this.element.hidden = diagnostics.length === 0;
  }

  #fixOf({ fix }: Diagnostic): Fix | undefined {
    return !this.#editor.readOnly && inProgram(fix?.place) ? fix : undefined;
  }

  #fixLabel({ place, replacement }: Fix): string {
    const { from, to } = rangeOf(this.#editor.view.state.doc, place);
    if (!replacement) return "Remove it";
    return `${from === to ? "Insert" : "Replace with"} “${replacement.trim()}”`;
  }

  /** Fixes that overlap an earlier one are left for the next round. */
  #apply(fixes: Fix[]): void {
    const { view, isGrounded } = this.#editor;
    if (!isGrounded) return;
    let end = -1;
    const changes = fixes
      .map(({ place, replacement }) => ({ ...rangeOf(view.state.doc, place), insert: replacement }))
      .sort((a, b) => a.from - b.from)
      .filter(({ from, to }) => {
        if (from < end) return false;
        end = Math.max(to, from + 1);
        return true;
      });
    view.dispatch({ changes });
    view.focus();
  }

  #underlines(diagnostic: Diagnostic): Underline[] {
    const { severity, message, place, notes } = diagnostic;
    if (!inProgram(place)) return [];
    const { doc } = this.#editor.view.state;
    const fix = this.#fixOf(diagnostic);
    const actions = fix ? [{ name: this.#fixLabel(fix), apply: () => this.#apply([fix]) }] : [];
    const remarks = notes.filter((note) => !inProgram(note.place)).map((note) => note.message);
    const others = notes.flatMap(({ place, message }) =>
      inProgram(place) ? { ...rangeOf(doc, place), severity, message } : [],
    );
    return [
      { ...rangeOf(doc, place), severity, message: [message, ...remarks].join("\n"), actions },
      ...others,
    ];
  }

  #placed(message: string, place: Place | undefined): (Node | string)[] {
    if (!inProgram(place)) return [shortened(message)];
    const hint = `Go to line ${place.line}, column ${place.column}`;
    return [
      button(`${place.line}:${place.column}`, () => this.#editor.select(place), { style: "place", hint }),
      shortened(message),
    ];
  }

  #row(diagnostic: Diagnostic): HTMLElement {
    const { severity, message, place, notes } = diagnostic;
    const fix = this.#fixOf(diagnostic);
    return html(
      "li",
      { class: `problem ${severity}` },
      icon(severity),
      html(
        "div",
        {},
        html("p", {}, html("span", { class: "unseen" }, `${severity}: `), ...this.#placed(message, place)),
        ...notes.map((note) => html("p", { class: "muted" }, ...this.#placed(note.message, note.place))),
        ...(fix ? [button(this.#fixLabel(fix), () => this.#apply([fix]), { style: "fix" })] : []),
      ),
    );
  }
}
