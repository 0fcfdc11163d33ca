import fc from "fast-check";
import { expect, it } from "vitest";
import { engineOf } from "../../../src/api/create-sah.js";
import { functionOf } from "../../../src/compiler/evaluate.js";
import { createSah, genValidator } from "../../../src/index.js";
import { schemasWithData } from "../../support/schemas.js";

// The other property tests have users' rules in most schemas, and those keep a plan from being walked or deferred.
const names = ["a", "b", "cc", "toString", "__proto__", "x1", "x2", "long name", ..."defghijklmn"];
const scalars = fc.constantFrom<[unknown, unknown[]]>(
  ["int*", [1, "2", 1.5]],
  [
    ["str", { min_len: 1, default: "x" }],
    ["a", "", 5],
  ],
  ["bool", [true, "no?"]],
);
const attributes = fc.constantFrom(
  {},
  { "keys.restrict": 0 },
  { "keys.restrict": 0 },
  { "keys.restrict": 0, "keys.req": 1 },
  { "keys.strip": 1 },
  { "keys.rest": "int*" },
  { req_keys: ["a"], "keys.restrict": 0 },
  { re_keys: { "^x": ["any", { "!is": 1 }] }, min_len: 1 },
  { each_key: ["str", { max_len: 2 }], "keys.restrict": 0 },
);

/** A hash of some of `members`, with documents that have a few of its keys. */
function hashOf(members, most) {
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...names), members), {
    selector: ([key]) => key,
    maxLength: most,
    size: "max",
  });
  const picks = fc.array(fc.array(fc.tuple(fc.nat(20), fc.nat(5)), { maxLength: 4 }), { minLength: 8, maxLength: 8 });
  return fc.tuple(fields, attributes, picks).map(([entries, own, lists]: any) => {
    const keys = Object.fromEntries(entries.map(([key, [schema]]) => [key, schema]));
    const member = ([which, turn]) => {
      const [key, [, values]] = (which > 0 && entries[which % entries.length]) || ["x9", [0, [1, "a", undefined]]];
      return [key, [...values, null][turn % (values.length + 1)]];
    };
    return [["hash*", { keys, ...own }], lists.map((list) => Object.fromEntries(list.map(member)))];
  });
}

const cases = fc.oneof(
  hashOf(fc.oneof(scalars, hashOf(scalars, 2)), 2),
  hashOf(fc.oneof(scalars, scalars, schemasWithData, hashOf(scalars, 16)), 16),
);

it("walks, lean tests and deferred parts change no result", () => {
  const engine = engineOf();
  const seen = { true: 0, false: 0 };
  const property = fc.property(cases, fc.boolean(), ([schema, documents]: any, strict) => {
    for (const returnType of ["bool", "obj"] as const) {
      const [optimized, plain]: any = [undefined, []].map((passes) => {
        const compilation = engine.begin({ ...engine.defaults, strict });
        return functionOf(compilation.plan(compilation.resolve(schema)), returnType, compilation, { passes });
      });
      for (const data of [
        ...documents,
        Object.create(documents[0]),
        Object.assign(Object.create(null), documents[1]),
      ]) {
        const [result, expected] = [optimized(data), plain(data)];
        if (returnType === "bool") seen[expected]++;
        if (expected.valid === false) expect(result.errors).toEqual(expected.errors);
        else expect(result).toEqual(expected);
      }
    }
  });
  fc.assert(property, { seed: 14, numRuns: 120 * Number(process.env.PROPERTY_SCALE ?? 1) });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(150);
});

it.each([
  ["a lean test", { id: "int*" }],
  ["a walk", { id: "int*", a: "int", b: "int", c: "int" }],
])("%s takes no key from a polluted prototype", (_, keys) => {
  const check = genValidator(["hash*", { keys, "keys.req": true, "keys.restrict": false }]);
  expect(check({ id: 1 })).toBe(true);
  Object.assign(Object.prototype, { id: 1 });
  let verdict: boolean;
  try {
    verdict = check({});
  } finally {
    Reflect.deleteProperty(Object.prototype, "id");
  }
  expect(verdict).toBe(false);
});

it("forgets between validations what it remembered of overlapping branches", () => {
  const branch = (key) => ["hash*", { keys: { next: "node", [key]: "int*" }, req_keys: [key] }];
  const schemas = { node: ["any", { of: [branch("a"), branch("b")] }] };
  const check = createSah({ schemas }).genValidator("node" as string);
  const last = { b: 1 as unknown };
  const chain = Array.from({ length: 60 }).reduce((next) => ({ next, b: 1 }), last);
  expect(check(chain)).toBe(true);
  last.b = "one";
  expect(check(chain)).toBe(false);
});

it.each([1, 26, 27, 64, 65, 128, 129, 257])(
  "a record of %i keys gets the right verdicts, however it is closed",
  (width) => {
    const names = Array.from({ length: width }, (_, index) => `k${index}`);
    const [keys, good] = ["int*", 1].map((value) => Object.fromEntries(names.map((name) => [name, value])));
    for (const clauses of [{}, { "keys.restrict": false }, { "keys.strip": true }, { "keys.rest": "str*" }])
      for (const required of [true, false]) {
        const inner = ["hash*", { keys, "keys.req": required, ...clauses }];
        const check = genValidator(["hash*", { keys: { inner }, "keys.restrict": false }] as unknown);
        const verdicts = [good, { ...good, [names.at(-1)]: "x" }, {}].map((data) => check({ inner: data }));
        expect(verdicts).toEqual([true, false, !required]);
      }
  },
);
