export { refine, transform } from "./functions.js";
export { extend, omit, partial, pick } from "./keys.js";
