// The Share and Embed buttons.

import { encodeLink } from "../links/link";
import { elementSnippet, iframeSnippet } from "../links/snippets";
import type { TracerState } from "../links/state";
import { button } from "../widgets/button";
import { html } from "../widgets/dom";
import { popover } from "../widgets/popover";
import { copyText } from "../widgets/transfer";
import { messageOf } from "../widgets/wording";

export interface Shared {
  state(): TracerState;
  /** The address of Groundling's index.html. */
  page(): URL;
}

/** A field takes about a second to lay out so many characters. */
const longestShown = 1 << 20;

async function linkTo({ state, page }: Shared): Promise<URL> {
  return new URL(`#${await encodeLink(state())}`, page());
}

/** The text stays in view, to be copied by hand where the browser does not let us. */
function copyable(
  title: string,
  remark: string,
  rows: number,
  text: Promise<string>,
  atOnce = false,
): HTMLElement {
  const field = html("textarea", { class: "code", readonly: true, rows: String(rows), "aria-label": title });
  const outcome = html("small", { role: "status" }, remark);
  const fail = (error: unknown): void =>
    outcome.replaceChildren(html("span", { class: "fault" }, messageOf(error)));
  const copy = (): Promise<void> =>
    text
      .then(copyText)
      .then(() => outcome.replaceChildren(html("span", { class: "good" }, "Copied. "), remark), fail);
  field.addEventListener("focus", () => field.select());
  text.then((value) => {
    if (value.length <= longestShown) field.replaceChildren(value);
    else field.placeholder = "This is too long to show here. Copy takes all of it.";
  }, fail);
  if (atOnce) copy();
  const heading = html(
    "div",
    { class: "row" },
    html("span", {}, html("b", {}, title), outcome),
    button("Copy", copy),
  );
  return html("div", { class: "copyable", role: "group", "aria-label": title }, heading, field);
}

export function shareButtons(shared: Shared): HTMLElement {
  const share = popover(button("Share", null, { icon: "link", style: "quiet shrinks" }), () => {
    const link = linkTo(shared).then(String);
    return [copyable("Link", "It holds the program and this step. Nothing is uploaded.", 3, link, true)];
  });
  const embed = popover(button("Embed", null, { icon: "code", style: "quiet shrinks" }), () => {
    const element = Promise.resolve(elementSnippet(new URL("tracer.js", shared.page()), shared.state()));
    return [
      copyable("Element", "For your own HTML, notes or slides.", 6, element),
      copyable(
        "Iframe",
        "For platforms that strip scripts, such as Moodle.",
        3,
        linkTo(shared).then(iframeSnippet),
      ),
    ];
  });
  return html("div", { class: "share" }, share, embed);
}
