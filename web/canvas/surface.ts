import type { Display, Module } from "#tracer-module";
import { listen } from "./input";

/** ImGui needs a frame to take input, one to show its effect, and one more to open a menu. */
const framesAfterInput = 3;
/** Browsers refuse larger canvases, or are slow with them. */
const mostPixels = 16_000_000;

/**
 * Emscripten's GLFW listens on the window and the document. It would swallow Tab, Backspace and the wheel
 * for the whole page, and keep the module alive for good. Which listeners it adds depends on its version,
 * so it is allowed none.
 */
function withoutListeners<Result>(targets: EventTarget[], action: () => Result): Result {
  const name = "addEventListener";
  const before = targets.map((target) => Object.getOwnPropertyDescriptor(target, name));
  for (const target of targets) Object.defineProperty(target, name, { value() {}, configurable: true });
  try {
    return action();
  } finally {
    targets.forEach((target, index) => {
      const own = before[index];
      if (own) Object.defineProperty(target, name, own);
      else Reflect.deleteProperty(target, name);
    });
  }
}

export interface SurfaceOwner {
  /** A frame may have changed the session. */
  drawn(): void;
  contextLost(): void;
}

/** A canvas with a WebGL context. It draws only when it is asked to. */
export class Surface {
  readonly #canvas = document.createElement("canvas");
  readonly #closed = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.redraw(true));
  readonly #display: Display;
  readonly #owner: SurfaceOwner;
  #framesOwed = 0;
  #request = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Null without WebGL. */
  static open(module: Module, display: Display, host: HTMLElement, owner: SurfaceOwner): Surface | null {
    const surface = new Surface(display, owner);
    module.canvas = surface.#canvas;
    if (!withoutListeners([window, document, module.canvas], () => display.open())) return null;
    surface.#enter(host);
    return surface;
  }

  private constructor(display: Display, owner: SurfaceOwner) {
    this.#display = display;
    this.#owner = owner;
  }

  redraw(atOnce = false): void {
    this.#framesOwed = framesAfterInput;
    if (atOnce) this.#draw();
    else this.#requestFrame();
  }

  /** One frame, for a change that did not come from input. */
  refresh(): void {
    this.#requestFrame();
  }

  close(): void {
    this.#closed.abort();
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#timer);
    // Browsers keep about sixteen contexts, and would free this one only when they next collect garbage.
    this.#canvas.getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext();
    this.#canvas.remove();
    this.#display.close();
  }

  #enter(host: HTMLElement): void {
    const canvas = this.#canvas;
    const { signal } = this.#closed;
    canvas.style.cssText =
      "position:absolute;inset:0;width:100%;height:100%;user-select:none;-webkit-user-select:none;" +
      "-webkit-tap-highlight-color:transparent";
    host.append(canvas);
    canvas.addEventListener("webglcontextlost", () => this.#owner.contextLost(), { signal });
    listen({ host, canvas, display: this.#display, signal, redraw: (atOnce) => this.redraw(atOnce) });
    this.#resizes.observe(canvas);
    this.#watchPixelRatio();
  }

  /** It changes with the browser's zoom, and from one screen to another. */
  #watchPixelRatio(): void {
    const changed = () => {
      this.#watchPixelRatio();
      this.refresh();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true, signal: this.#closed.signal });
  }

  #requestFrame(): void {
    if (this.#closed.signal.aborted) return;
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      this.#draw();
    });
  }

  /** Gives the canvas a pixel for each of the device's, also on a scaled slide, and returns their ratio. */
  #fitPixels(): number {
    const canvas = this.#canvas;
    const box = canvas.getBoundingClientRect();
    if (canvas.offsetWidth === 0 || box.width < 1 || box.height < 1) return 0;
    const density = Math.min(devicePixelRatio, Math.sqrt(mostPixels / (box.width * box.height)));
    const width = Math.round(box.right * density) - Math.round(box.left * density);
    const height = Math.round(box.bottom * density) - Math.round(box.top * density);
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    const scaled = Math.abs(box.width - canvas.offsetWidth) > 1;
    return scaled ? (density * box.width) / canvas.offsetWidth : density;
  }

  #draw(): void {
    const canvas = this.#canvas;
    const ratio = this.#fitPixels();
    if (ratio === 0) return;
    clearTimeout(this.#timer);
    const { next, pointing } = this.#display.frame(canvas.width, canvas.height, ratio, performance.now());
    canvas.style.cursor = pointing ? "pointer" : "";
    if (--this.#framesOwed > 0 || next === 0) this.#requestFrame();
    else if (next !== undefined) this.#timer = setTimeout(() => this.#requestFrame(), next);
    this.#owner.drawn();
  }
}
