import { type Order, panes, tabs, type View } from "../canvas/types";

/** What a link holds: enough to show the same step again. */
export interface TracerState {
  program: string;
  /** Such as "n=3 start=a". */
  constants: string;
  order: Order;
  view: View;
  /** A step's name, such as "7.1/2/1"; empty for the first step. */
  step: string;
}

/** The newest value of the attribute `version` that the element understands. */
export const markupVersion = 1;

export const allViews: readonly View[] = [...tabs, ...panes];

export const isOrder = (value: unknown): value is Order => value === "written" || value === "optimised";
export const isView = (value: unknown): value is View => allViews.some((view) => view === value);
