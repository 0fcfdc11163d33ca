export type { Failure, FailureSet } from "../../importers/rx/failures.js";
export type { Checker, TypeBundle, TypePlugin } from "./plugins.js";
export { Rx, type RxOptions } from "./rx.js";
export type { RxSchema } from "./schema.js";
