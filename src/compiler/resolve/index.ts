export { lineageOf } from "./lineage.js";
export { Resolver } from "./resolver.js";
