import firstExample from "../../assets/examples/company_controls.lp";
import { fetchProgram } from "../editor/files";
import type { GroundlingTracer } from "../element/element";
import { decodeLink } from "../links/link";
import type { TracerState } from "../links/state";
import { notice } from "../widgets/notice";
import { messageOf } from "../widgets/wording";
import {
  allDraftsAreStored,
  type Draft,
  type DraftText,
  deleteDraft,
  isStored,
  listDrafts,
  saveDraft,
} from "./drafts";

const savingPause = 200;
const unstoredWarning =
  "The browser cannot keep this program over a reload: its storage is off or full. Save it as a file.";

/** Which program the page shows. An example or a link becomes a draft of its own with the first edit. */
export class Programs {
  /** The draft that edits go to. */
  draft: Draft | null = null;
  readonly #tracer: GroundlingTracer;
  readonly #keepsDrafts: boolean;
  /** The last edit, while it waits for a pause in the typing. The editor may hold another program by then. */
  #unsaved: DraftText | null = null;
  #saving: ReturnType<typeof setTimeout> | undefined;
  /** Why a link or an example did not open. */
  #failure: HTMLElement | null = null;
  /** Kept once it is dismissed, so that the next edit does not bring it back. */
  #storageWarning: HTMLElement | null = null;

  constructor(tracer: GroundlingTracer, keepsDrafts: boolean) {
    this.#tracer = tracer;
    this.#keepsDrafts = keepsDrafts;
    addEventListener("hashchange", () => this.openAddress());
    if (!keepsDrafts) return;
    tracer.addEventListener("programchange", ({ detail }) => this.#edited(detail.opened));
    document.addEventListener("visibilitychange", () => this.save());
    addEventListener("beforeunload", (event) => {
      this.save();
      if (!allDraftsAreStored()) event.preventDefault();
    });
  }

  /** Opens the link in the address; without one that works, the latest draft or the first example. */
  async openAddress(): Promise<void> {
    const fragment = location.hash.slice(1);
    try {
      if (fragment) return this.#show(await decodeLink(fragment), null);
    } catch (error) {
      this.#fail(error);
    }
    if (this.#tracer.program !== undefined) return;
    const [latest = null] = this.#keepsDrafts ? listDrafts() : [];
    const { program, constants } = latest ?? { program: firstExample, constants: "" };
    this.draft = latest;
    this.#tracer.state = { program, constants };
  }

  openDraft(draft: Draft): void {
    this.#openText(draft.program, draft.constants, draft);
  }

  openEmpty(): void {
    this.#openText("", "", null);
  }

  async openExample(file: string): Promise<void> {
    try {
      this.#openText(await (await fetchProgram(`examples/${file}`)).text(), "", null);
    } catch (error) {
      this.#fail(error);
    }
  }

  delete(draft: Draft): void {
    deleteDraft(draft);
    this.#checkStorage();
  }

  /** Stores the edit that is still waiting, if there is one. */
  save(): void {
    clearTimeout(this.#saving);
    if (!this.#unsaved) return;
    this.draft = saveDraft(this.#unsaved, this.draft);
    this.#unsaved = null;
    this.#checkStorage();
  }

  #openText(program: string, constants: string, draft: Draft | null): void {
    this.#forgetLink();
    this.#show({ program, constants, order: "written", view: "step", step: "" }, draft);
  }

  #show(state: TracerState, draft: Draft | null): void {
    this.#failure?.remove();
    this.#turnTo(draft);
    this.#tracer.state = state;
  }

  /** Further edits go to `draft`, or begin a new one. */
  #turnTo(draft: Draft | null): void {
    this.save();
    this.draft = draft;
    this.#clearStorageWarning();
    this.#checkStorage();
  }

  #edited(opened: boolean): void {
    const { state } = this.#tracer;
    const emptied = !state.program.trim();
    // Emptying the editor is how people begin the next program. The last one stays, but not as the remnant
    // that holding Backspace leaves.
    if (emptied && this.#unsaved?.program.trim().length === 1) this.#unsaved = null;
    if (opened || emptied) this.#turnTo(null);
    this.#forgetLink();
    if (emptied) return;
    this.#unsaved = state;
    clearTimeout(this.#saving);
    this.#saving = setTimeout(() => this.save(), savingPause);
  }

  /** So that a reload shows what is in the editor, and not the link that was there before. */
  #forgetLink(): void {
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  #checkStorage(): void {
    if (this.draft && !isStored(this.draft)) this.#storageWarning ??= this.#warn(unstoredWarning);
    else this.#clearStorageWarning();
  }

  #clearStorageWarning(): void {
    this.#storageWarning?.remove();
    this.#storageWarning = null;
  }

  #fail(error: unknown): void {
    this.#failure?.remove();
    this.#failure = this.#warn(messageOf(error));
  }

  #warn(message: string): HTMLElement {
    return this.#tracer.appendChild(Object.assign(notice("warning", message), { slot: "notice" }));
  }
}
