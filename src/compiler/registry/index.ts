export { extensionNames, readExtensions, type TimeParser } from "./extensions.js";
export { type Extensions, Registry } from "./registry.js";

export { guarded, ownFunctions } from "./user-code.js";
