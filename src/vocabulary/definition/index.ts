export * from "./clause.js";
export * from "./clause-names.js";
export * from "./phrasing.js";
export * from "./resolved.js";
export * from "./rule-uses.js";
export * from "./rules.js";
export * from "./schema-text.js";
