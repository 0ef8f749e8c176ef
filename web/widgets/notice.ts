import { button, closeButton } from "./button";
import { html } from "./dom";
import { icon } from "./icons";
import { shortened } from "./wording";

export type Severity = "error" | "warning" | "info";

/** A message with buttons. All but errors can be dismissed. */
export function notice(
  severity: Severity,
  message: string,
  actions: Record<string, () => void> = {},
): HTMLElement {
  const element = html(
    "div",
    { class: `notice ${severity}`, role: "alert" },
    icon(severity),
    html("p", {}, shortened(message)),
    ...Object.entries(actions).map(([label, action]) => button(label, action)),
  );
  if (severity !== "error") element.append(closeButton("Dismiss", () => element.remove()));
  return element;
}
