// Draws the characters that the tracer's own fonts lack, with whatever fonts the browser has.

const serif = 'condensed SIZE "DejaVu Serif", Georgia, serif';
const mono = 'SIZE "DejaVu Sans Mono", ui-monospace, monospace';
const sans = "SIZE Inter, system-ui, sans-serif";
/** In the order of `Face` in ui/fonts/glyphs.hpp. */
const faces = [serif, `italic ${serif}`, `bold ${serif}`, mono, sans, `600 ${sans}`];

let shared: CanvasRenderingContext2D | undefined;

function pen(face: number, em: number): CanvasRenderingContext2D {
  shared ??= document
    .createElement("canvas")
    .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  shared.font = (faces[face] ?? mono).replace("SIZE", `${em}px`);
  return shared;
}

/** In ems. */
export function advance(face: number, code: number): number {
  return pen(face, 100).measureText(String.fromCodePoint(code)).width / 100;
}

/** A `Bitmap` of ui/fonts/glyphs.hpp. */
export function draw(face: number, code: number, em: number) {
  const character = String.fromCodePoint(code);
  const box = pen(face, em).measureText(character);
  const left = -Math.ceil(box.actualBoundingBoxLeft) - 1;
  const top = -Math.ceil(box.actualBoundingBoxAscent) - 1;
  const width = Math.max(1, Math.ceil(box.actualBoundingBoxRight) + 1 - left);
  const height = Math.max(1, Math.ceil(box.actualBoundingBoxDescent) + 1 - top);
  // Resizing clears the canvas, and its font too.
  Object.assign(pen(face, em).canvas, { width, height });
  pen(face, em).fillText(character, -left, -top);
  const { data } = pen(face, em).getImageData(0, 0, width, height);
  return { left, top, width, height, coverage: data.filter((_, index) => index % 4 === 3) };
}
