import { html } from "./dom";

const keyStep = 24;

/** A bar after `pane` that the pointer or the arrow keys move. It sets `--width` or `--height` on `frame`. */
export function splitter(frame: HTMLElement, pane: HTMLElement): HTMLElement {
  const bar = html("div", {
    class: "splitter",
    role: "separator",
    tabindex: "0",
    "aria-label": "Size of the program",
  });
  const upright = (): boolean => bar.offsetHeight > bar.offsetWidth;
  const describe = (): void => {
    const share = upright() ? pane.offsetWidth / frame.offsetWidth : pane.offsetHeight / frame.offsetHeight;
    bar.setAttribute("aria-orientation", upright() ? "vertical" : "horizontal");
    bar.setAttribute("aria-valuenow", String(Math.round(100 * share)));
  };
  const resize = (width: number, height: number): void => {
    if (upright()) frame.style.setProperty("--width", `${width}px`);
    else frame.style.setProperty("--height", `${height}px`);
    describe();
  };
  bar.addEventListener("focus", describe);
  bar.addEventListener("pointerdown", (event) => bar.setPointerCapture(event.pointerId));
  bar.addEventListener("pointermove", (event) => {
    if (!bar.hasPointerCapture(event.pointerId)) return;
    // Slides are scaled as a whole.
    const scale = frame.getBoundingClientRect().width / frame.offsetWidth;
    const { left, top } = pane.getBoundingClientRect();
    resize((event.clientX - left) / scale, (event.clientY - top) / scale);
  });
  bar.addEventListener("keydown", (event) => {
    const change = { ArrowLeft: -keyStep, ArrowUp: -keyStep, ArrowRight: keyStep, ArrowDown: keyStep }[
      event.key
    ];
    if (!change) return;
    resize(pane.offsetWidth + change, pane.offsetHeight + change);
    event.preventDefault();
  });
  return bar;
}
