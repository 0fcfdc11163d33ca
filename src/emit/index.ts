export { type Outcome, outcomes } from "./outcomes.js";
export { type EmitOptions, type Emitted, emitExpression, emitValidator } from "./validator.js";
