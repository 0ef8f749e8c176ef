import { html } from "./dom";
import { type IconName, icon } from "./icons";

interface Look {
  icon?: IconName;
  /** Classes of controls.css: `primary`, `quiet`, `bare` (only the icon) or `shrinks` (so when room is short). */
  style?: string;
  hint?: string;
}

export function button(label: string, action: (() => unknown) | null, look: Look = {}): HTMLButtonElement {
  const element = html(
    "button",
    { type: "button", class: `button ${look.style ?? ""}`, title: look.hint ?? (look.icon ? label : false) },
    ...(look.icon ? [icon(look.icon)] : []),
    html("span", { class: "label" }, label),
  );
  if (action) element.addEventListener("click", () => action());
  return element;
}

export function closeButton(label: string, action: () => unknown): HTMLButtonElement {
  return button(label, action, { icon: "close", style: "quiet bare" });
}
