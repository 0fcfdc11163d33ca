export type { Change } from "./changes.js";
export { type Default, Effects } from "./effects.js";
export type { Intake, Tag } from "./intake.js";
export type { Applied, Stages, ValueRule } from "./stages.js";
