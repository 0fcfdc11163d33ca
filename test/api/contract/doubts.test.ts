import assert from "node:assert/strict";
import { describe, expect, it } from "vitest";
import { forCases, restartIds } from "../../support/cases/index.js";
import { accepts, check, explain, loose, parse } from "../../support/validate.js";

const { createSah, js } = loose;
const down = () => {
  throw new Error("Database down");
};
const ways = {
  throws: [down, /^Database down$/],
  rejects: [() => Promise.reject(new Error("Late")), /gave a promise/],
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
  "gives a thenable": [() => ({ then: down }), /gave a promise/],
} as const;
const instanceWith = (run) =>
  createSah({
    clauses: { banned: run, inTemplate: { holds: ({ data }) => js`!${run}(${data})` } },
    filters: { lookUp: run },
    coerceRules: { lookUp: run },
    defaultRules: { lookUp: run },
    functions: { look_up: run },
  });
const uses = [
  { banned: 1 },
  { inTemplate: 1 },
  { check: "look_up($_)" },
  { check_each_elem: "look_up($_)" },
  { "min_len=": "look_up($_)" },
  { prefilters: ["lookUp"] },
  { postfilters: ["lookUp"] },
  { "x.coerce_rules": ["lookUp"] },
];

describe.each(Object.entries(ways))("a user's function that %s", (_, [run, message]) => {
  const sah = instanceWith(run);

  it.each(uses)("is an error under every negation, operator and condition: %j", (use) => {
    const inner = ["str", use];
    for (const clauses of [
      use,
      { "!clset": use },
      { clset: [use], "clset.op": "none" },
      { "!clset": { "!clset": use } },
      { "clset|": [use, {}] },
      { if: [use, true, true] },
      { if: [inner, false] },
      { if: [["any", { of: [inner, "int"] }], false] },
      { "!exists": inner },
      { "!each_elem": inner },
    ]) {
      expect(accepts(["str", clauses], "a", {}, sah)).toBe(false);
      expect(check(["hash", { keys: { a: ["str", clauses] } }], { a: "a" }, {}, sah).errors[0].message).toMatch(
        message,
      );
    }
  });

  it.each([{ "x.default_value_rules": ["lookUp"] }, { "default=": "look_up()" }])("gives no default: %j", (use) => {
    expect(explain(["any", use], null, {}, sah)).toMatch(message);
    expect(accepts(["hash", { "!keys": { a: ["any", use] } }], {}, {}, sah)).toBe(false);
  });

  it("leaves a union to its other branches, and a warning a warning", () => {
    expect(accepts(["any", { of: [["str", { banned: 1 }], "str"] }], "a", {}, sah)).toBe(true);
    expect(accepts(["str", { "!clset": { banned: 1 }, "clset.err_level": "warn" }], "a", {}, sah)).toBe(true);
  });
});

it.each([...uses, { "x.default_value_rules": ["lookUp"] }])("refuses an async function at compile time: %j", (use) => {
  const sah = instanceWith(async () => true);
  expect(() => sah.genValidator(["str", use])).toThrow(/^At .*is an async function.*async: true/);
});

it("does not let a negation undo a getter that throws", () => {
  const data = Object.defineProperty({}, "size", { get: down });
  expect(explain(["hash", { "!check": "$_['size'] > 9" }], data)).toBe("Could not be read");
});

it("asks a user's function once for a value in a union", () => {
  const asked: unknown[] = [];
  const sah = createSah({ clauses: { noted: (value) => void asked.push(value) } });
  expect(() => parse(["any", { of: [["int", { noted: 1 }], "bool"] }], 5, {}, sah)).toThrow("noted");
  expect(asked).toEqual([5]);
});

it("never makes invalid data valid, wherever the function stands in a generated schema", () => {
  let broken = 0;
  forCases(80, {}, ({ seed, definitions, schema, options, values }) => {
    const [run] = Object.values(ways)[seed % 3];
    let calls = 0;
    const failing = () => {
      calls++;
      return run();
    };
    const { starts_with, unlike } = definitions.clauses;
    const clauses = {
      starts_with: { ...starts_with, run: failing },
      unlike: { argument: unlike.argument, run: failing },
    };
    const faulty = createSah({ ...definitions, clauses, functions: { distance: failing } });
    const negation = ["all", { "!of": [schema] }];
    for (const one of [schema, negation]) {
      const [sound, doubting] = [createSah(definitions), faulty].map((sah) => sah.genValidator(one, options));
      for (const data of values) {
        const before = calls;
        const [passes, isValid] = [doubting, sound].map((validate) => {
          restartIds();
          return validate(data);
        });
        assert.ok(!passes || isValid);
        broken += Number(calls > before);
      }
    }
  });
  expect(broken).toBeGreaterThan(100);
});
