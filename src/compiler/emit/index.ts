export { passesUnchanged } from "./flat.js";
export { type Outcome, outcomes } from "./outcomes.js";
export { type EmitOptions, type Emitted, emitExpression, emitValidator, ValidatorSet } from "./validator.js";
