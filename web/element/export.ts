// The Export menu: figures for slides, and the ground program.

import type { Tracer } from "../canvas/types";
import { button } from "../widgets/button";
import { html } from "../widgets/dom";
import { popover } from "../widgets/popover";
import { copyText, saveFile } from "../widgets/transfer";
import type { Notices } from "./notices";
import { rasterise } from "./raster";

const figures = [
  {
    kind: "graph",
    title: "Dependency graph",
    file: "dependency-graph",
    absent: "Needs a program without errors",
  },
  { kind: "tree", title: "Match tree", file: "match-tree", absent: "Go to a GroundRule call first" },
  { kind: "component", title: "Whole component", file: "component", absent: "Go into a component first" },
] as const;

export async function copyGroundProgram(tracer: Tracer, notices: Notices): Promise<void> {
  await copyText(await tracer.groundProgram("text"));
  notices.confirm("Ground program copied");
}

export async function saveGroundProgram(tracer: Tracer, format: "text" | "aspif"): Promise<void> {
  saveFile(format === "text" ? "ground.lp" : "ground.aspif", await tracer.groundProgram(format));
}

export function exportMenu(tracer: Tracer, notices: Notices): HTMLElement {
  const opener = button("Export", null, { icon: "download", style: "quiet shrinks" });
  return popover(opener, (close) => {
    const row = (
      title: string,
      absent: string | null,
      actions: Record<string, () => unknown>,
    ): HTMLElement => {
      const buttons = Object.entries(actions).map(([label, action]) => {
        const choice = button(label, () => {
          close();
          notices.attempt(action);
        });
        choice.disabled = absent !== null;
        return choice;
      });
      const name = html("span", {}, title, html("small", {}, absent ?? ""));
      return html("div", { class: "row", role: "group", "aria-label": title }, name, ...buttons);
    };
    const { step } = tracer;
    const present = { graph: step, tree: step?.kind === "ground_rule", component: step?.component };
    const figureRows = figures.map(({ kind, title, file, absent }) => {
      const figure = (format: "svg" | "tikz"): string => {
        const text = tracer.figure(kind, format);
        if (!text) throw new Error("This step has no such figure.");
        return text;
      };
      return row(title, present[kind] ? null : absent, {
        SVG: () => saveFile(`${file}.svg`, figure("svg"), "image/svg+xml"),
        PNG: async () => saveFile(`${file}.png`, await rasterise(figure("svg"))),
        TikZ: () => saveFile(`${file}.tex`, figure("tikz"), "application/x-tex"),
      });
    });
    const unfinished = tracer.status.state === "done" ? null : "Grounding has not finished";
    return [
      html("h2", {}, "Figures of this step"),
      ...figureRows,
      html("h2", {}, "Ground program"),
      row("As text", unfinished, {
        Copy: () => copyGroundProgram(tracer, notices),
        Save: () => saveGroundProgram(tracer, "text"),
      }),
      row("As aspif, for clasp", unfinished, { Save: () => saveGroundProgram(tracer, "aspif") }),
    ];
  });
}
