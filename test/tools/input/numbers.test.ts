import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formats, readOne } from "../../../src/tools/input/index.js";
import { losesDigits } from "../../../src/tools/input/numbers.js";

// These inputs are JSON, which every format but TOML can read.
describe.each(formats.filter((format) => format !== "toml"))("in %s", (format) => {
  test.each([
    ["1.10", 1.1],
    ["1e3", 1000],
    ["0.1", 0.1],
    ["-0", -0],
    ["0e-999", 0],
    ["0.10000000000000001", 0.1],
    ["1.000000000000000056e-01", 0.1],
    ["1.00000000000000000000000", 1],
    ["9007199254740992", 2 ** 53],
    ["100000000000000000000000", 1e23],
    ["4.9e-324", Number.MIN_VALUE],
    ["1.7976931348623157e308", Number.MAX_VALUE],
    ["2.9802322387695312e-08", 2 ** -25],
    ["1.0000076293945312", 1 + 2 ** -17],
    ["8.0000152587890625", 8 + 2 ** -16],
    ["8.000015258789062", 8 + 2 ** -16],
  ])("%s is read", (literal, value) => {
    expect(readOne({ text: `[${literal}]`, format }).value).toEqual([value]);
  });

  test.each([
    ["9007199254740993", "would lose digits"],
    ["-9007199254740993.0", "would lose digits"],
    ["9.007199254740993e15", "would lose digits"],
    ["1152921504606846976", "would lose digits"],
    ["0.1234567890123456789012", "would lose digits"],
    ["1.0000000000000000001", "would lose digits"],
    [`0.${"3".repeat(200)}`, "would lose digits"],
    ["3e-324", "would lose digits"],
    ["1e400", "is too large and would be read as Infinity"],
    ["-1E+400", "is too large and would be read as -Infinity"],
    ["1e-400", "is too small and would be read as 0"],
  ])("%s is refused", (literal, fault) => {
    expect(() => readOne({ text: `\n[1, ${literal}]`, format })).toThrow(`<inline>:2:5: This number ${fault}.`);
  });
});

test.each(["json5", "yaml"] as const)("hexadecimal numbers are checked in %s", (format) => {
  expect(readOne({ text: "0x1fffffffffffff", format }).value).toBe(2 ** 53 - 1);
  expect(() => readOne({ text: "0x20000000000001", format })).toThrow("1:1: This number would lose digits");
});

test("the usual ways to print a double lose nothing", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) =>
      [String(value), value.toPrecision(17), value.toExponential(18)].every((text) => !losesDigits(text, value)),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
