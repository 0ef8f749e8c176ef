import { html } from "../widgets/dom";
import { icon } from "../widgets/icons";
import { notice, type Severity } from "../widgets/notice";
import { messageOf } from "../widgets/wording";

/** A new notice takes the place of the last one on its topic. */
export type Topic = "load" | "markup" | "step" | "grounding" | "action";

const toastMilliseconds = 2500;

/** Messages that stay under the tracer until they are dismissed or out of date, and brief confirmations. */
export class Notices {
  readonly element = html("div", { class: "notices" }, html("slot", { name: "notice" }));
  readonly toasts = html("div", { class: "toasts", role: "status" });
  readonly #shown = new Map<Topic, HTMLElement>();

  show(topic: Topic, severity: Severity, message: string, actions: Record<string, () => void> = {}): void {
    const element = notice(severity, message, actions);
    this.clear(topic);
    this.#shown.set(topic, element);
    this.element.append(element);
  }

  clear(...topics: Topic[]): void {
    for (const topic of topics) this.#shown.get(topic)?.remove();
  }

  confirm(message: string): void {
    const toast = html("p", {}, icon("check"), message);
    this.toasts.replaceChildren(toast);
    setTimeout(() => toast.remove(), toastMilliseconds);
  }

  /** Does what the user asked for, and says so if it fails. */
  async attempt(action: () => unknown): Promise<void> {
    this.clear("action");
    try {
      await action();
    } catch (error) {
      this.show("action", "warning", messageOf(error));
    }
  }
}
