// The helpers that code from `compile` imports. Stored code relies on each name, so none may go or change.

export * from "./expression/index.js";
export * from "./formats/index.js";
export { readForm } from "./forms/read.js";
export * from "./pattern/index.js";
export * from "./readers.js";
export * from "./results/blame.js";
export * from "./results/control.js";
export * from "./results/precompiled.js";
export * from "./results/report.js";
export * from "./results/validation-error.js";
export * from "./rules/index.js";
export * from "./time/index.js";
export * from "./values/distinct.js";
export { deepEqual, hasBetween, hasBetweenAsync, includesEqual } from "./values/equality.js";
export * from "./values/hashes.js";
export * from "./values/multiples.js";
export * from "./values/objects.js";
export * from "./values/scalars.js";
export * from "./values/text.js";
