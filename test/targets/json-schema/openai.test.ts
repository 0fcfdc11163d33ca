import fc from "fast-check";
import { expect, it } from "vitest";
import { schemasWithData } from "../../support/schemas.js";
import { loose } from "../../support/validate.js";
import { judge } from "./support.js";

const byType = {
  string: "pattern format minLength maxLength enum",
  number: "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf enum",
  integer: "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf enum",
  boolean: "enum",
  array: "items minItems maxItems",
  object: "properties required additionalProperties $defs",
  null: "",
};

/** Holds a schema to "Supported schemas" in OpenAI's guide to structured outputs. */
function expectSupported(json): void {
  const { title, description, type, ...others } = json;
  if (json.$ref) expect(Object.keys(json)).toEqual(["$ref"]);
  else if (json.anyOf) expect([type, Object.keys(others)]).toEqual([undefined, ["anyOf"]]);
  else expect(byType[[type].flat()[0]].split(" ")).toEqual(expect.arrayContaining(Object.keys(others)));
  if ([type].flat().includes("object"))
    expect([json.required, json.additionalProperties]).toEqual([Object.keys(json.properties), false]);
  if ([type].flat().includes("array")) expectSupported(json.items);
  if (json.format) expect(json.format).toMatch(/^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/);
  for (const inner of [json.properties, json.$defs, json.anyOf].flatMap((some) => Object.values(some ?? {})))
    expectSupported(inner);
}

const under = (schema: unknown) => ["hash*", { keys: { value: schema } }];
const exported = (schema: unknown, options = {}, sah = loose) =>
  sah.toJsonSchema(schema, { target: "openai", ...options });

it("requires every key, with null for those that can be null", () => {
  const keys = { name: "str*", unit: ["str", { in: ["C", "F"], default: "C" }], mail: "email" };
  const json = exported(["hash", { keys, "keys.restrict": false }]);
  expectSupported(json);
  expect(json).toMatchObject({
    type: "object",
    properties: {
      name: { type: "string" },
      unit: { type: ["string", "null"], enum: ["C", "F", null] },
      mail: { type: ["string", "null"], format: "email" },
    },
  });
});

it("merges all, and refers to named schemas", () => {
  const part = (keys) => ["hash*", { keys, "keys.restrict": false }];
  const schemas = {
    base: part({ id: "int*" }),
    tree: ["all", { of: ["base", part({ next: ["tree", { summary: "More" }] })] }],
  };
  const json = exported("tree", {}, loose.createSah({ schemas }));
  expectSupported(json);
  expect(json.properties).toEqual({
    id: { type: "integer" },
    next: { description: "More", anyOf: [{ $ref: "#/$defs/tree" }, { type: "null" }] },
  });
  expect(json.$defs.tree.required).toEqual(["id", "next"]);
});

const many = (count: number, length = 1): string[] =>
  Array.from({ length: count }, (_, index) => `${index}`.padEnd(length, "x"));

it.each([
  ["str*", /only a hash at the top/],
  [["any", { of: [under("int"), under("str")] }], /only a hash at the top/],
  [under(["array", { of: "int", uniq: true }]), /cannot express uniqueItems for OpenAI, at \$\.value/],
  [under(["hash", { of: "int" }]), /cannot express free keys/],
  [many(10).reduce(under, under("int")), /at most 10 levels/],
  [["hash", { keys: Object.fromEntries(many(5001).map((key) => [key, "int"])) }], /at most 5,000 keys/],
  [under(["str*", { in: many(1001) }]), /at most 1,000 listed values/],
  [under(["str*", { in: many(251, 60) }]), /at most 15,000 characters/],
  [under(["str*", { in: many(200, 601) }]), /at most 120,000 characters/],
])("refuses what OpenAI would: case %#", (schema, message) => {
  expect(() => exported(schema)).toThrow(message);
});

it("writes only what is supported, and lets the model write only what is valid", () => {
  let accepted = 0;
  const property = fc.property(schemasWithData, ([inner, values]) => {
    const schema = under(inner);
    let json: unknown;
    try {
      expectSupported(exported(schema, { unrepresentable: "ignore" }));
      json = exported(schema);
    } catch (error) {
      if (error.name === "SchemaError" && /cannot express|no hash meets/.test(error.message)) return;
      throw error;
    }
    // Ajv passes over a key called __proto__.
    if (JSON.stringify(schema).includes("__proto__")) return;
    const [mayWrite, validate] = [judge(json), loose.genValidator(schema, { strict: true })];
    const answers = JSON.parse(JSON.stringify([...values, null].map((value) => ({ value })))).filter(mayWrite);
    accepted += answers.length;
    expect(answers.filter((answer) => !validate(answer))).toEqual([]);
  });
  fc.assert(property, { seed: 13, numRuns: 300 * Number(process.env.PROPERTY_SCALE ?? 1) });
  expect(accepted).toBeGreaterThan(200);
});
