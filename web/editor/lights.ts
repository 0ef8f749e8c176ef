// Source rules that the canvas lights up.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "./places";

/** The rule of the current step, and the one that the user points at in the canvas. */
export type Light = "current" | "pointed";

export const setLight = StateEffect.define<{ light: Light; range: Range | null }>();

function lightField(light: Light): StateField<DecorationSet> {
  const mark = Decoration.mark({ class: `rule-${light}` });
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }) {
      for (const effect of effects) {
        if (!effect.is(setLight) || effect.value.light !== light) continue;
        const { range } = effect.value;
        return Decoration.set(range && range.from < range.to ? mark.range(range.from, range.to) : []);
      }
      return marks.map(changes);
    },
    provide: (field) => EditorView.outerDecorations.from(field),
  });
}

export const lights = [lightField("current"), lightField("pointed")];
