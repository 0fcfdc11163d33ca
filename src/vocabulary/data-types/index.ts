export { type DataType, dataTypes, isBuiltInType, propertyOf, typeNames } from "./data-types.js";
export * as families from "./families.js";
export { isOfKind, testOf } from "./kinds.js";
