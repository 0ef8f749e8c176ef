import { programFile } from "../canvas/types";
import { button } from "../widgets/button";
import { codeField, html } from "../widgets/dom";
import { saveFile } from "../widgets/transfer";
import { Editor, type EditorListener } from "./editor";
import { Problems } from "./problems";

export interface SourceListener extends EditorListener {
  chose(files: File[]): void;
}

/** The editor with its buttons, the constants and the problems. */
export class SourcePane {
  readonly element: HTMLElement;
  readonly editor: Editor;
  readonly problems: Problems;
  readonly constants = codeField("Constants", "name=value …");
  readonly #listener: SourceListener;

  constructor(root: ShadowRoot, listener: SourceListener) {
    this.#listener = listener;
    this.editor = new Editor(root, listener);
    this.problems = new Problems(this.editor);
    this.constants.addEventListener("input", () => listener.edited(false));
    this.element = html(
      "section",
      { class: "source", part: "source", "aria-label": "Source" },
      this.#heading(),
      this.editor.view.dom,
      this.problems.element,
      html("label", { class: "constants" }, "Constants", this.constants),
    );
  }

  set readOnly(readOnly: boolean) {
    this.editor.readOnly = readOnly;
    this.constants.readOnly = readOnly;
  }

  /** Opens the files that are dropped anywhere on `zone`, until `signal` aborts. */
  acceptDrops(zone: HTMLElement, signal: AbortSignal): void {
    const follow = (event: DragEvent): void => {
      if (this.editor.readOnly || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      zone.classList.toggle("dropping", event.type === "dragover");
      if (event.type === "drop") this.#listener.chose([...event.dataTransfer.files]);
    };
    // Captured, since CodeMirror would read the files itself, and only as UTF-8.
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      zone.addEventListener(type, follow, { capture: true, signal });
    }
  }

  #heading(): HTMLElement {
    const picker = html("input", { type: "file", multiple: true, hidden: true });
    picker.addEventListener("change", () => {
      this.#listener.chose([...(picker.files ?? [])]);
      picker.value = "";
    });
    return html(
      "div",
      { class: "heading" },
      html("h2", {}, "Program"),
      button("Run to rule", () => this.editor.runToRule(), {
        icon: "run",
        style: "quiet",
        hint: "Go to the next call of the rule at the cursor (Ctrl+Enter)",
      }),
      button("Open files", () => picker.click(), { icon: "folder", style: "quiet bare editing" }),
      button("Save the program", () => saveFile(programFile, this.editor.text), {
        icon: "download",
        style: "quiet bare editing",
      }),
      picker,
    );
  }
}
