export { meansTheSameInPerl } from "./dialects.js";
export { flaglessSource } from "./flagless.js";
export { matches, matchesPlainly } from "./matches.js";
export { type Pattern, readPattern } from "./read.js";
