import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accepts, check, faults, load, loose, parse } from "../../support/validate.js";

const counting = (length) => Array.from({ length }, (_, index) => index);
const bounded = ["array", { of: ["int*", { between: [0, 100] }] }];

describe("a long array of numbers", () => {
  it("has a fault found at every index, whatever its length", () => {
    for (const length of [31, 32, 33, 47, 48, 49]) {
      expect(accepts(bounded, counting(length))).toBe(true);
      for (const index of counting(length)) {
        expect(accepts(bounded, counting(length).with(index, 101))).toBe(false);
        expect(faults(bounded, counting(length).with(index, 0.5))).toEqual([[[index], "type"]]);
      }
    }
  });

  it("has text read, and holes refused or filled", () => {
    const holed = counting(50);
    delete holed[20];
    expect(parse(bounded, counting(50).with(20, "20" as any))).toEqual(counting(50));
    expect(faults(bounded, holed)).toEqual([[[20], "req"]]);
    expect(parse(["array", { of: ["int", { default: 20 }] }], holed)).toEqual(counting(50));
  });

  it("gives what its elements give one by one, also as source code", () => {
    const element = fc.tuple(
      fc.constantFrom("int", "int*", "num", "num*", "float*"),
      fc.constantFrom({}, { default: 3 }, { forbidden: 1 }, { max: 5, "max.err_level": "warn" }, { "!is": 7 }),
    );
    const odd = fc.tuple(fc.nat(39), fc.constantFrom(null, undefined, "2", "x", 7, 0.5, NaN, [1]));
    fc.assert(
      fc.property(element, fc.array(odd, { maxLength: 2 }), (of, oddities) => {
        const data = Object.assign(Array(40).fill(1), Object.fromEntries(oddities));
        const each = data.map((value) => check(of, value));
        const where = (kind) => each.flatMap((result, index) => result[kind].map(() => [index]));
        const fromSource = load(loose.compile(["array", { of }], { returnType: "obj" }));
        for (const { value, valid, errors, warnings } of [check(["array", { of }], data), fromSource(data)]) {
          expect(errors.map(({ path }) => path)).toEqual(where("errors"));
          expect(warnings.map(({ path }) => path)).toEqual(where("warnings"));
          if (valid) expect(value).toEqual(each.map((result) => result.value));
        }
      }),
      { seed: 6, numRuns: 200 },
    );
  });
});
