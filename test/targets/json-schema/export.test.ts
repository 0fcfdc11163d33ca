import { describe, expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { examplesOf } from "../../../scripts/schema-examples.js";
import { SchemaError } from "../../../src/index.js";
import { accepts, loose } from "../../support/validate.js";
import { judge, metaErrors, targets } from "./support.js";

function exported(schema, options = {}, sah = loose) {
  const { $schema: _, ...rest } = sah.toJsonSchema(schema, options);
  return rest;
}

const role = ["str*", { in: ["admin", "member"], default: "member" }];
const user = ["hash*", { summary: "A member", keys: { name: ["str*", { min_len: 1 }], role }, "keys.req": true }];

it.each([
  ["int", { type: ["integer", "null"] }],
  ["uint8*", { type: "integer", minimum: 0, maximum: 255 }],
  [["num*", { xmin: 0, max: 1 }], { type: "number", exclusiveMinimum: 0, maximum: 1 }],
  [["int*", { div_by: 3, "!in": [3, 6] }], { type: "integer", multipleOf: 3, not: { enum: [3, 6] } }],
  [["int*", { min: 1, "min.err_level": "warn" }], { type: "integer" }],
  [["str*", { match: "(?i)\\Aab\\z" }], { type: "string", pattern: "^[aA][bB]$" }],
  [["str*", { has: "a." }], { type: "string", pattern: "a\\." }],
  [["str*", { prefilters: ["Str::trim"], min_len: 1 }], { type: "string", pattern: "\\S" }],
  [["array*", { uniq: 1, has: 1 }], { type: "array", uniqueItems: true, contains: { const: 1 } }],
  [["array*", { elems: ["int*"] }], { type: "array", prefixItems: [{ type: "integer" }] }],
  [["hash*", { dep_any: ["a", ["b"]] }], { type: "object", dependentRequired: { a: ["b"] } }],
  [["any*", { of: ["int*", "str*"] }], { anyOf: [{ type: "integer" }, { type: "string" }] }],
  [
    ["int*", { caption: "N", examples: [1, { value: 2 }, { value: "x", valid: false }] }],
    { title: "N", type: "integer", examples: [1, 2] },
  ],
])("writes %j plainly", (schema, expected) => {
  expect(exported(schema)).toEqual(expected);
});

it("lets a key with a default be absent or null in the input, and neither in the output", () => {
  expect(exported(user)).toEqual({
    description: "A member",
    type: "object",
    properties: {
      name: { type: "string", minLength: 1 },
      role: { type: ["string", "null"], enum: ["admin", "member", null], default: "member" },
    },
    required: ["name"],
    additionalProperties: false,
  });
  const { properties, required } = exported(user, { io: "output" });
  expect(properties.role).toEqual({ type: "string", enum: ["admin", "member"], default: "member" });
  expect(required).toEqual(["name", "role"]);
});

it("writes each target's own keywords", () => {
  const positive = ["num", { xmin: 0 }];
  expect(loose.toJsonSchema(positive, { target: "openapi-3.0" })).toEqual({
    type: "number",
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
  });
  expect(loose.toJsonSchema(["array*", { elems: ["int*"] }], { target: "draft-07" })).toEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "array",
    items: [{ type: "integer" }],
  });
});

it.each([
  ["draft-2020-12", "#/$defs/shop::tree"],
  ["draft-07", "#/definitions/shop::tree"],
  ["openapi-3.0", "#/components/schemas/shop.tree"],
])("%s refers to a recursive name as %s", (target, $ref) => {
  const sah = loose.createSah({ schemas: { "shop::tree": ["array", { of: "shop::tree*" }] } });
  const document = sah.toJsonSchema("shop::tree*", { target });
  expect(document.items).toEqual({ $ref });
  expect([[[], [[]]], [[[1]]]].map(judge(document, target))).toEqual([true, false]);
});

describe("what JSON Schema cannot say", () => {
  it.each([
    [{ check: "$_ > 1" }, "int*", ["keys", "a", "check"], { type: "integer" }],
    [{ mod: [3, 1] }, "int*", ["keys", "a", "mod"], { type: "integer" }],
    [{}, "date*", ["keys", "a"], { type: "string", format: "date-time" }],
  ])("%j on %s is an error with its place, or is left out", (clauses, type, path, looser) => {
    const schema = ["hash*", { keys: { a: [type, clauses] } }];
    expect(() => exported(schema)).toThrow(expect.objectContaining({ name: "SchemaError", path }));
    expect(exported(schema, { unrepresentable: "ignore" }).properties.a).toEqual(looser);
  });

  it("is left out with the whole of its negation, which would otherwise refuse good data", () => {
    const schema = ["int*", { "!clset": { min: 5, check: "$_ > 9" } }];
    expect(exported(schema, { unrepresentable: "ignore" })).toEqual({ type: "integer" });
  });
});

it("is every validator's Standard JSON Schema", () => {
  const { input, output } = loose.genValidator(user)["~standard"].jsonSchema;
  expect(input({ target: "draft-07" })).toEqual(loose.toJsonSchema(user, { target: "draft-07" }));
  expect(output({ target: "draft-2020-12" })).toEqual(loose.toJsonSchema(user, { io: "output" }));
  expect(() => input({ target: "draft-04" })).toThrow(SchemaError);
  const date = loose.genValidator("date*")["~standard"].jsonSchema;
  expect(date.input({ target: "openapi-3.0", libraryOptions: { unrepresentable: "ignore" } }).format).toBe("date-time");
});

it.each(targets)(
  "in %s, the portable schemas are well formed, and those that are exact judge their examples",
  (target) => {
    let exact = 0;
    for (const [name, definition] of Object.entries(portableSchemas)) {
      const loosest = loose.toJsonSchema(name, { target, unrepresentable: "ignore" });
      expect([name, metaErrors(loosest, target)]).toEqual([name, []]);
      try {
        loose.toJsonSchema(name, { target });
      } catch (error) {
        expect(error.message).toMatch(/cannot express/);
        continue;
      }
      exact++;
      const isValid = judge(loosest, target);
      for (const { value } of examplesOf(definition)) {
        const json = JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)));
        expect([name, json, isValid(json)]).toEqual([name, json, accepts(name, json, { strict: true })]);
      }
    }
    expect(exact).toBeGreaterThan(50);
  },
);
