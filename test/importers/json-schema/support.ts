import { genJsonSchemaValidator } from "../../../src/api/json-schema/index.js";

export const text = { type: "string" };
export const integer = { type: "integer" };
export const draft7 = "http://json-schema.org/draft-07/schema#";

/** The schema of an object. */
export const object = (properties, others = {}) => ({ type: "object", properties, ...others });

/** Each issue as its path, its place in the document and its message. */
export const issuesOf = (document, data, options = {}) =>
  genJsonSchemaValidator(document, { ...options, returnType: "obj" })(data).errors.map(
    ({ path, schemaPath, message }) => `/${path.join("/")} ${schemaPath} ${message}`,
  );

/** Freezes a value with all that is in it, so that a change throws. */
export function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}
