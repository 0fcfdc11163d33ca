import { describe, expect, it } from "vitest";
import { accepts, faults, parse } from "../../support/validate.js";

describe.each([64, 65, 128, 129])("a hash of %i keys", (width) => {
  const hashOf = (make) => Object.fromEntries(Array.from({ length: width }, (_, index) => [`k${index}`, make(index)]));
  const keys = { ...hashOf(() => "int*"), k1: ["int", { default: 1 }] };
  const whole = hashOf((index) => index);
  const { k0: _, k1, ...rest } = whole;

  it("refuses an unknown key, also in the place of a missing one", () => {
    const schema = ["hash", { keys }];
    expect([whole, rest, { ...whole, extra: undefined }].map((data) => accepts(schema, data))).not.toContain(false);
    for (const data of [whole, rest, { k1, ...rest }]) {
      expect(accepts(schema, { ...data, extra: 1 })).toBe(false);
      expect(faults(schema, { ...data, extra: 1 })).toEqual([[["extra"], "keys"]]);
    }
  });

  it("is stripped and converted, and is left alone if nothing changes", () => {
    const schema = ["hash", { keys, "keys.strip": true }];
    expect(parse(schema, { ...rest, k0: "0", extra: 1 })).toStrictEqual(whole);
    expect(parse(schema, { ...rest, extra: 1 })).toStrictEqual({ k1, ...rest });
    expect(parse(schema, whole)).toBe(whole);
  });
});
