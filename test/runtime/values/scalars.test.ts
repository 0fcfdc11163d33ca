import fc from "fast-check";
import { expect, it } from "vitest";
import { readInteger } from "../../../src/runtime/values/scalars.js";

it.each([
  ["0", 0],
  ["-0", 0],
  ["999999999", 999_999_999],
  ["4294967296", 4_294_967_296],
  ["0000000000000000000007", 7],
  ["-9007199254740991", -9_007_199_254_740_991],
  ["9007199254740992", undefined],
  ["", undefined],
  ["1\n", undefined],
])("readInteger reads %j as %s", (text, expected) => {
  expect(readInteger(text)).toBe(expected);
});

it("readInteger agrees with BigInt on text of digits, and refuses all other text", () => {
  const unit = fc.constantFrom(..."01234567890123456789012345678901234567890123456789+-/: .e\u0130");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 18, size: "max" }), (text) => {
      const exact = /^[+-]?[0-9]+$/.test(text) ? Number(BigInt(text)) : NaN;
      expect(readInteger(text)).toBe(Number.isSafeInteger(exact) ? exact : undefined);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
