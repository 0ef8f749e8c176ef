// Draws the characters that the tracer's own fonts lack, with whatever fonts the browser has.

let shared: CanvasRenderingContext2D | undefined;

function pen(em: number): CanvasRenderingContext2D {
  shared ??= document
    .createElement("canvas")
    .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  shared.font = `${em}px "DejaVu Sans Mono", ui-monospace, monospace`;
  return shared;
}

/** In ems. */
export function advance(code: number): number {
  return pen(100).measureText(String.fromCodePoint(code)).width / 100;
}

/** A `Bitmap` of ui/fonts/glyphs.hpp. */
export function draw(code: number, em: number) {
  const character = String.fromCodePoint(code);
  const box = pen(em).measureText(character);
  const left = -Math.ceil(box.actualBoundingBoxLeft) - 1;
  const top = -Math.ceil(box.actualBoundingBoxAscent) - 1;
  const width = Math.max(1, Math.ceil(box.actualBoundingBoxRight) + 1 - left);
  const height = Math.max(1, Math.ceil(box.actualBoundingBoxDescent) + 1 - top);
  // Resizing clears the canvas, and its font too.
  Object.assign(pen(em).canvas, { width, height });
  pen(em).fillText(character, -left, -top);
  const { data } = pen(em).getImageData(0, 0, width, height);
  return { left, top, width, height, coverage: data.filter((_, index) => index % 4 === 3) };
}
