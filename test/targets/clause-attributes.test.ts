import { describe, expect, it } from "vitest";
import { genSampleData } from "../../src/api/sample/index.js";
import { loose } from "../support/validate.js";
import { judge, metaErrors, targets } from "./json-schema/support.js";

const big = ["int*", { min: 10 }];
const absent = { default: 1, "default.on": "absent" };
const having = (key: string) => ["hash*", { req_keys: [key] }];
const schemas = {
  rest: ["hash*", { keys: { id: "str*" }, "keys.rest": big }],
  restAndPatterns: ["hash*", { re_keys: { "^x": "bool*" }, "keys.rest": big }],
  exclusive: ["any*", { of: [big, ["int*", { max: 20 }]], "of.exclusive": true }],
  exclusiveKeys: ["any*", { of: [..."abcde"].map(having), "of.exclusive": true }],
  between: ["array*", { of: "int*", exists: big, "exists.between": [2, 3] }],
  many: ["array*", { exists: big, "exists.between": [12, null] }],
  none: ["hash*", { of: "int*", exists: big, "exists.between": [null, 0] }],
  quarters: ["num*", { multiple_of: 0.25, between: [-3, 3] }],
  wholeMultiple: ["int*", { multiple_of: 2.5 }],
  absent: ["hash*", { keys: { a: ["int", absent], b: ["int*", absent] } }],
};

describe.each(Object.entries(schemas))("%s", (name, schema) => {
  const validate = loose.genValidator(schema, { strict: true });
  const drawn = (invalid: boolean): unknown[] =>
    genSampleData(schema as never, { count: 40, seed: 1, invalid, strict: true });

  it("has valid and invalid samples", () => {
    expect([drawn(false).every(validate), drawn(true).some(validate)]).toEqual([true, false]);
    expect(new Set(drawn(false).map((value) => JSON.stringify(value))).size).toBeGreaterThan(5);
  });

  it.each(targets)("is exported to %s exactly, or refused", (target) => {
    const needsCounts = target !== "draft-2020-12" && (name === "between" || name === "many");
    if (needsCounts || (target === "openapi-3.0" && name === "restAndPatterns"))
      return void expect(() => loose.toJsonSchema(schema, { target })).toThrow(/cannot express/);
    const exported = loose.toJsonSchema(schema, { target });
    const values = JSON.parse(JSON.stringify([...drawn(false), ...drawn(true), { a: null }, { b: null }]));
    expect(metaErrors(exported, target)).toEqual([]);
    expect(values.map(judge(exported, target))).toEqual(values.map((value) => validate(value)));
  });
});

it("draws the near misses that only these clauses have", () => {
  const misses = (schema): any[] => genSampleData(schema, { count: 80, seed: 2, invalid: true, strict: true });
  expect(misses(schemas.exclusive).some((value) => Number.isInteger(value))).toBe(true);
  expect(misses(schemas.between).some((value) => value?.filter?.((one) => one >= 10).length > 3)).toBe(true);
  expect(() => genSampleData(["num*", { multiple_of: 0.3, between: [0.4, 0.5] }])).toThrow(/no multiple/);
});

it("exports an exclusive union with a part left out as anyOf", () => {
  const schema = ["any*", { of: [["int*", { check: "$_ > 5" }], big], "of.exclusive": true }];
  expect(Object.keys(loose.toJsonSchema(schema, { unrepresentable: "ignore" }))).toEqual(["$schema", "anyOf"]);
});

it.each([
  ["rest", "each other key: integer"],
  ["exclusive", "exactly one of these"],
  ["between", "between 2 and 3 elements: integer"],
  ["many", "at least 12 elements: integer"],
  ["quarters", "must be a multiple of 0.25"],
  ["absent", "b: integer, optional, must not be null, defaults to 1 if missing"],
])("describes %s", (name, words) => {
  expect(loose.describeSchema(schemas[name])).toContain(words);
});
