import { expect, it } from "vitest";
import { fromJsonSchema, genJsonSchemaValidator } from "../../../src/api/json-schema/index.js";
import { SchemaError } from "../../../src/index.js";
import { integer, issuesOf, object, text } from "./support.js";

const cat = object({ kind: { const: "cat" }, lives: integer }, { required: ["kind"] });
const dog = object({ kind: { const: "dog" }, bark: text }, { required: ["kind"] });
const pets = { oneOf: [{ $ref: "#/$defs/cat" }, { $ref: "#/$defs/dog" }], $defs: { cat, dog } };

it.each<[keywords: object, data: unknown]>([
  [{ type: "string" }, 1],
  [{ type: "string" }, null],
  [{ type: ["string", "integer"] }, true],
  [{ const: 1 }, 2],
  [{ const: null }, 2],
  [{ enum: ["a", 1] }, 2],
  [{ minimum: 1 }, 0],
  [{ maximum: 1 }, 2],
  [{ exclusiveMinimum: 1 }, 1],
  [{ exclusiveMaximum: 1 }, 1],
  [{ multipleOf: 2 }, 1],
  [{ minLength: 1 }, ""],
  [{ maxLength: 0 }, "a"],
  [{ pattern: "a" }, "b"],
  [{ format: "date" }, "b"],
  [{ minItems: 1 }, []],
  [{ maxItems: 0 }, [1]],
  [{ uniqueItems: true }, [1, 1]],
  [{ items: false }, [1]],
  [{ unevaluatedItems: false }, [1]],
  [{ contains: text }, [1]],
  [{ minProperties: 1 }, {}],
  [{ maxProperties: 0 }, { a: 1 }],
  [{ required: ["a"] }, {}],
  [{ additionalProperties: false }, { a: 1 }],
  [{ unevaluatedProperties: false }, { a: 1 }],
  [{ not: text }, "a"],
  [{ anyOf: [text, integer] }, true],
  [{ oneOf: [integer, { minimum: 1 }] }, 2],
])("%j refuses %j once, at the keyword", (keywords, data) => {
  const [keyword] = Object.keys(keywords);
  const places = (document, options?) => issuesOf(document, data, options).map((issue) => issue.split(" ")[1]);
  expect(places(keywords)).toEqual([`#/${keyword}`]);
  expect(places({ $ref: "#/$defs/a~1b", $defs: { "a/b": keywords } })).toEqual([`#/$defs/a~1b/${keyword}`]);
  const uri = "https://example.com/other.json";
  expect(places({ $ref: uri }, { refs: { [uri]: keywords } })).toEqual([`${uri}#/${keyword}`]);
});

it.each<[document: unknown, data: unknown, issue: string]>([
  [object({ a: text }), { a: null }, "/a #/properties/a/type Must not be null"],
  [object({ a: false }), { a: 1 }, "/a #/properties/a No value is accepted here"],
  [object({ a: text }, { additionalProperties: false }), { b: 1 }, "/b #/additionalProperties Key is not allowed"],
  [object({ a: text }, { additionalProperties: text }), { b: 1 }, "/b #/additionalProperties/type Not of type text"],
  [{ patternProperties: { "^a": text } }, { a: 1 }, "/a #/patternProperties/^a/type Not of type text"],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, "/ab #/propertyNames/maxLength Length must be at most 1"],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, "/b #/dependentRequired/a Required but not specified"],
  [
    { dependentSchemas: { a: object({ b: text }) } },
    { a: 1, b: 1 },
    "/b #/dependentSchemas/a/properties/b/type Not of type text",
  ],
  [{ prefixItems: [integer, text] }, [1, 1], "/1 #/prefixItems/1/type Not of type text"],
  [{ prefixItems: [integer], items: text }, [1, 1], "/1 #/items/type Not of type text"],
  [{ if: text, then: { minLength: 2 }, else: integer }, "a", "/ #/then/minLength Length must be at least 2"],
  [{ if: text, then: { minLength: 2 }, else: integer }, true, "/ #/else/type Not of type integer"],
  [{ allOf: [integer, { minimum: 1 }] }, 0, "/ #/allOf/1/minimum Must be at least 1"],
  [{ anyOf: [text, object({ a: text })] }, { a: 1 }, "/a #/anyOf/1/properties/a/type Not of type text"],
  [{ oneOf: [cat, dog] }, { kind: "dog", bark: 1 }, "/bark #/oneOf/1/properties/bark/type Not of type text"],
  [pets, { kind: "cat", lives: "9" }, "/lives #/$defs/cat/properties/lives/type Not of type integer"],
  [pets, { kind: "cow" }, '/ #/oneOf Must be a hash whose key "kind" is "cat" or "dog"'],
  [{ ...pets, unevaluatedProperties: false }, { kind: "cat", z: 1 }, "/z #/unevaluatedProperties Key is not allowed"],
])("%j explains %j", (document, data, issue) => {
  expect(issuesOf(document, data)).toEqual([issue]);
});

const nested = (depth) => (depth === 0 ? true : { items: nested(depth - 1) });

it.each<[message: string, document: unknown, options?: object]>([
  ['At #/items/$ref: The reference "#/nope" leads nowhere.', { items: { $ref: "#/nope" } }],
  ['At #/$ref: The reference leads to the unknown document "a.json".', { $ref: "a.json" }],
  ["At #: The schema refers to itself", { $ref: "#" }],
  [
    "At #/$defs/a: The schema refers to itself",
    { $ref: "#/$defs/a", $defs: { a: { anyOf: [{ $ref: "#/$defs/a" }] } } },
  ],
  ['At #/pattern: Invalid pattern: Unmatched "("', { pattern: "(" }],
  ["At #/patternProperties/[: Invalid pattern", { patternProperties: { "[": true } }],
  ['At #/minLength: "minLength" must be an integer from 0 up, not -1.', { minLength: -1 }],
  ['At #/type: "type" must be one of', { type: "text" }],
  ['At #/properties/a/required: "required" must be a list of names', object({ a: { required: true } })],
  ["At #/properties/a: A schema is an object, true or false, not null.", object({ a: null })],
  ['in draft 2020-12 a list of them is "prefixItems"', { items: [text] }],
  [
    'At a.json#/multipleOf: "multipleOf" must be a number above 0',
    { $ref: "a.json" },
    { refs: { "a.json": { multipleOf: 0 } } },
  ],
  ['At #/$schema: The meta-schema "urn:own" is unknown.', { $schema: "urn:own" }],
  ["At #/openapi: OpenAPI", { openapi: "2.0" }],
  ["nested more than 400 levels deep", nested(401)],
  ['The option "draft" must be one of', true, { draft: "draft-03" }],
])("refuses a document: %s", (message, document, options?) => {
  for (const read of [fromJsonSchema, genJsonSchemaValidator]) {
    expect(() => read(document, options)).toThrow(SchemaError);
    expect(() => read(document, options)).toThrow(message);
  }
});
