export { type Entry, merge, type PlacedClauses, placed } from "./merge.js";
export { type ClauseMap, isTypeName, normalize, normalizeClauses } from "./normalize.js";
export { limiter, snapshot } from "./snapshot.js";
export { writtenPath } from "./written-path.js";
