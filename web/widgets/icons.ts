/** Strokes on a grid of 16 by 16. */
const paths = {
  back: "M10 3.5 5.5 8l4.5 4.5",
  check: "m3 8.5 3.2 3.2L13 4.5",
  close: "m4 4 8 8m0-8-8 8",
  code: "M5 4.5 1.5 8 5 11.5m6-7L14.5 8 11 11.5M9.2 3 6.8 13",
  download: "M8 2v8M4.8 7 8 10.2 11.2 7M2.5 11v2.5h11V11",
  error: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M5.8 5.8l4.4 4.4m0-4.4-4.4 4.4",
  first: "M12 3.5 7.5 8l4.5 4.5m-8-9v9",
  folder: "M1.8 3h4.4l1.5 1.8h6.5V13H1.8z",
  info: "M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 7.5V11m0-6v.1",
  last: "M4 3.5 8.5 8 4 12.5m8-9v9",
  link: "m6 10 4-4M7 4.2l1.2-1.2a3.3 3.3 0 0 1 4.8 4.8L11.8 9M9 11.8 7.8 13A3.3 3.3 0 0 1 3 8.2L4.2 7",
  list: "M5.5 4H14M5.5 8H14m-8.5 4H14M2.2 4h.1m-.1 4h.1m-.1 4h.1",
  next: "M6 3.5 10.5 8 6 12.5",
  run: "M2 8h8M7 4.8 10.2 8 7 11.2M13.5 3v10",
  set: "M5.5 2.5C2 2.5 5 8 2 8c3 0 0 5.5 3.5 5.5m5-11C14 2.5 11 8 14 8c-3 0 0 5.5-3.5 5.5M8 8h.1",
  text: "M2.5 4h11m-11 4h11m-11 4h6.5",
  theme: "M13.6 9.6A6 6 0 1 1 6.4 2.4a5.3 5.3 0 0 0 7.2 7.2z",
  warning: "M8 2.2 14.5 13.5h-13zM8 6.5v3.2m0 1.8v.1",
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const path = document.createElementNS(namespace, "path");
  path.setAttribute("d", paths[name]);
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  svg.append(path);
  return svg;
}
