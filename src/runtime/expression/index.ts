// The helpers behind Sah's expression language, Expr. Each throws on a value that it cannot work with; the
// generated code around them catches that.
export * from "./arithmetic.js";
export * from "./collections.js";
export * from "./numbers.js";
export * from "./text.js";
export { exprFloat, exprList, exprNumber, exprText, exprTruth } from "./values.js";
