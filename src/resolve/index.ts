export { lineageOf } from "./lineage.js";
export * from "./resolved.js";
export { Resolver } from "./resolver.js";
