import { afterEach, describe, expect, it, vi } from "vitest";
import { loose } from "../../support/validate.js";

const { genParamsValidator, SchemaError, ValidationError, validated, withParams } = loose;
const positional = ["str*", ["int*", { default: 10, min: 0 }]];
const named = { name: "str*", age: "int" };

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error as any;
  }
}

afterEach(() => vi.restoreAllMocks());

describe("genParamsValidator", () => {
  it("gives the final positional arguments, with the extra ones", () => {
    const check = genParamsValidator(positional);
    expect([check(Object.freeze(["a"])), check([1, "2", "extra"])]).toEqual([
      ["a", 10],
      ["1", 2, "extra"],
    ]);
  });

  it("takes a missing parameter as nil", () => {
    expect(() => genParamsValidator(positional)([])).toThrow("parameter 1: Required but not specified");
    expect(() => genParamsValidator(named)()).toThrow("parameter name: Required but not specified");
  });

  it("takes an arguments object", () => {
    const check = genParamsValidator(positional);
    function outer(..._values) {
      // biome-ignore lint/complexity/noArguments: that is what is tested
      return check(arguments);
    }
    expect(outer("a")).toEqual(["a", 10]);
  });

  it.each(["ab", 5, {}])("refuses %j in place of the list", (given) => {
    expect(genParamsValidator(["any"], { onInvalid: "bool" })(given)).toBe(false);
  });

  it("refuses an unknown named parameter unless allowExtra", () => {
    expect(genParamsValidator(named, { onInvalid: "str" })({ name: "a", x: 1 })).toBe(
      "parameter x: Key is not allowed",
    );
    expect(genParamsValidator(named, { allowExtra: true })({ name: "a", age: "1", x: 1 })).toEqual({
      name: "a",
      age: 1,
      x: 1,
    });
  });

  it("answers as onInvalid says", () => {
    const answers = (onInvalid) =>
      [["a"], ["a", -1]].map((values) => genParamsValidator(positional, { onInvalid, name: "pad" })(values));
    expect(answers("bool")).toEqual([true, false]);
    expect(answers("str")).toEqual(["", "pad(): parameter 2: Must be at least 0"]);
    for (const onInvalid of ["throw", "croak", "die"]) expect(() => answers(onInvalid)).toThrow(ValidationError);
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    for (const onInvalid of ["warn", "carp"])
      expect(answers(onInvalid)).toEqual([
        ["a", 10],
        ["a", -1],
      ]);
    expect(warn.mock.calls).toEqual(Array(2).fill([expect.stringContaining("Must be at least 0")]));
  });

  it("names the place of a bad schema", () => {
    expect(() => genParamsValidator(["int", "itn"])).toThrow(/^At \[1\]: Unknown type/);
    expect(() => genParamsValidator("int")).toThrow(SchemaError);
  });
});

describe("withParams", () => {
  const repeat = withParams(positional, function repeat(text, times) {
    return text.repeat(times);
  });

  it("passes the final values, and works as a callback", () => {
    expect([repeat(1, "2"), repeat("a").length]).toEqual(["11", 10]);
    expect(["1", "2"].map(withParams(["int"], (value, index) => value + index))).toEqual([1, 3]);
  });

  it("adds no arguments that were not given", () => {
    expect(withParams(["int", "int"], (...values) => values.length)(1)).toBe(1);
  });

  it("names the function and the parameter, and starts the stack at the caller", () => {
    const error = errorOf(function theCaller() {
      repeat("a", -1);
    });
    expect(error.message).toBe("repeat(): parameter 2 (times): Must be at least 0");
    expect(error.errors).toMatchObject([{ path: [1], clause: "min" }]);
    expect(error.stack.split("\n")[1]).toContain("theCaller");
  });

  it("takes named parameters in the first argument", () => {
    const greet = withParams(named, ({ name, age }, suffix) => `${name} ${age + 1}${suffix}`, { name: "greet" });
    expect(greet({ name: "Ayu", age: "1" }, "!")).toBe("Ayu 2!");
    expect(errorOf(() => greet({}))).toMatchObject({
      message: "greet(): parameter name: Required but not specified",
      errors: [{ path: ["name"] }],
    });
  });

  it("keeps this, name and length, and lets the function's own errors through", () => {
    const object = {
      own: withParams([], function () {
        return this;
      }),
    };
    expect([object.own(), repeat.name, repeat.length]).toEqual([object, "repeat", 2]);
    expect(() => withParams(["hash"], () => "a".repeat(-1))({})).toThrow(RangeError);
  });

  it("keeps an async function async, so that it rejects", async () => {
    const double = withParams(["int*"], async (value) => value * 2);
    expect(double.constructor.name).toBe("AsyncFunction");
    await expect(double("2")).resolves.toBe(4);
    await expect(double("x")).rejects.toThrow(ValidationError);
  });

  it("returns the function untouched when disabled", () => {
    expect(withParams(["int*"], errorOf, { disable: true })).toBe(errorOf);
  });
});

describe("validated", () => {
  it("wraps a method", () => {
    const { refund } = {
      refund(this: any, cents) {
        return this.balance - cents;
      },
    };
    const shop = { balance: 5, refund: validated([["int*", { min: 1 }]])(refund, { kind: "method", name: "refund" }) };
    expect(shop.refund("2")).toBe(3);
    expect(() => shop.refund(0)).toThrow("refund(): parameter 1 (cents): Must be at least 1");
  });

  it("says so when it is used as a legacy decorator", () => {
    expect(() => validated([])({}, "refund")).toThrow(/experimentalDecorators/);
  });
});
