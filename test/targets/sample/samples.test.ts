import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import * as typed from "../../../src/api/sample/index.js";
import { SchemaError } from "../../../src/index.js";
import { schemasWithData } from "../../support/schemas.js";
import { check, loose } from "../../support/validate.js";

const { arbitrary, genSampleData, sampleOverview }: any = typed;

const refusedAmong = (values, schema, options = {}) =>
  values.filter((value) => !loose.genValidator(schema, options)(value));
const parameter = (type, clauses) => [type, { ...clauses, tags: ["data-parameter"] }];
const record = (keys) => ["hash*", { keys, "keys.req": true }];
const user = record({ name: ["str*", { min_len: 1 }], age: ["int*", { between: [0, 130] }] });

describe("genSampleData", () => {
  it.each(Object.keys(portableSchemas))("gives 100 valid samples of %s", (name) => {
    const samples = genSampleData(name, { count: 100 });
    expect(samples).toHaveLength(100);
    expect(refusedAmong(samples, name)).toEqual([]);
    expect(samples).not.toContain(null);
  });

  it("gives 100 valid samples of any random schema that is known to accept something", () => {
    let satisfiable = 0;
    const runs = 200 * Number(process.env.PROPERTY_SCALE ?? 1);
    const property = fc.property(schemasWithData, ([schema, values]) => {
      if (!values.some((value) => value !== null && check(schema, value, { strict: true }).valid)) return;
      satisfiable++;
      const samples = genSampleData(schema, { count: 100 });
      expect([samples.length, refusedAmong(samples, schema)]).toEqual([100, []]);
    });
    fc.assert(property, { seed: 8, numRuns: runs });
    expect(satisfiable).toBeGreaterThan(runs / 3);
  });

  it("gives the same samples for the same seed, and others for another", () => {
    expect(genSampleData(user, { seed: "a" })).toEqual(genSampleData(user, { seed: "a" }));
    expect(genSampleData(user, { seed: "a" })).not.toEqual(genSampleData(user, { seed: "b" }));
  });

  it("draws on examples", () => {
    expect(genSampleData(["str*", { examples: ["Jakarta"] }], { count: 20 })).toContain("Jakarta");
  });

  it.each([
    [["int*", { between: [1e9, 2e9], mod: [99991, 7] }]],
    [["str*", { match: "^[A-Z]{3}-\\d{4}$" }]],
    [["str*", { match: "^[ab]+$", len: 40, has: "abba" }]],
    [["array*", { of: ["int*", { between: [1, 30] }], uniq: 1, len: 30 }]],
    [["hash*", { re_keys: { "^x-\\d{5}$": "bool*" }, min_len: 4 }]],
    ["isbn13*"],
  ])("builds varied values of %j, which luck would not find", (schema) => {
    const samples = genSampleData(schema, { count: 20 });
    expect(refusedAmong(samples, schema)).toEqual([]);
    expect(new Set(samples.map((sample) => JSON.stringify(sample))).size).toBeGreaterThan(15);
  });

  it("ends a recursive schema of an instance", () => {
    const sah = loose.createSah({ schemas: { tree: record({ kids: ["array*", { of: "tree" }] }) } });
    expect(genSampleData("tree", { sah, count: 50 }).every(sah.genValidator("tree"))).toBe(true);
  });

  it("gives near misses: each is refused, for one reason", () => {
    const misses = genSampleData(user, { invalid: true, count: 50 });
    expect(misses.map((miss) => check(user, miss).errors.length)).toEqual(Array(50).fill(1));
    expect(misses.map((miss) => miss?.age)).toContain(131);
  });

  it.each([
    [
      record({ a: ["int*", { min: 5, max: 4 }] }),
      "At keys.a: Cannot make a sample: no integer is at least 5 and at most 4.",
    ],
    [["str*", { len: 3, match: "^a+$", has: "b" }], "no text was found"],
    [["array*", { of: "bool*", uniq: 1, min_len: 3 }], "too few distinct values"],
    [["str*", { min_len: 1e6 }], "the limit is 100,000"],
  ])("says why %j has no sample", (schema, message) => {
    expect(() => genSampleData(schema)).toThrow(SchemaError);
    expect(() => genSampleData(schema)).toThrow(message);
  });
});

describe("data parameters", () => {
  const shirt = record({ size: parameter("str*", { in: ["s", "m"] }), qty: parameter("int*", { between: [1, 3] }) });

  it("are fixed by params, read laxly, while the rest vary", () => {
    const samples = genSampleData(shirt, { params: { qty: "2" }, count: 20 });
    expect(new Set(samples.map(({ size, qty }) => JSON.stringify([size, qty])))).toEqual(
      new Set(['["s",2]', '["m",2]']),
    );
  });

  it("give an overview of every combination", () => {
    expect(sampleOverview(shirt).map(({ size, qty }) => size + qty)).toEqual(["s1", "s2", "s3", "m1", "m2", "m3"]);
  });

  it.each([
    [() => genSampleData(shirt, { params: { siz: "m" } }), 'Did you mean "size"?'],
    [() => genSampleData(shirt, { params: { size: "x" } }), 'cannot be "x"'],
    [() => genSampleData(record({ a: parameter("int*", { min: 1 }) })), "must be bounded"],
    [() => genSampleData(record({ a: parameter("array*", {}) })), "must be of a simple type"],
    [() => sampleOverview(record({ a: parameter("int*", { between: [0, 1000] }) })), "more than 1,000 combinations"],
  ])("are refused when wrong (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("arbitrary", () => {
  const list = ["array*", { of: ["int*", { min: 10, div_by: 5 }], min_len: 2 }];

  it("shrinks to the simplest failure, through valid values only", () => {
    const tried = [];
    const property = fc.property(arbitrary(list), (numbers: number[]) => {
      tried.push(numbers);
      return numbers.every((number) => number < 100);
    });
    expect(fc.check(property, { seed: 1 }).counterexample[0].toSorted()).toEqual([10, 100]);
    expect(refusedAmong(tried, list)).toEqual([]);
  });

  it("reaches the ends of a range, and nil where it is allowed", () => {
    const values = fc.sample(arbitrary(["int", { between: [0, 1e6] }]), { seed: 1, numRuns: 300 });
    expect(values).toEqual(expect.arrayContaining([0, 1e6, null]));
  });

  it("gives only refused values with invalid", () => {
    expect(refusedAmong(fc.sample(arbitrary(user, { invalid: true }), { seed: 1, numRuns: 100 }), user)).toHaveLength(
      100,
    );
  });
});
