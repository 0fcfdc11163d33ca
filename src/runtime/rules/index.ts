export * from "./arrays.js";
export { readEan, readIsbn } from "./check-digits.js";
export * from "./code-text.js";
export * from "./dates.js";
export * from "./natural-dates.js";
export * from "./numbers.js";
export * from "./portable-system.js";
export * from "./quantities.js";
export * from "./text.js";
