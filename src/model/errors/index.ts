export { brief } from "./brief.js";
export { Fault } from "./fault.js";
export { type Location, type Locator, locators, Place, pointerStep } from "./place.js";
export { atPlace, inUserCode, SchemaError } from "./schema-error.js";
export { didYouMean } from "./suggest.js";
