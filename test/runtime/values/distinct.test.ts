import fc from "fast-check";
import { expect, it } from "vitest";
import { allDistinct } from "../../../src/runtime/values/distinct.js";
import { deepEqual } from "../../../src/runtime/values/equality.js";

const leaf = fc.constantFrom(0, -0, 1, 1.5, NaN, "1", "", null, undefined, true, 1n, 2n, new Date(0), new Date(0), /a/);
const deeply = (value) => [[[[[[[[[value]]]]]]]]];
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    leaf,
    leaf.map(deeply),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("value")),
  ),
}));

it("allDistinct agrees with comparing every pair", () => {
  fc.assert(
    fc.property(fc.array(value, { maxLength: 8 }), (members) => {
      const repeats = members.some((one, index) => members.slice(0, index).some((other) => deepEqual(one, other)));
      expect(allDistinct(members, 1000)).toBe(!repeats);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
