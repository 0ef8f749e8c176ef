import firstExample from "../../assets/examples/company_controls.lp";
import { fetchProgram } from "../editor/files";
import type { GroundlingTracer } from "../element/element";
import { decodeLink } from "../links/link";
import type { TracerState } from "../links/state";
import { html } from "../widgets/dom";
import { notice } from "../widgets/notice";
import { messageOf } from "../widgets/wording";
import { allDraftsAreStored, type Draft, listDrafts, saveDraft } from "./drafts";

const savingPause = 200;
const unstoredWarning =
  "The browser cannot keep this program over a reload: its storage is off or full. Save it as a file.";

/** Which program the page shows. An example or a link becomes a draft of its own with the first edit. */
export class Programs {
  /** The draft that edits go to. */
  draft: Draft | null = null;
  readonly #tracer: GroundlingTracer;
  readonly #keepsDrafts: boolean;
  readonly #notices = html("div", { slot: "notice" });
  #saving: ReturnType<typeof setTimeout> | undefined;
  #warned = false;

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
      this.#warn(messageOf(error));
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
      this.#warn(messageOf(error));
    }
  }

  /** Stores edits that are still waiting for a pause in the typing. */
  save(): void {
    if (this.#saving === undefined) return;
    clearTimeout(this.#saving);
    this.#saving = undefined;
    const { program, constants } = this.#tracer.state;
    // Emptying the editor is how people begin the next program; the last one stays among the drafts.
    this.draft = program.trim() ? saveDraft({ program, constants }, this.draft) : null;
    if (!allDraftsAreStored() && !this.#warned) this.#warn(unstoredWarning);
    this.#warned = !allDraftsAreStored();
  }

  #openText(program: string, constants: string, draft: Draft | null): void {
    this.#forgetLink();
    this.#show({ program, constants, order: "written", view: "step", step: "" }, draft);
  }

  #show(state: TracerState, draft: Draft | null): void {
    this.save();
    this.#notices.replaceChildren();
    this.draft = draft;
    this.#tracer.state = state;
  }

  #edited(opened: boolean): void {
    if (opened) this.draft = null;
    this.#forgetLink();
    clearTimeout(this.#saving);
    this.#saving = setTimeout(() => this.save(), savingPause);
  }

  /** So that a reload shows what is in the editor, and not the link that was there before. */
  #forgetLink(): void {
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  #warn(message: string): void {
    this.#notices.replaceChildren(notice("warning", message));
    this.#tracer.append(this.#notices);
  }
}
