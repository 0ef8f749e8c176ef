import { button } from "../widgets/button";
import { ifStorage } from "./storage";

const key = "groundling.theme.v1";

/** Switches between the system's theme and the other one. Without storage, the choice lasts until a reload. */
export function themeButton(tracer: HTMLElement): HTMLButtonElement {
  const apply = (theme: string): void => {
    tracer.setAttribute("theme", theme);
    document.documentElement.dataset.theme = theme;
  };
  const toggle = (): void => {
    const other = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
    const theme = tracer.getAttribute("theme") === other ? "auto" : other;
    apply(theme);
    ifStorage((storage) => storage.setItem(key, theme));
  };
  apply(ifStorage((storage) => storage.getItem(key)) ?? "auto");
  return button("Switch between light and dark", toggle, { icon: "theme", style: "quiet bare" });
}
