// HTML for a teacher to paste into a page.

import { markupVersion, type TracerState } from "./state";

const height = 560;

function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** A script element keeps the program readable, but nothing can be escaped in it. */
function programMarkup(program: string): string {
  const text = program.trimEnd();
  return /<\/?script|<!--/i.test(text)
    ? `<pre>\n${escapeHtml(text)}\n</pre>`
    : `<script type="text/asp">\n${text}\n</script>`;
}

export function elementSnippet(script: URL, { program, constants, order, view, step }: TracerState): string {
  const attributes = Object.entries({ version: markupVersion, height, constants, order, view, step })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}="${escapeHtml(String(value))}"`);
  return [
    `<script type="module" src="${escapeHtml(script.href)}"></script>`,
    `<groundling-tracer ${attributes.join(" ")}>`,
    programMarkup(program),
    "</groundling-tracer>",
  ].join("\n");
}

export function iframeSnippet(link: URL): string {
  const source = new URL(link);
  source.search = "embed";
  const size = `width="100%" height="${height}" style="border:0"`;
  return `<iframe src="${escapeHtml(source.href)}" title="Groundling tracer" ${size} loading="lazy" allow="clipboard-write"></iframe>`;
}
