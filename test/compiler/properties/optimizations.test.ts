import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { engineOf } from "../../../src/api/create-sah.js";
import { functionOf } from "../../../src/compiler/evaluate.js";
import { passes } from "../../../src/compiler/optimize/index.js";
import { build, contentOf, forCases, restartIds } from "../../support/cases/index.js";
import { loose } from "../../support/validate.js";

/** A validator that has been through the passes `chosen`, by default all. */
function validatorOf({ definitions, schema, options }, returnType, chosen = undefined) {
  const engine = engineOf(loose.createSah(definitions));
  const compilation = engine.begin({ ...engine.defaults, ...options }, true);
  const plan = compilation.plan(compilation.resolve(schema));
  const validator = functionOf(plan, returnType, compilation, { passes: chosen });
  return (data): any => {
    restartIds();
    return validator(data);
  };
}

/** A branch that fails may use up an id, so where other branches are tried, ids cannot be compared. */
function withOneId(drawn) {
  const defaultRules = { ...drawn.definitions.defaultRules, "Own::next_id": () => 1 };
  return { ...drawn, definitions: { ...drawn.definitions, defaultRules } };
}

/** What is promised of a result. A container's value is promised only if it is valid. */
function promised(result, data) {
  if (typeof result !== "object") return result;
  const { value, ...rest } = Array.isArray(result) ? { valid: result[0], value: result[1] } : result;
  if (!rest.valid && (typeof data === "object" || typeof value === "object")) return rest;
  return { ...rest, value: contentOf(value), isUnchanged: Object.is(value, data) };
}

describe("on wide, deep and recursive schemas with users' rules", () => {
  it("optimized code equals plain code", () => {
    const seen = { valid: 0, invalid: 0, changed: 0 };
    const seedsByPass = new Map(Object.keys(passes).map((name) => [name, new Set()]));
    forCases(200, {}, (given) => {
      const drawn = withOneId(given);
      const counted = Object.entries(passes).map(([name, pass]) => (plan) => {
        const fired = pass(plan);
        if (fired) seedsByPass.get(name).add(drawn.seed);
        return fired;
      });
      // Plain code tries every branch, and so may go too deep in one that cannot take the value.
      const whole = validatorOf(drawn, "obj", []);
      const values = drawn.values.filter((data) => !whole(data).errors.some(({ clause }) => clause === "maxDepth"));
      for (const returnType of ["obj", ["bool", "bool", "str", "bool+val"][drawn.seed % 4]]) {
        const [optimized, plain] = [counted, []].map((chosen) => validatorOf(drawn, returnType, chosen));
        for (const data of values) {
          const expected = promised(plain(data), data);
          assert.deepEqual(promised(optimized(data), data), expected);
          if (returnType !== "obj") continue;
          seen[expected.valid ? "valid" : "invalid"]++;
          seen.changed += Number(expected.valid && !expected.isUnchanged);
        }
      }
    });
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(900);
    expect(seen.changed).toBeGreaterThan(500);
    // A new pass that fails here needs a shape in test/support/cases that meets its precondition.
    for (const [name, seeds] of seedsByPass)
      expect(seeds.size, `cases in which ${name} fired`).toBeGreaterThanOrEqual(10);
  });

  it("a union accepts exactly when some branch does, and gives that branch's value", () => {
    const seen = { true: 0, false: 0 };
    forCases(200, { onlyUnions: true }, (given) => {
      const drawn = withOneId(given);
      // Shrinking may leave a schema that is no union.
      if (!/^any\*?$/.test(drawn.schema[0])) return;
      const union = validatorOf(drawn, ["bool+val", "bool", "obj"][drawn.seed % 3]);
      const branches = drawn.schema[1].of.map((schema) => validatorOf({ ...drawn, schema }, "bool+val"));
      // Nil never reaches the branches.
      for (const data of drawn.values.filter((value) => value !== null && value !== undefined)) {
        const accepted = branches.map((branch) => promised(branch(data), data)).filter(({ valid }) => valid);
        const result = promised(union(data), data);
        const isValid = result.valid ?? result;
        seen[isValid]++;
        assert.equal(isValid, accepted.length > 0);
        if (result.valid) assert.ok(accepted.some(({ value }) => isDeepStrictEqual(value, result.value)));
      }
    });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(600);
  });

  it("a result does not depend on whether equal parts of the data are one object", () => {
    forCases(100, {}, (drawn) => {
      const validator = validatorOf(drawn, "obj");
      for (const draft of drawn.drafts) {
        const [shared, apart] = [build(draft), build(draft, false)].map((data) => promised(validator(data), data));
        assert.deepEqual(shared, apart);
      }
    });
  });
});
