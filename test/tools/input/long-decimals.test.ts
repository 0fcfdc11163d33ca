import fc from "fast-check";
import { expect, test } from "vitest";
import { isPrintedDouble } from "../../../src/tools/input/long-decimals.js";
import { losesDigits } from "../../../src/tools/input/numbers.js";

const clears = (literal) => isPrintedDouble(`[${literal}]`, 1, literal.length + 1);

test.each([
  ["0.30000000000000004", true],
  ["-0.10000000000000001", true],
  ["9007199254740992", true],
  ["9007199254740993", false],
  ["0.10000000000000004", false],
  ["1152921504606846976", false],
  ["1e-000000000000000400", false],
])("%s is cleared: %s", (literal, cleared) => {
  expect(clears(literal)).toBe(cleared);
});

test("arithmetic clears nearly every decimal that loses nothing, and no other", () => {
  const decimals = fc.tuple(fc.noBias(fc.bigInt(10n ** 15n, 10n ** 17n)), fc.nat(22)).map(([digits, places]) => {
    const text = String(digits).padStart(places + 1, "0");
    return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
  });
  const literals = fc.sample(decimals, { seed: 5, numRuns: 10_000 });
  const loses = (literal) => losesDigits(literal, Number(literal));
  expect(literals.filter(clears).filter(loses)).toEqual([]);

  const printed = literals.map((literal) => String(Number(literal))).filter((literal) => /^\d+\.\d+$/.test(literal));
  expect(printed.filter(clears).length / printed.length).toBeGreaterThan(0.95);
});
