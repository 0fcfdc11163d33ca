export * from "./options.js";
export * from "./settings.js";
