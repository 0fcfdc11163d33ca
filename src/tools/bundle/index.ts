export { bundle } from "./bundle.js";
export { BundleError } from "./bundle-error.js";
export type { BundleOptions, BundleResult } from "./options.js";
