// The profile in the gutter: a bar for each line on which rules begin, scaled to the costliest line.

import { type Extension, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { GutterMarker, gutter } from "@codemirror/view";
import type { Heat } from "../canvas/types";
import { html } from "../widgets/dom";
import { counted } from "../widgets/wording";

interface Cost {
  matches: number;
  instances: number;
  milliseconds: number;
}

class Bar extends GutterMarker {
  constructor(
    private readonly cost: Cost,
    private readonly share: number,
  ) {
    super();
  }

  override eq(other: Bar): boolean {
    return other.share === this.share && other.cost.matches === this.cost.matches;
  }

  override toDOM(): Node {
    const { matches, instances, milliseconds } = this.cost;
    const work = `${counted(matches, "match", "matches")} tried, ${counted(instances, "instance")}`;
    const bar = html("div", { class: "heat", title: `${work}, ${milliseconds.toFixed(1)} ms` });
    bar.style.setProperty("--share", String(this.share));
    return bar;
  }
}

const work = ({ matches, instances }: Cost): number => Math.max(matches, instances);

function bars(text: Text, profile: Heat[]): RangeSet<Bar> {
  const lines = new Map<number, Cost>();
  for (const rule of profile) {
    if (work(rule) === 0 || rule.place.line < 1 || rule.place.line > text.lines) continue;
    const cost = lines.get(rule.place.line) ?? { matches: 0, instances: 0, milliseconds: 0 };
    cost.matches += rule.matches;
    cost.instances += rule.instances;
    cost.milliseconds += rule.milliseconds;
    lines.set(rule.place.line, cost);
  }
  const most = [...lines.values()].reduce((most, cost) => Math.max(most, work(cost)), 1);
  return RangeSet.of(
    Array.from(lines, ([line, cost]) => new Bar(cost, work(cost) / most).range(text.line(line).from)),
    true,
  );
}

export const setHeat = StateEffect.define<Heat[]>();

const field = StateField.define<RangeSet<Bar>>({
  create: () => RangeSet.empty,
  update(markers, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setHeat));
    return effect ? bars(newDoc, effect.value) : markers.map(changes);
  },
});

export const heatGutter: Extension = [
  field,
  gutter({ class: "heat-gutter", markers: ({ state }) => state.field(field) }),
];
