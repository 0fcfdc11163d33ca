// The helpers that code from `compile` imports. Stored code relies on each name, so none may go or change.
export * from "./control.js";
export * from "./distinct.js";
export { deepEqual, includesEqual } from "./equality.js";
export * from "./expression/index.js";
export * from "./hashes.js";
export * from "./objects.js";
export * from "./pattern/index.js";
export * from "./readers.js";
export * from "./report.js";
export * from "./rules/index.js";
export * from "./scalars.js";
export * from "./text.js";
export * from "./time/index.js";
export * from "./validation-error.js";
