import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Place } from "../api/types";
import type { Heat } from "../canvas/types";
import { heatGutter, setHeat } from "./heat";
import { asp } from "./language";
import { type Light, lights, setLight } from "./lights";
import { lineAndColumn, rangeOf } from "./places";

export interface EditorListener {
  /** `opened` if files took the place of the text. */
  edited(opened: boolean): void;
  cursorMoved(line: number, column: number): void;
  runToRule(line: number, column: number): void;
}

const opening = "input.open";

/** Left to itself, Chromium gives such text the colour of what it replaces, which a strict security policy reports. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  const { selection, readOnly } = view.state;
  if (inputType !== "insertText" || !data || !cancelable || readOnly || selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** CodeMirror, set up for a logic program. Tab leaves it, as it does any field. */
export class Editor {
  readonly view: EditorView;
  readonly #listener: EditorListener;
  readonly #access = new Compartment();
  #grounded: Text | null = null;

  constructor(root: ShadowRoot, listener: EditorListener) {
    this.#listener = listener;
    this.view = new EditorView({ root, extensions: this.#extensions(true) });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Begins a new history, so that undoing cannot put one program over another. */
  set text(doc: string) {
    this.view.setState(EditorState.create({ doc, extensions: this.#extensions(this.readOnly) }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  get readOnly(): boolean {
    return this.view.state.readOnly;
  }

  set readOnly(readOnly: boolean) {
    this.view.dispatch({ effects: this.#access.reconfigure(EditorState.readOnly.of(readOnly)) });
  }

  /** Whether the grounder's places are places in the present text. */
  get isGrounded(): boolean {
    return this.#grounded === this.view.state.doc;
  }

  /** The text, which is about to be grounded. */
  takeForGrounding(): string {
    this.#grounded = this.view.state.doc;
    return this.text;
  }

  /** Replaces the text in a way that the user can undo. */
  open(insert: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      userEvent: opening,
      annotations: isolateHistory.of("full"),
    });
    this.view.scrollDOM.scrollTo(0, 0);
  }

  showHeat(profile: Heat[]): void {
    if (this.isGrounded) this.view.dispatch({ effects: setHeat.of(profile) });
  }

  light(light: Light, place: Place | null, reveal: boolean): void {
    const range = place && this.isGrounded ? rangeOf(this.view.state.doc, place) : null;
    this.view.dispatch({ effects: setLight.of({ light, range }) });
    if (range && reveal && !this.view.hasFocus) this.#reveal(range.from, range.to);
  }

  select(place: Place): void {
    const { from, to } = rangeOf(this.view.state.doc, place);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true, userEvent: "select" });
    this.view.focus();
  }

  runToRule(): void {
    this.#listener.runToRule(...this.#cursor());
  }

  #cursor(): [line: number, column: number] {
    const { doc, selection } = this.view.state;
    return lineAndColumn(doc, selection.main.from);
  }

  /** CodeMirror's own scrollIntoView would scroll the host page too. */
  #reveal(from: number, to: number): void {
    this.view.requestMeasure({
      read: (view) => {
        const { scrollTop, clientHeight } = view.scrollDOM;
        const { top } = view.lineBlockAt(Math.min(from, view.state.doc.length));
        const { bottom } = view.lineBlockAt(Math.min(to, view.state.doc.length));
        const seen = scrollTop <= top && bottom + view.documentPadding.top <= scrollTop + clientHeight;
        return seen ? scrollTop : top - Math.max(0, clientHeight - (bottom - top)) / 2;
      },
      write: (top, view) => view.scrollDOM.scrollTo({ top }),
    });
  }

  #extensions(readOnly: boolean): Extension {
    const runToRule = (): boolean => {
      this.runToRule();
      return true;
    };
    return [
      this.#access.of(EditorState.readOnly.of(readOnly)),
      asp,
      lineNumbers(),
      heatGutter,
      lights,
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      placeholder("Type or paste a program, or drop files here."),
      keymap.of([{ key: "Mod-Enter", run: runToRule }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, transactions }) => {
        if (docChanged) this.#listener.edited(transactions.some((each) => each.isUserEvent(opening)));
        else if (selectionSet && this.isGrounded) this.#listener.cursorMoved(...this.#cursor());
      }),
    ];
  }
}
