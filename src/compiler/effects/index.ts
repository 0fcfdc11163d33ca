export type { Change } from "./changes.js";
export { type Default, Effects } from "./effects.js";
export { type Intake, type Tag, takenBy } from "./intake.js";
export type { Applied, Stages, ValueRule } from "./stages.js";
