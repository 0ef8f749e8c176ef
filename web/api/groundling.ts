export { GroundingError } from "./error";
export type * from "./events";
export { ground } from "./ground";
export { type Trace, trace } from "./trace";
export type * from "./types";
