// A figure as PNG. An image element could draw its SVG, but a strict content security policy forbids that, so
// this draws the three kinds of element that ui/painters/svg.cpp writes.

type Context = OffscreenCanvasRenderingContext2D;

const scale = 3;
/** What browsers allow a canvas. */
const longestSide = 16_384;
const mostPixels = 1 << 26;

/** An attribute of the element or of the nearest one around it. */
const inherited = (element: Element, name: string): string | null =>
  element.closest(`[${name}]`)?.getAttribute(name) ?? null;

const length = (element: Element, name: string): number => Number(element.getAttribute(name));

function drawShape(context: Context, shape: Element): void {
  const path = new Path2D(shape.getAttribute("d") ?? "");
  if (shape.localName === "rect") {
    const of = (name: string): number => length(shape, name);
    path.roundRect(of("x"), of("y"), of("width"), of("height"), of("rx"));
  }
  const fill = shape.getAttribute("fill") ?? "none";
  const stroke = shape.getAttribute("stroke") ?? "none";
  context.fillStyle = fill;
  context.strokeStyle = stroke;
  context.lineWidth = length(shape, "stroke-width") || 1;
  context.setLineDash(shape.getAttribute("stroke-dasharray")?.split(" ").map(Number) ?? []);
  if (fill !== "none") context.fill(path);
  if (stroke !== "none") context.stroke(path);
}

function drawText(context: Context, text: Element): void {
  const pen = { x: 0, y: 0 };
  const runs = Array.from(text.children, (span) => {
    const face = ["font-style", "font-weight"].map((name) => inherited(span, name) ?? "normal").join(" ");
    context.font = `${face} ${inherited(span, "font-size")}px ${inherited(span, "font-family")}`;
    pen.x += length(span, "dx");
    pen.y += length(span, "dy");
    const run = { ...pen, font: context.font, content: span.textContent ?? "" };
    pen.x += context.measureText(run.content).width;
    return run;
  });
  context.save();
  context.translate(length(text, "x"), length(text, "y"));
  context.scale(length(text, "textLength") / pen.x, 1);
  context.fillStyle = text.getAttribute("fill") ?? "";
  for (const { x, y, font, content } of runs) {
    context.font = font;
    context.fillText(content, x, y);
  }
  context.restore();
}

export function rasterise(svg: string): Promise<Blob> {
  const figure = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const width = length(figure, "width");
  const height = length(figure, "height");
  const zoom = Math.min(
    scale,
    longestSide / Math.max(width, height),
    Math.sqrt(mostPixels / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * zoom), Math.ceil(height * zoom));
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser could not draw the PNG. Export the figure as SVG.");
  context.scale(zoom, zoom);
  for (const shape of figure.querySelectorAll("rect, path")) drawShape(context, shape);
  for (const text of figure.querySelectorAll("text")) drawText(context, text);
  return canvas.convertToBlob();
}
