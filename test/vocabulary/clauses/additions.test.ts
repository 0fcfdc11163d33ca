import { describe, expect, it } from "vitest";
import { createSah, genValidator } from "../../../src/index.js";

const check = (schema, data, options = {}) => genValidator(schema, { returnType: "obj", ...options })(data);
const faults = (schema, data, options?) =>
  check(schema, data, options).errors.map(({ path, message }) => `${path.join(".")}: ${message}`);

describe("keys.rest", () => {
  const schema = ["hash*", { keys: { id: "str" }, re_keys: { "^x-": "bool" }, "keys.rest": "int*" }];
  it("applies to the keys that nothing names", () => {
    expect(check(schema, { id: "a", "x-on": "yes", size: "3" }).value).toEqual({ id: "a", "x-on": true, size: 3 });
    expect(check(schema, { size: "big" }).errors).toMatchObject([{ path: ["size"], schemaPath: "#/keys.rest" }]);
  });
  it("stands alone", () =>
    expect(faults(["hash", { "keys.rest": "int" }], { a: "x" })).toEqual(["a: Not of type integer"]));
  it("refuses to go with strip", () =>
    expect(() => check(["hash", { "keys.rest": "int", "keys.strip": true }], {})).toThrow(/cannot go with/));
});

describe("of.exclusive", () => {
  const one = (...of) => ["any*", { of, "of.exclusive": true }];
  const schema = one(["int", { min: 5 }], ["int", { div_by: 2 }]);
  it.each([
    [2, true],
    [5, true],
    [6, false],
    [3, false],
    ["2", true],
    ["6", false],
  ])("judges %j", (data, valid) => {
    for (const returnType of ["bool+val", "str+val"])
      expect([true, ""].includes(genValidator(schema, { returnType })(data)[0])).toBe(valid);
    expect(check(schema, data).valid).toBe(valid);
  });
  it("says that several accept", () =>
    expect(faults(schema, 6)).toEqual([": Must meet only one of the alternatives, but meets several"]));
  it("prefers the branch that needs no reading", () => expect(check(one("int", "str"), "1").value).toBe("1"));
  it("counts a branch that is listed twice", () => expect(check(one("email", "email"), "a@b.co").valid).toBe(false));
  it("is not met while a branch is in doubt", () => {
    const down = () => {
      throw new Error("Down");
    };
    const { genValidator } = createSah({ clauses: { down } });
    expect(genValidator(one("int", ["int", { down: 1 }]))(1)).toBe(false);
    expect(genValidator(one("int", ["int", { down: 1 }]), { returnType: "str" })(1)).toBe("Down");
  });
});

it.each([
  [[2, 3], [1, 1], true],
  [[2, 3], [1, "x"], false],
  [[2, 3], [1, 1, 1, 1], false],
  [[null, 1], [], true],
  [[2, null], [1, 1, 1, 1], true],
])("exists.between %j judges %j", (between, data, valid) =>
  expect(check(["array", { exists: "int*", "exists.between": between }], data).valid).toBe(valid),
);

it.each([
  ["num", 19.99, 0.01, true],
  ["num", 0.3, 0.1, true],
  ["num", 0.1 + 0.2, 0.1, false],
  ["num", -4.5, 1.5, true],
  ["num", 1e308, 0.5, true],
  ["num", 1e308, 0.123456789, false],
  ["num", 3e-30, 1e-30, true],
  ["float", Infinity, 1, false],
  ["int", 7, 2, false],
  ["bigint", 10n ** 30n + 1n, 10, false],
])("as %s, %s is a multiple of %s: %s", (type, data, step, valid) =>
  expect(check([type, { multiple_of: step }], data).valid).toBe(valid),
);

it("lets a program's own multiple_of hide the built-in one", () =>
  expect(createSah({ clauses: { multiple_of: () => true } }).genValidator(["int", { multiple_of: 2 }])(3)).toBe(true));

describe("default.on", () => {
  const record = (inner) => ["hash", { keys: { a: inner } }];
  it("fills a missing key and keeps null", () => {
    const schema = record(["int", { default: 1, "default.on": "absent" }]);
    expect([check(schema, {}).value, check(schema, { a: null }).value]).toEqual([{ a: 1 }, { a: null }]);
  });
  it("refuses null under a star", () =>
    expect(check(record(["int*", { default: 1, "default.on": "absent" }]), { a: null }).valid).toBe(false));
  it("can fill in null", () =>
    expect(check(record(["int", { default: null, "default.on": "absent" }]), {}).value).toEqual({ a: null }));
});

it("gives a name with notes the errors of its own place", () => {
  const sah = createSah({ schemas: { pet: ["hash", { keys: { age: "int" } }] } });
  const validate = sah.genValidator(["array", { of: ["pet", { summary: "A pet" }] }], { returnType: "obj" });
  expect(validate([1, { age: "x" }]).errors.map(({ schemaPath }) => schemaPath)).toEqual(["#/of", "pet#/keys/age"]);
});
