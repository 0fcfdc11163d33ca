import { parse } from "acorn";
import fc from "fast-check";
import { expect, it } from "vitest";
import { portableSchemas } from "../../../schemas/index.js";
import { loose } from "../../support/validate.js";

const patternsIn = (json: unknown): string[] =>
  typeof json !== "object" || json === null
    ? []
    : Object.entries(json).flatMap(([key, inner]) =>
        key === "pattern" && typeof inner === "string" ? [inner] : patternsIn(inner),
      );

const unit = fc.constantFrom(..."ab1 \né😀😎𝐀", "\ud83d", "\ude00");
const texts = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 5, numRuns: 1500 });

/** Holds the patterns for OpenAPI to ECMAScript 5, and to the verdicts of those for JSON Schema. Gives their number. */
function compare(schema: unknown, more: string[] = []): number {
  const [older, newer] = (["openapi-3.0", "draft-07"] as const).map((target) =>
    patternsIn(loose.toJsonSchema(schema, { target, unrepresentable: "ignore" })),
  ) as [string[], string[]];
  for (const source of older) {
    expect(source).not.toMatch(/\\[pPu]\{|\(\?</);
    parse(String(new RegExp(source)), { ecmaVersion: 5 });
  }
  if (older.length !== newer.length) return 0;
  for (const [index, source] of older.entries()) {
    const [own, model] = [new RegExp(source), new RegExp(newer[index] as string, "u")];
    // Without lookbehind, a backreference to half a pair cannot be kept from matching in a whole one.
    const tried = [...texts, ...more].filter((text) => !/\\[1-9]/.test(source) || !/\p{Cs}/u.test(text));
    expect([source, tried.filter((text) => own.test(text) !== model.test(text))]).toEqual([source, []]);
  }
  return older.length;
}

it.each([
  /^.$/u,
  /^.{2,3}$/u,
  /[^a]{2}/u,
  /^[^a]+$/u,
  /^\p{L}+$/u,
  /\P{L}\P{L}/u,
  /^😀+$/u,
  /[😀-😃]b/u,
  /^(?<one>.)\k<one>/u,
  /\ude00/u,
  /\ud83d/u,
  /^\S\W$/u,
])("%s means the same without a flag", (match) => {
  expect(compare(["str*", { match }])).toBe(1);
});

it("writes the whole catalogue's patterns in ECMAScript 5", () => {
  const counts = Object.entries(portableSchemas).map(([name]) => {
    const examples = loose.resolveSchema(name).clauseSets?.flatMap((set) => set.examples ?? []) ?? [];
    const values = examples.map((example) => String(example?.value ?? example));
    return compare(name, [...values, ...values.map((value) => `${value}😀`)]);
  });
  expect(counts.filter(Boolean).length).toBeGreaterThan(50);
  expect(compare("url*", ["https://example.com/😀", "https://例え.jp/a", "https://a.b/\ud83d"])).toBeGreaterThan(0);
});

it("refuses a lookbehind, or leaves it out", () => {
  const schema = ["str*", { "!match": /(?<=a)b/u }];
  expect(() => loose.toJsonSchema(schema, { target: "openapi-3.0" })).toThrow(/cannot express a lookbehind/);
  expect(loose.toJsonSchema(schema, { target: "openapi-3.0", unrepresentable: "ignore" })).toEqual({ type: "string" });
});
