import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";

export const targets = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;

// `strictNumbers` and the formats aside, these options only turn off Ajv's opinions on style.
const options = {
  strict: false,
  validateFormats: false,
  validateSchema: false,
  addUsedSchema: false,
  code: { optimize: false },
};
const [modern, older] = [new Ajv2020(options), new Ajv(options)];
const withoutFlags = new Ajv({ ...options, unicodeRegExp: false });

const number = { type: "number" };
const flag = { type: "boolean" };
const count = { type: "integer", minimum: 0 };
const text = { type: "string" };
const inner = { $ref: "#/definitions/inner" };
const list = { type: "array", items: inner, minItems: 1 };
const byName = { type: "object", additionalProperties: inner };
const each = (rule, names) => Object.fromEntries(names.split(" ").map((name) => [name, rule]));
const fields = {
  ...each(text, "title description format pattern"),
  ...each(number, "minimum maximum"),
  ...each(flag, "exclusiveMinimum exclusiveMaximum uniqueItems nullable"),
  ...each(count, "minLength maxLength minItems maxItems minProperties maxProperties"),
  ...each(list, "allOf anyOf oneOf"),
  ...each(inner, "not items"),
  ...each(true, "default example"),
  type: { enum: ["string", "number", "integer", "boolean", "array", "object"] },
  multipleOf: { ...number, exclusiveMinimum: 0 },
  enum: { type: "array", minItems: 1, uniqueItems: true },
  required: { type: "array", items: text, minItems: 1, uniqueItems: true },
  properties: byName,
  additionalProperties: { anyOf: [flag, inner] },
};
const schemaObject = (properties) => ({
  type: "object",
  properties,
  additionalProperties: false,
  dependencies: { nullable: ["type"], exclusiveMinimum: ["minimum"], exclusiveMaximum: ["maximum"] },
  anyOf: [{ properties: { type: { not: { const: "array" } } } }, { required: ["items"] }],
});
const reference = { type: "object", properties: { $ref: text }, required: ["$ref"], additionalProperties: false };
const schemas = { ...byName, propertyNames: { pattern: "^[\\w.-]+$" } };

/** Ajv has no meta-schema for OpenAPI 3.0, so this one is written from that specification's "Schema Object". */
const isOpenApi = older.compile({
  ...schemaObject({ ...fields, components: { properties: { schemas } } }),
  definitions: { inner: { anyOf: [reference, schemaObject(fields)] } },
});

/** What the meta-schema of `target` has against `exported`. */
export function metaErrors(exported, target) {
  if (target === "openapi-3.0") return isOpenApi(exported) ? [] : isOpenApi.errors;
  const ajv = target === "draft-07" ? older : modern;
  return ajv.validateSchema(exported) ? [] : ajv.errors;
}

/** Ajv reads `nullable`, but not OpenAPI's exclusive limits, which are flags. */
function withNumericLimits(_key, value) {
  let result = value;
  for (const [exclusive, limit] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (result?.[exclusive] === true) result = { ...result, [exclusive]: result[limit] };
  }
  return result;
}

/** Ajv's validator for an export. */
export function judge(exported, target = "draft-2020-12") {
  const ajv = target === "openapi-3.0" ? withoutFlags : target === "draft-07" ? older : modern;
  const schema = JSON.parse(JSON.stringify(exported), withNumericLimits);
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (data) => validate(data) === true;
}
