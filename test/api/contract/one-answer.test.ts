import assert from "node:assert/strict";
import { describe, expect, it } from "vitest";
import { anyKeys, contentOf, forCases, restartIds } from "../../support/cases/index.js";
import { accepts, check, explain, faults, loose, parse } from "../../support/validate.js";

const { createSah, js, toJsonSchema } = loose;

describe("the getters of an instance", () => {
  class Person {
    id = "1";
    get age() {
      return "old";
    }
  }
  const open = (keys) => ["hash", { keys, "keys.restrict": false }];

  it.each([
    ["hash", { keys: { id: "int", ...anyKeys(1, 70), age: "int" } }],
    ["hash", { keys: { age: "int", ...anyKeys(1, 200), id: "int" }, "keys.strip": true }],
    ["all", { of: [open({ id: "int" }), open({ age: "int" })] }],
    ["hash", { each_value: "int", if: [true, { keys: { id: "any", age: "int" } }] }],
    ["hash", { keys: { id: "int" }, check: "$_['age'] ne 'old'" }],
  ])("are checked after another key is converted, in schema %#", (...schema) => {
    expect(accepts(schema, new Person())).toBe(false);
  });

  it.each([0, 70, 200])("are in the final value beside %i more keys", (count) => {
    const keys = { age: "str", ...anyKeys(1, count), id: "int" };
    for (const strip of [false, true])
      expect(parse(["hash", { keys, "keys.strip": strip }], new Person())).toEqual({ id: 1, age: "old" });
  });

  it("are read by expressions", () => {
    const small = ["obj*", { isa: "File", check: "$_['size'] <= 1000 && $_['type'] eq 'text/plain'" }];
    const file = (size) => new File(["a".repeat(size)], "a.txt", { type: "text/plain" });
    expect([accepts(small, file(1000)), accepts(small, file(5000))]).toEqual([true, false]);
  });
});

describe("a key that a filter makes undefined", () => {
  const sah = createSah({ filters: { blank: { filter: ({ data }) => js`${data} === "" ? undefined : ${data}` } } });
  const number = ["int", { prefilters: ["blank"] }];

  it.each([
    { keys: { n: number } },
    { keys: { n: number }, "keys.restrict": false },
    { keys: { n: ["any", { of: [number] }] }, "keys.restrict": false },
    { re_keys: { n: number } },
    { each_value: ["str", { postfilters: ["blank"] }] },
  ])("is dropped, and then missing: %j", (clauses) => {
    expect(parse(["hash", clauses], { n: "" }, {}, sah)).toStrictEqual({});
    expect(accepts(["hash", { ...clauses, req_keys: ["n"] }], { n: "" }, {}, sah)).toBe(false);
  });
});

describe("one object in two places of a recursive union", () => {
  let last = 0;
  const id = ["int", { "x.default_value_rules": ["next"] }];
  const branch = (key) => ["hash*", { keys: { id, left: "tree", right: "tree", [key]: "int" } }];
  const sah = createSah({
    defaultRules: { next: () => ++last },
    schemas: { tree: ["any", { of: ["a", "b"].map(branch) }] },
  });
  const shared = { left: { left: {} } };

  it("gets an id for each", () => {
    const { left, right } = parse("tree", { left: shared, right: shared }, {}, sah);
    expect(new Set([left.id, right.id, left.left.id, right.left.id]).size).toBe(4);
  });

  it("is too deep where it lies deep", () => {
    const data = { left: shared, right: { right: { right: shared } } };
    expect([5, 6].map((maxDepth) => accepts("tree", data, { maxDepth }, sah))).toEqual([false, true]);
  });
});

describe("what was compiled before", () => {
  const reversed = (value) => {
    if (Array.isArray(value)) return value.map(reversed);
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value).map(([key, member]) => [key, reversed(member)]);
    return Object.fromEntries(entries.reverse());
  };
  const textOf = (sah, schema, options, data) => {
    restartIds();
    return JSON.stringify(check(schema, data, options, sah));
  };

  it.each([
    [["int", { default: 1, clset: { default: 2 } }], null],
    [["str", { prefilters: ["Str::upcase"], clset: { prefilters: ["Str::downcase"] } }], "aB"],
    [["hash", { req_keys: ["a"], req_all: ["b"] }], {}],
    [["hash", { clause: ["keys", { a: "int", b: "int" }] }], { a: "x", b: "x" }],
    [["array", { default: ["x", { a: 1, b: 2 }] }], null],
    [["posint", { "merge.add.min": 5, "merge.normal.min": 2 }], 3],
    [["any", { of: [["int", { max: 1, div_by: 2 }], "array"] }], "x"],
  ])("has no bearing on %j", (schema, data) => {
    const used = createSah();
    textOf(used, reversed(schema), {}, data);
    expect(textOf(used, schema, {}, data)).toBe(textOf(createSah(), schema, {}, data));
  });

  it("has no bearing on generated schemas", () => {
    const reorder = (schema) =>
      Array.isArray(schema) ? [schema[0], Object.fromEntries(Object.entries(schema[1] ?? {}).reverse())] : schema;
    forCases(40, {}, ({ definitions, schema, options, values }) => {
      const [used, fresh] = [createSah(definitions), createSah(definitions)];
      for (const other of [reversed(schema), reorder(schema)])
        used.genValidator(other, { ...options, returnType: "obj" });
      for (const data of values)
        assert.equal(textOf(used, schema, options, data), textOf(fresh, schema, options, data));
    });
  });
});

it("gives the same results for a schema of any width", () => {
  const widened = (value) => {
    if (Array.isArray(value)) return value.map(widened);
    if (typeof value !== "object" || value === null) return value;
    const copy = Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, /^(default|is|in)$/.test(key) ? member : widened(member)]),
    );
    const isKeys = Object.hasOwn(copy, "keys") && !Array.isArray(copy.keys);
    return isKeys ? { ...copy, keys: { ...copy.keys, ...anyKeys(1000, 1070) } } : copy;
  };
  forCases(40, {}, ({ definitions, schema, options, values }) => {
    const [narrow, wide] = [schema, widened(schema)].map((one) =>
      createSah(definitions).genValidator(one, { ...options, returnType: "obj" }),
    );
    const outcome = (validate, data) => {
      restartIds();
      const { valid, value, errors } = validate(data);
      return valid ? contentOf(value) : errors.map(({ path, clause }) => [path, clause]);
    };
    for (const data of values) assert.deepEqual(outcome(wide, data), outcome(narrow, data));
  });
});

describe("a default", () => {
  it.each([
    [["date", { default: "2030-01-01" }], new Date("2030-01-01")],
    [["int*", { default: "80" }], 80],
    [["int*", { "default=": "'8' . int(rand(1))" }], 80],
    [["hash", { keys: { n: "int" }, default: { n: "1" } }], { n: 1 }],
    [["any", { of: ["int"], default: "1" }], 1],
  ])("is read laxly under strict, and data is not: %j", (schema, value) => {
    expect(parse(["hash", { keys: { a: schema } }], {}, { strict: true })).toEqual({ a: value });
    expect(accepts(schema, schema[1].default ?? "80", { strict: true })).toBe(false);
  });

  it("is exported as data would have to give it", () => {
    const { properties, required } = toJsonSchema([
      "hash*",
      { keys: { port: ["int*", { default: "80" }] }, "keys.req": 1 },
    ]);
    expect([properties.port.default, required]).toEqual([80, undefined]);
  });
});

describe("errors", () => {
  it("give each missing key its own place", () => {
    const { errors } = check(["hash", { keys: { from: "email*", to: "email*" }, "keys.req": 1 }], {});
    expect(errors.map(({ schemaPath }) => schemaPath)).toEqual(["#/keys/from/req", "#/keys/to/req"]);
  });

  const address = ["email*", { ".err_msg": "Enter your address" }];
  it.each([
    [address, "x"],
    [address, null],
    [["int", { if: [true, { min: 5 }], ".err_msg": "Enter your address" }], 1],
    [["hash", { keys: { a: address }, "keys.req": 1 }], {}],
    [["hash", { keys: { a: address }, req_keys: ["a"], ".err_msg": "Other" }], {}],
    [["hash", { keys: { a: address }, if: [true, { req_keys: ["a"] }] }], {}],
  ])("have the words of .err_msg: %j", (schema, data) => {
    expect(explain(schema, data)).toMatch(/^(a: )?Enter your address$/);
  });

  it("put the length before a pattern, which does not run on too long a text if it could stall", () => {
    expect(faults(["str", { match: "^a", max_len: 1 }], "bb")).toEqual([
      [[], "max_len"],
      [[], "match"],
    ]);
    const slow = ["str", { if: [true, { match: "^(a+)+\\1$" }], max_len: 9 }];
    expect(faults(slow, `${"a".repeat(99)}!`)).toEqual([[[], "max_len"]]);
    expect(faults(slow, "a!")).toEqual([[[], "match"]]);
  });
});
