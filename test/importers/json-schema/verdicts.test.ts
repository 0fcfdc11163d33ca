import { describe, expect, it } from "vitest";
import { fromJsonSchema, genJsonSchemaValidator } from "../../../src/api/json-schema/index.js";
import { frozen, integer, issuesOf, object, text } from "./support.js";

const own = (key, value) => Object.fromEntries([[key, value]]);

it.each<[document: unknown, valid: unknown, invalid: unknown, options?: object]>([
  [{ pattern: "^\\_[\\w-.]+$" }, "_a-.", "_a b"],
  [{ pattern: "^{a}]$" }, "{a}]", "a"],
  [{ pattern: "^\\p{L}.$" }, "é😀", "1a"],
  [{ pattern: "^a$" }, "a", "a\n"],
  [{ patternProperties: { "^\\@": integer } }, { "@a": 1 }, { "@a": "1" }],
  [{ ...text, maxLength: 1e30 }, "a", 1],
  [{ minItems: 2 ** 63 }, "a", []],
  [{ required: ["a", "a"] }, { a: null }, {}],
  [{ type: ["string", "string"], enum: ["a", "a", 1] }, "a", 1],
  [{ multipleOf: 0.01 }, 19.99, 19.999],
  [{ $schema: "https://json-schema.org/draft-07/schema", items: [text] }, ["a", 1], [1]],
  [{ $schema: "https://example.com/own", items: [text] }, ["a", 1], [1], { draft: "draft-07" }],
  [{ minimum: 1, exclusiveMinimum: true }, 2, 1, { draft: "draft-04" }],
  [{ contains: { const: 1 } }, [1], [2], { draft: "draft-04" }],
  [{ ...integer }, "1", "a", { strict: false }],
  [{ $ref: "http://json-schema.org/draft-07/schema#" }, text, { type: 1 }],
  [{ $ref: "urn:a" }, 1, "a", { refs: { "a.json": { $id: "urn:a", ...integer }, "unread.json": { type: 1 } } }],
])("%j takes %j and not %j", (document, valid, invalid, options?) => {
  const isValid = genJsonSchemaValidator(document, options);
  expect([isValid(valid), isValid(invalid)]).toEqual([true, false]);
});

it.each(["__proto__", "constructor", "toString"])("takes %s for a key like any other", (key) => {
  const document = object(own(key, integer), { required: [key], additionalProperties: false });
  expect(issuesOf(document, own(key, 1))).toEqual([]);
  expect(issuesOf(document, own(key, "a"))).toEqual([`/${key} #/properties/${key}/type Not of type integer`]);
  expect(issuesOf(document, {})).toEqual([`/${key} #/required Required but not specified`]);
  expect(issuesOf({ dependentRequired: own(key, ["a"]) }, {})).toEqual([]);
  expect(issuesOf({ const: own(key, 1) }, {})).toHaveLength(1);
  expect(JSON.stringify(fromJsonSchema(own(key, 1)).schema)).toBe(`["any",{"x.json_schema":{"${key}":1}}]`);
  const fill = genJsonSchemaValidator(object(own(key, { default: { a: 1 } })), { defaults: true, returnType: "val" });
  expect(JSON.stringify(fill({}))).toBe(`{"${key}":{"a":1}}`);
});

describe("defaults", () => {
  const filler = (document) => genJsonSchemaValidator<any, "val">(document, { defaults: true, returnType: "val" });
  const $defs = { a: { ...text, default: "far" } };

  it.each<[document: unknown, data: unknown, filled: unknown]>([
    [object({ a: { default: { b: 1 } } }), {}, { a: { b: 1 } }],
    [object({ a: { default: "x" } }), { a: null }, { a: null }],
    [object({ a: { default: null } }), {}, { a: null }],
    [object({ a: object({ b: { default: 1 } }, { default: {} }) }, { required: ["a"] }), {}, { a: { b: 1 } }],
    [object({ a: object({ b: { default: 1 } }) }), {}, {}],
    [
      object({ a: { $ref: "#/$defs/a" }, b: { $ref: "#/$defs/a", default: "near" } }, { $defs }),
      {},
      { a: "far", b: "near" },
    ],
    [object({ a: { ...text, default: null }, b: { ...text, default: 3 } }), {}, {}],
    [{ allOf: [object({ a: { default: 1 } }), object({ b: { default: 2 } })] }, {}, { a: 1, b: 2 }],
    [{ anyOf: [object({ a: { default: 1 } }), text] }, {}, {}],
    [{ items: object({ a: { default: 1 } }) }, [{}], [{ a: 1 }]],
  ])("%j makes %j into %j", (document, data, filled) => {
    expect(filler(document)(frozen(data))).toEqual(filled);
  });

  it("are fresh each time", () => {
    const fill = filler(object({ a: { default: [] } }));
    fill({}).a.push(1);
    expect(fill({})).toEqual({ a: [] });
  });

  it("are off unless asked for", () => {
    expect(genJsonSchemaValidator(object({ a: { default: 1 } }), { returnType: "val" })({})).toEqual({});
  });
});

describe("OpenAPI", () => {
  const api = (openapi, schemas) => ({ openapi, paths: {}, components: { schemas } });
  const Name = { $ref: "#/components/schemas/Name" };

  it("3.0 has nullable and the exclusive limits of draft 4", () => {
    const Size = { ...integer, minimum: 0, exclusiveMinimum: true, nullable: true };
    const { schemas } = fromJsonSchema(api("3.0.3", { Name: text, Size }));
    expect(schemas).toEqual({ Name: "str*", Size: ["int", { xmin: 0 }] });
  });

  it.each([
    ["3.0.3", true],
    ["3.1.0", false],
  ])("%s: whether nullable lets a reference be null", (version, verdict) => {
    const document = api(version, { Name: text, Nick: { allOf: [Name], nullable: true } });
    const isValid = genJsonSchemaValidator({ ...document, $ref: "#/components/schemas/Nick" });
    expect([isValid("a"), isValid(1), isValid(null)]).toEqual([true, false, verdict]);
  });

  it("3.1 is draft 2020-12, and errors point into the document", () => {
    const document = api("3.1.0", { Name: text, Pair: { prefixItems: [Name] } });
    expect(issuesOf({ ...document, $ref: "#/components/schemas/Pair" }, [1])).toEqual([
      "/0 #/components/schemas/Name/type Not of type text",
    ]);
  });

  it("is no schema itself", () => {
    expect(() => genJsonSchemaValidator(api("3.1.0", { Name: text }))).toThrow('$ref: "#/components/schemas/Name"');
  });
});
