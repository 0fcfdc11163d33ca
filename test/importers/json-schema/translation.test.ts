import { expect, it } from "vitest";
import { fromJsonSchema, genJsonSchemaValidator } from "../../../src/api/json-schema/index.js";
import { createSah } from "../../../src/index.js";
import { draft7, frozen, integer, object, text } from "./support.js";

it.each<[unknown, unknown]>([
  [true, "any"],
  [false, ["any*", { "!ok": 1 }]],
  [{ ...text, minLength: 1 }, ["str*", { min_len: 1 }]],
  [{ type: ["string", "null"] }, "str"],
  [{ anyOf: [text, { type: "null" }] }, "str"],
  [{ type: ["string", "integer"] }, ["any*", { of: ["str*", "int*"] }]],
  [{ oneOf: [text, integer] }, ["any*", { of: ["str*", "int*"], "of.exclusive": true }]],
  [{ enum: ["a", "b"] }, ["str*", { in: ["a", "b"] }]],
  [{ enum: ["a", 1, null] }, ["any", { in: ["a", 1] }]],
  [{ const: 1 }, ["int*", { is: 1 }]],
  [{ ...text, not: { const: "a" } }, ["str*", { "!is": "a" }]],
  [{ type: "number", exclusiveMinimum: 0, multipleOf: 0.5 }, ["num*", { xmin: 0, multiple_of: 0.5 }]],
  [{ ...text, pattern: "^a", format: "email" }, ["str*", { match: "^a", format: "email" }]],
  [{ type: "array", items: text, uniqueItems: true }, ["array*", { of: "str*", uniq: true }]],
  [{ type: "array", prefixItems: [text], items: false }, ["array*", { elems: ["str*"], max_len: 1 }]],
  [object({ a: text }), ["hash*", { keys: { a: "str*" }, "keys.restrict": false }]],
  [
    object({ a: text }, { required: ["a"], additionalProperties: false }),
    ["hash*", { keys: { a: "str*" }, req_keys: ["a"] }],
  ],
  [object({ a: text }, { unevaluatedProperties: integer }), ["hash*", { keys: { a: "str*" }, "keys.rest": "int*" }]],
  [{ type: "object", additionalProperties: integer }, ["hash*", { each_value: "int*" }]],
  [{ type: "object", dependentRequired: { a: ["b"] } }, ["hash*", { if: [{ req_keys: ["a"] }, { req_keys: ["b"] }] }]],
  [
    { ...text, title: "T", description: "D", examples: ["a"] },
    ["str*", { caption: "T", description: "D", examples: ["a"] }],
  ],
])("writes %j as a person would", (document, schema) => {
  expect(fromJsonSchema(frozen(document))).toEqual({ schema, schemas: {} });
});

it.each<[object, object?]>([
  [{ "x-own": 1, default: "a" }],
  [{ format: "unheard-of" }],
  [{ format: "email" }, { formats: false }],
  [{ contentMediaType: "application/json", contentEncoding: "base64" }],
  [{ nullable: true }],
  [{ prefixItems: [false] }, { draft: "draft-07" }],
  [{ title: 3 }],
])("keeps %j as a note", (notes, options?) => {
  expect(fromJsonSchema({ ...text, ...notes }, options).schema).toEqual(["str*", { "x.json_schema": notes }]);
});

it("keeps what an older draft ignores beside a reference as a note", () => {
  const document = { $ref: "#/definitions/a", minLength: 2, definitions: { a: text } };
  expect(fromJsonSchema({ ...document, $schema: draft7 }).schema).toEqual(["a", { "x.json_schema": { minLength: 2 } }]);
  expect(genJsonSchemaValidator({ ...document, $schema: draft7 })("a")).toBe(true);
  expect(genJsonSchemaValidator(document)("a")).toBe(false);
});

it("names a schema that refers to itself", () => {
  expect(fromJsonSchema(object({ next: { $ref: "#" } }, { title: "Node", additionalProperties: false }))).toEqual({
    schema: "Node",
    schemas: { Node: ["hash*", { caption: "Node", keys: { next: "Node" } }] },
  });
});

it("gives each definition a name of its own, however odd its key", () => {
  const keys = ["a b", "a-b", "int", "日本", "", "1st", "é", "constructor", "__proto__", "email", "a/b~"];
  const step = (key) => encodeURIComponent(key.replace("~", "~0").replace("/", "~1"));
  const { schema, schemas } = fromJsonSchema({
    $defs: Object.fromEntries(keys.map((key, index) => [key, { const: index }])),
    prefixItems: keys.map((key) => ({ $ref: `#/$defs/${step(key)}` })),
  });
  expect(Object.keys(schemas).sort().join(" ")).toBe(
    "_1st __proto___2 a_b a_b_2 a_b_3 constructor e email int_ schema schema_2",
  );
  const isValid = createSah({ schemas }).genValidator(schema, { strict: true });
  expect([isValid([...keys.keys()]), isValid([1])]).toEqual([true, false]);
});

it("shares nothing with the document, and changes neither it nor its refs", () => {
  const document = frozen(object({ a: { enum: [[1]], "x-own": [] }, b: { $ref: "b.json" } }, { required: ["a"] }));
  const options = frozen({ refs: { "b.json": { default: {} } }, defaults: true });
  const isFree = (value) =>
    typeof value !== "object" || value === null || (!Object.isFrozen(value) && Object.values(value).every(isFree));
  expect(isFree(fromJsonSchema(document, options))).toBe(true);
  expect(genJsonSchemaValidator(document, options)({ a: [1] })).toBe(true);
});

it("lets an unused faulty definition take nothing, and say why", () => {
  const document = { ...text, $defs: { broken: { $ref: "#/nowhere" } } };
  const description = 'At #/$defs/broken/$ref: The reference "#/nowhere" leads nowhere.';
  expect(fromJsonSchema(document).schemas).toEqual({ broken: ["any*", { description, "!ok": 1 }] });
  expect(genJsonSchemaValidator(document)("a")).toBe(true);
});
