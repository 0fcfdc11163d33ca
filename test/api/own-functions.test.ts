import { execFileSync } from "node:child_process";
import { describe, expect, it, vi } from "vitest";
import { loose } from "../support/validate.js";

const errorsOf = (schema, data, options = {}) =>
  loose
    .genValidator(schema, { returnType: "obj", ...options })(data)
    .errors.map(({ path, message }) => `${path.join(".")}: ${message}`);
const parse = (schema, data) => loose.genValidator(schema, { returnType: "val" })(data);

describe("a function as check", () => {
  it.each([
    [true, []],
    [false, [": Must pass the check"]],
    [1, [": Must pass the check"]],
    [undefined, [": Must pass the check"]],
    ["", [": Must pass the check"]],
    ["Is taken", [": Is taken"]],
    [Promise.resolve(true), [": Could not be checked: a function gave a promise"]],
  ])("that returns %j", (answer, errors) => {
    const schema = ["str", { check: () => answer }];
    expect(errorsOf(schema, "a")).toEqual(errors);
    expect(loose.genValidator(schema)("a")).toBe(errors.length === 0);
    expect(loose.genValidator(schema, { returnType: "str" })("a")).toBe(errors[0]?.slice(2) ?? "");
  });

  it("gets the final value, and only one that has passed so far", () => {
    const check = vi.fn(() => true);
    const schema = ["array", { of: ["int", { min: 1, check }], check }];
    errorsOf(schema, ["2", 0, "x"]);
    errorsOf(["array", { elems: ["int", ["int", { min: 1, check }]] }], ["x", 0], { maxErrors: 1 });
    expect(check.mock.calls).toEqual([[2]]);
  });

  it("is no pass under a negation when it throws", () => {
    const check = () => {
      throw new Error("Down");
    };
    expect(errorsOf(["str", { "!check": check }], "a")).toEqual([": Down"]);
    expect(errorsOf(["str", { "!check": () => "no" }], "a")).toEqual([]);
  });

  it("is refused if it is async and the validator is not", () => {
    expect(() => loose.genValidator(["str", { check: async () => true }])).toThrow(
      "At check: This is an async function",
    );
  });

  it("has no source form", () => {
    expect(() => loose.compile(["str", { check: () => true }])).toThrow(/plain function.*as an expression/);
  });
});

it("functions serve as filters and default rules, and get the value alone", () => {
  const nothing = () => undefined;
  expect(parse(["str", { prefilters: [(text) => `${text}0`], postfilters: [Number.parseInt, nothing] }], "1")).toBe(10);
  expect(parse(["hash", { keys: { a: ["str", { postfilters: [[nothing, { clears: true }]] }] } }], { a: "" })).toEqual(
    {},
  );
  expect(parse(["int", { "x.default_value_rules": [() => null, () => 7, () => 8] }], null)).toBe(7);
});

it("no function gets nil from a branch, or a value that has failed beside it", () => {
  const [run, cleared] = [vi.fn(() => true), ["str", { postfilters: [[() => undefined, { clears: true }]] }]];
  errorsOf(["any", { of: [cleared], postfilters: [run] }], "a");
  errorsOf(["all", { of: ["int", ["any", { check: run }]] }], "a");
  errorsOf(["array", { of: "int", if: [true, { postfilters: [run] }] }], ["a"]);
  expect(run).not.toHaveBeenCalled();
});

it("the cache tells functions apart, and does not keep them alive", () => {
  const [yes, no] = [() => true, () => false];
  const validatorOf = (check) => loose.genValidator(["int", { check }]);
  expect(validatorOf(yes)).toBe(validatorOf(yes));
  expect([validatorOf(yes)(1), validatorOf(no)(1)]).toEqual([true, false]);
  const program = `import { genValidator } from "sahc";
    const held = (() => { const check = () => true; genValidator(["int", { check }])(1); return new WeakRef(check); })();
    setTimeout(() => { gc(); console.log(held.deref() === undefined); });`;
  const flags = ["--expose-gc", "--input-type=module", "-e", program];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("true\n");
});

describe("rules across fields", () => {
  const keys = { name: ["str*", { min_len: 1 }], password: "str*", confirm: "str*" };
  const same = { check: (user) => user.password === user.confirm || "Differs", "check.err_path": ["confirm"] };
  const user = { name: "", password: "a", confirm: "b" };
  const tooShort = "name: Length must be at least 1";

  it("a function needs all keys, unless check.needs names some", () => {
    expect(errorsOf(["hash", { keys, ...same }], user)).toEqual([tooShort]);
    const needing = ["hash", { keys, "keys.req": true, ...same, "check.needs": ["password", "confirm"] }];
    expect(errorsOf(["array", { of: needing }], [user])).toEqual([`0.${tooShort}`, "0.confirm: Differs"]);
    expect(errorsOf(needing, { name: "a", confirm: "b" })).toEqual(["password: Required but not specified"]);
    expect(loose.genValidator(needing, { returnType: "str" })({ ...user, name: "a" })).toBe("confirm: Differs");
  });

  const order = "$_['from'] < $_['to']";
  it.each([
    { check: order },
    { "check&": [order] },
    { "clset&": [{ check: order }] },
    { if: [true, { check: order }] },
  ])("an expression needs the keys that it reads: %j", (clauses) => {
    const schema = ["hash", { keys: { from: "int", to: "int", other: "int" }, ...clauses }];
    expect(errorsOf(schema, { from: 1, to: "soon" })).toEqual(["to: Not of type integer"]);
    expect(errorsOf(schema, { from: 2, to: 1, other: "x" })).toHaveLength(2);
  });

  it("one check does not hold back the next", () => {
    const schema = ["hash", { keys, ...same, clset: { check: () => "Also", "check.err_path": ["name"] } }];
    expect(errorsOf(schema, { ...user, name: "a" })).toEqual(["name: Also", "confirm: Differs"]);
  });

  it("err_path works on any clause", () => {
    expect(errorsOf(["array", { min_len: 1, "min_len.err_path": [0, "a"] }], [])).toEqual([
      "0.a: Length must be at least 1",
    ]);
    expect(() => errorsOf(["int", { min: 1, "min.err_path": "a" }], 0)).toThrow("Expected a list");
  });
});

it("now() is read at each validation", () => {
  const isAhead = loose.genValidator(["date*", { "min=": "now()" }]);
  const verdictAt = (time) => {
    vi.setSystemTime(new Date(time));
    return isAhead("2030-01-01T00:00:00.500Z");
  };
  try {
    expect([verdictAt("2030-01-01T00:00:00.499Z"), verdictAt("2030-01-01T00:00:00.501Z")]).toEqual([true, false]);
  } finally {
    vi.useRealTimers();
  }
});
