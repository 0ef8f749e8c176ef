// Hands the canvas the input that is meant for it, and leaves the rest to the page.

import type { Display } from "#tracer-module";

const pixelsInLine = 20;

/** Whether the wheel would scroll anything around `element`. In a frame, the page outside might. */
function scrollsPage(element: Element): boolean {
  if (window.parent !== window) return true;
  for (let around: Element | null = element; around; ) {
    const scrolls =
      around === document.scrollingElement || /auto|scroll/.test(getComputedStyle(around).overflowY);
    if (scrolls && around.scrollHeight > around.clientHeight) return true;
    around = around.parentElement ?? (around.getRootNode() as ShadowRoot).host ?? null;
  }
  return false;
}

function keyName(event: KeyboardEvent): string | null {
  // Many keyboards make brackets with Alt or AltGr.
  const typedWithAlt = event.altKey && /^[^\w\s]$/.test(event.key);
  if (event.metaKey || ((event.ctrlKey || event.altKey) && !typedWithAlt)) return null;
  return event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key;
}

export interface InputTarget {
  host: HTMLElement;
  canvas: HTMLCanvasElement;
  display: Display;
  signal: AbortSignal;
  /** Asks for a frame, soon or at once. */
  redraw(atOnce?: boolean): void;
}

export function listen({ host, canvas, display, signal, redraw }: InputTarget): void {
  const on = <Name extends keyof HTMLElementEventMap>(
    target: HTMLElement,
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => target.addEventListener(name, listener, { signal, passive: false });

  // Until the user clicks or types in the tracer, the wheel and a swipe scroll the page.
  let engaged = false;
  const engage = (value: boolean) => {
    engaged = value;
    canvas.style.touchAction = value ? "none" : "pan-y pinch-zoom";
  };
  engage(false);
  on(host, "blur", () => engage(false));
  on(canvas, "click", () => {
    window.focus();
    // What was clicked may have sent the focus elsewhere.
    engage(host.matches(":focus"));
  });

  on(host, "keydown", (event) => {
    const name = keyName(event);
    if (name === null) return;
    const taken = display.key(name);
    if (name === "Escape" || taken) engage(taken);
    if (!taken) return;
    event.preventDefault();
    redraw(true);
  });

  const point = (event: { clientX: number; clientY: number }, touch: boolean) => {
    const box = canvas.getBoundingClientRect();
    const scale = canvas.offsetWidth / box.width;
    display.point((event.clientX - box.left) * scale, (event.clientY - box.top) * scale, touch);
    redraw();
  };

  on(canvas, "wheel", (event) => {
    if (!engaged && (event.ctrlKey || scrollsPage(host))) return;
    event.preventDefault();
    const unit = [1, pixelsInLine, canvas.offsetHeight][event.deltaMode] ?? 1;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    point(event, false);
    if (event.ctrlKey) display.pinch(2 ** (-Math.max(-30, Math.min(30, y)) / 100));
    else if (event.shiftKey) display.wheel(x || y, 0);
    else display.wheel(x, y);
  });

  const fingers = new Map<number, PointerEvent>();
  const spread = () => {
    const [one, other] = fingers.values();
    return one && other ? Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) : 0;
  };
  const abandonPress = () => {
    display.leave();
    display.button(false);
    redraw();
  };

  on(canvas, "pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") fingers.set(event.pointerId, event);
    if (fingers.size > 1) return abandonPress();
    point(event, event.pointerType === "touch");
    display.button(true);
  });
  on(canvas, "pointermove", (event) => {
    const before = spread();
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, event);
    if (before > 0 && spread() > 0) display.pinch(spread() / before);
    if (event.isPrimary) point(event, event.pointerType === "touch");
  });
  on(canvas, "pointerup", (event) => {
    fingers.delete(event.pointerId);
    display.button(false);
    redraw();
  });
  on(canvas, "pointercancel", (event) => {
    fingers.delete(event.pointerId);
    abandonPress();
  });
  on(canvas, "pointerleave", () => {
    display.leave();
    redraw();
  });
}
