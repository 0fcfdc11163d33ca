export { type DataType, dataTypes, isBuiltInType, propertyOf, type TypeName, typeNames } from "./data-types.js";
export * as families from "./families.js";
export { isOfKind, type Kind, kinds, testOf } from "./kinds.js";
