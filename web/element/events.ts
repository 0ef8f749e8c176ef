// The element's events. They bubble, so a lesson can listen in one place.

import type { StepKind } from "../canvas/types";

export interface StepChange {
  /** From 0. */
  step: number;
  /** What `goTo` takes to come back here, also inside a step. */
  name: string;
  kind: StepKind;
  /** Such as "7.1"; empty outside components. */
  component: string;
  /** From 1; 0 outside iterations. */
  iteration: number;
  sentence: string;
}

export interface QuizAnswer {
  /** The step that was asked about. */
  step: number;
  correct: boolean;
  /** As it was typed. */
  answer: string;
  right: string[];
  wrong: string[];
  missing: string[];
}

/** The user changed the program or the constants. */
export interface ProgramChange {
  /** Whether opened files took the place of the program. */
  opened: boolean;
}

export interface TracerEventDetails {
  stepchange: StepChange;
  quizanswer: QuizAnswer;
  programchange: ProgramChange;
}

export type TracerEventMap = { [Name in keyof TracerEventDetails]: CustomEvent<TracerEventDetails[Name]> };

declare global {
  interface GlobalEventHandlersEventMap extends TracerEventMap {}
}
