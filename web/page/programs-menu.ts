import examples from "../../assets/examples/index.json";
import { button, closeButton } from "../widgets/button";
import { html } from "../widgets/dom";
import { popover } from "../widgets/popover";
import { counted } from "../widgets/wording";
import { type Draft, isStored, listDrafts } from "./drafts";
import type { Programs } from "./programs";

function item(title: string, remark: string, action: () => void): HTMLElement {
  const element = html(
    "button",
    { type: "button", class: "item" },
    html("span", {}, title),
    html("small", {}, remark),
  );
  element.addEventListener("click", action);
  return element;
}

function draftRow(draft: Draft, programs: Programs, close: () => void): HTMLElement {
  const title = /[^\s%*].{0,60}/.exec(draft.program)?.[0] ?? "Untitled";
  const when = new Date(draft.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const lines = counted(draft.program.trimEnd().split("\n").length, "line");
  const isOpen = draft.key === programs.draft?.key;
  const remark = `${isOpen ? "Open now" : when}, ${lines}${isStored(draft) ? "" : ", not kept over a reload"}`;
  const open = item(title, remark, () => {
    close();
    programs.openDraft(draft);
  });
  const remove = (): void => {
    programs.delete(draft);
    row.remove();
  };
  const confirm = (): void => {
    const sure = button("Delete for good", remove);
    row.replaceChildren(open, sure);
    sure.focus();
  };
  const row = html("div", { class: "row" }, open, closeButton("Delete", confirm));
  return row;
}

/** The examples, and the programs that the user has written. */
export function programsMenu(programs: Programs): HTMLElement {
  return popover(button("Examples", null, { icon: "list", style: "quiet" }), (close) => {
    programs.save();
    const choice = (title: string, remark: string, open: () => void): HTMLElement =>
      item(title, remark, () => {
        close();
        open();
      });
    const ours = examples.map(({ file, title, idea }) =>
      choice(title, idea, () => programs.openExample(file)),
    );
    const yours = [
      choice("New program", "What you write is kept here, in this browser", () => programs.openEmpty()),
      ...listDrafts().map((draft) => draftRow(draft, programs, close)),
    ];
    return [
      html("h2", {}, "Examples"),
      html("div", { class: "items" }, ...ours),
      html("h2", {}, "Your programs"),
      ...yours,
    ];
  });
}
