export * from "./portable-system.js";
