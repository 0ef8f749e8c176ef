import { html } from "./dom";

const margin = 8;

function place(panel: HTMLElement, opener: HTMLElement): void {
  const anchor = opener.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const below = innerHeight - anchor.bottom;
  const upwards = below < panel.scrollHeight && anchor.top > below;
  panel.style.maxHeight = `${(upwards ? anchor.top : below) - 2 * margin}px`;
  const left = anchor.left < clientWidth / 2 ? anchor.left : anchor.right - panel.offsetWidth;
  const top = upwards ? anchor.top - panel.offsetHeight - margin : anchor.bottom + margin;
  panel.style.left = `${scrollX + Math.max(margin, Math.min(left, clientWidth - panel.offsetWidth - margin))}px`;
  panel.style.top = `${scrollY + top}px`;
}

function moveFocus(panel: HTMLElement, event: KeyboardEvent): void {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!direction || !(event.target instanceof HTMLButtonElement)) return;
  const buttons = [...panel.querySelectorAll<HTMLButtonElement>("button:enabled")];
  buttons.at((buttons.indexOf(event.target) + direction) % buttons.length)?.focus();
  event.preventDefault();
}

/** A panel that `opener` opens, filled anew each time. Escape and a click outside close it. */
export function popover(opener: HTMLButtonElement, fill: (close: () => void) => Node[]): HTMLElement {
  const panel = html("div", {
    class: "popover",
    popover: "auto",
    role: "dialog",
    "aria-label": opener.title,
  });
  opener.popoverTargetElement = panel;
  opener.setAttribute("aria-haspopup", "dialog");
  panel.addEventListener("beforetoggle", (event) => {
    if (event.newState !== "open") return;
    panel.replaceChildren(...fill(() => panel.hidePopover()));
    // It has a size only once it is open, and the next frame is the first to show it.
    requestAnimationFrame(() => {
      place(panel, opener);
      panel.querySelector<HTMLElement>("button:enabled")?.focus({ preventScroll: true });
    });
  });
  panel.addEventListener("keydown", (event) => moveFocus(panel, event));
  return html("div", { class: "popover-anchor" }, opener, panel);
}
