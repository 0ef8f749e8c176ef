// tracer.js: defines <groundling-tracer>.

import { defineTracer } from "./element/element";

export type { Order, StepKind, View } from "./canvas/types";
export { GroundlingTracer } from "./element/element";
export type { ProgramChange, QuizAnswer, StepChange } from "./element/events";
export type { TracerState } from "./links/state";

defineTracer();
