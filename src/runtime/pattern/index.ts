export { patternAutomaton } from "./automaton.js";
export { matchesBacktracking } from "./backtracking.js";
export { matchesComputed } from "./computed.js";
export { readRegExp } from "./read-regexp.js";
export { patternScanner } from "./scanner.js";
