import fc from "fast-check";
import { expect, it } from "vitest";
import { Rx } from "../../../src/api/rx/index.js";
import { outline } from "./support.js";

const isHash = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isWithin = (size, { min = -Infinity, max = Infinity } = {}) => size >= min && size <= max;
const kinds = {
  nil: (value) => value === null,
  def: (value) => value !== null,
  one: (value) => typeof value !== "object",
  int: Number.isInteger,
  str: (value) => typeof value === "string",
  arr: Array.isArray,
  seq: Array.isArray,
  map: isHash,
  rec: isHash,
};

/** Rx as its specification words it, with real copies for `rest` and `tail`. `offset` is where a tail began. */
function model(schema, value, data: unknown[] = [], check: unknown[] = [], offset = 0): string[] {
  const type = schema.type.slice(2);
  const failIf = (fails, error) => (fails ? [`${error} @${data.join(".")} #${check.join(".")}`] : []);
  const member = (inner, key, ...steps) =>
    model(inner, value[key], [...data, typeof key === "number" ? key + offset : key], [...check, ...steps]);
  if (kinds[type] && !kinds[type](value)) return failIf(true, "type");
  const branches = schema.of?.map((inner, index) => model(inner, value, data, [...check, "of", index], offset));
  const { contents, required = {}, optional = {}, rest, tail } = schema;
  switch (type) {
    case "any":
      return failIf(
        branches?.every(({ length }) => length > 0),
        "none",
      );
    case "all":
      return branches.flat();
    case "int":
      return [
        ...failIf(!isWithin(value, schema.range), "range"),
        ...failIf((schema.value ?? value) !== value, "value"),
      ].slice(0, 1);
    case "arr":
      return [
        ...failIf(!isWithin(value.length, schema.length), "size"),
        ...value.flatMap((_, index) => member(contents, index, "contents")),
      ];
    case "map":
      return Object.keys(value)
        .sort()
        .flatMap((key) => member(schema.values, key, "values"));
    case "seq": {
      const more = value.slice(contents.length);
      return [
        ...failIf(value.length < contents.length, "size"),
        ...contents.slice(0, value.length).flatMap((inner, index) => member(inner, index, "contents", index)),
        ...(tail && more.length > 0
          ? model(tail, more, data, [...check, "tail"], offset + contents.length)
          : failIf(more.length > 0, "size")),
      ];
    }
    case "rec": {
      const named = { ...required, ...optional };
      const more = Object.entries(value).filter(([key]) => !(key in named));
      const field = (key) =>
        key in value
          ? member(named[key], key, key in required ? "required" : "optional", key)
          : failIf(key in required, "missing");
      return [
        ...failIf(!rest && more.length > 0, "unexpected"),
        ...Object.keys(named).sort().flatMap(field),
        ...(rest && more.length > 0 ? model(rest, Object.fromEntries(more), data, [...check, "rest"]) : []),
      ];
    }
    default:
      return failIf(type === "fail", "fail");
  }
}

const small = fc.integer({ min: 0, max: 3 });
const range = fc.record({ min: small, max: small }, { requiredKeys: [] });
const typed = (type, parameters = {}, ...needed) =>
  fc.record<any>({ type: fc.constant(`//${type}`), ...parameters }, { requiredKeys: ["type", ...needed] });
const hashOf = (keys, values) => fc.dictionary(fc.constantFrom(...keys), values, { maxKeys: 3, noNullPrototype: true });
const leaf = fc.oneof(
  ...["nil", "def", "one", "str", "any", "fail"].map((type) => typed(type)),
  typed("int", { range, value: small }),
);

function above(inner) {
  const of = fc.array(inner, { minLength: 1, maxLength: 3 });
  return fc.oneof(
    leaf,
    typed("any", { of }, "of"),
    typed("all", { of }, "of"),
    typed("arr", { contents: inner, length: range }, "contents"),
    typed("map", { values: inner }, "values"),
    typed("seq", { contents: fc.array(leaf, { maxLength: 2 }), tail: inner }, "contents"),
    typed("rec", { required: hashOf(["c", "a"], leaf), optional: hashOf(["d", "b"], inner), rest: inner }),
  );
}

const around = (inner) => fc.oneof(scalar, fc.array(inner, { maxLength: 4 }), hashOf([..."abcde"], inner));
const scalar = fc.oneof(small, fc.constantFrom(null, "x", true));

it("reports what a direct reading of Rx reports, in the same order", () => {
  const rx = new Rx({ sortKeys: true });
  const seen = new Set();
  const samples = fc.array(around(around(scalar)), { minLength: 10, maxLength: 10 });
  const property = fc.property(above(above(above(leaf))), samples, (schema, values) => {
    const compiled = rx.makeSchema(schema);
    for (const value of values) {
      const expected = model(schema, value);
      expect(outline(schema, value, { makeSchema: () => compiled } as unknown as Rx)).toEqual(expected);
      seen.add(expected[0]?.split(" ")[0] ?? "valid");
    }
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
  expect([...seen].sort()).toEqual("fail missing none range size type unexpected valid value".split(" "));
});
