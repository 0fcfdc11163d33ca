import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { engineOf } from "../../../src/api/create-sah.js";
import { functionOf } from "../../../src/compiler/evaluate.js";
import { formatIssue } from "../../../src/runtime/results/report.js";
import { schemasWithData } from "../../support/schemas.js";
import { check, deepFreeze, load, loose } from "../../support/validate.js";

const { compile, genValidator, ValidationError } = loose;
const returnTypes = ["bool", "str", "bool+val", "str+val", "obj", "val"];
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

function holds(numRuns, property) {
  fc.assert(
    fc.property(schemasWithData, fc.boolean(), ([schema, values], strict) => {
      property(deepFreeze(schema), deepFreeze(values), { strict });
    }),
    { seed: 20 + scale, numRuns: numRuns * scale },
  );
}

/** What a validator returns, or the errors that it throws. */
function outcome(validator, data) {
  try {
    return { returned: validator(data) };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return { errors: error.errors };
  }
}

describe("on random schemas and frozen data", () => {
  it("all return types agree, and only val throws", () => {
    const verdicts = { true: 0, false: 0 };
    holds(500, (schema, values, options) => {
      const [bool, str, boolValue, strValue, obj, val] = returnTypes.map((returnType) =>
        genValidator(schema, { returnType, ...options }),
      );
      for (const data of values) {
        const { valid, value, errors } = obj(data);
        const text = valid ? "" : formatIssue(errors[0].path, errors[0].message);
        verdicts[valid]++;
        // A write to frozen input throws, and would be reported like this.
        assert.ok(!errors.some(({ message }) => message === "Could not be read"));
        assert.deepEqual([bool(data), str(data), boolValue(data)[0], strValue(data)[0]], [valid, text, valid, text]);
        assert.deepEqual(outcome(val, data), valid ? { returned: value } : { errors });
        if (valid) assert.deepEqual([boolValue(data)[1], strValue(data)[1]], [value, value]);
      }
    });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
  });

  it("all forms parse, and agree with genValidator", () => {
    let turn = 0;
    holds(300, (schema, values, options) => {
      const returnType = returnTypes[turn++ % returnTypes.length];
      const expected = genValidator(schema, { returnType, ...options });
      for (const form of ["expr", "statements", "sub"]) {
        const validator = load(compile(schema, { form, returnType, ...options }));
        for (const data of values) assert.deepEqual(outcome(validator, data), outcome(expected, data));
      }
    });
  });

  it("optimized code equals plain code", () => {
    holds(400, (schema, values, options) => {
      const engine = engineOf();
      const compilation = engine.begin({ ...engine.defaults, ...options }, true);
      for (const returnType of ["bool", "obj"] as const) {
        const plain = functionOf(compilation.plan(compilation.resolve(schema)), returnType, compilation, {
          passes: [],
        });
        for (const data of values)
          assert.deepEqual(genValidator(schema, { returnType, ...options })(data), plain(data));
      }
    });
  });

  it("a value in which nothing changes comes back itself", () => {
    holds(300, (schema, values, options) => {
      // One clause may undo what another did, as when a default is made and then stripped.
      if (/"all\*?"|strip|postfilters/.test(JSON.stringify(schema))) return;
      for (const data of values) {
        const { valid, value } = check(schema, data, options);
        if (valid && !Object.is(value, data)) assert.notDeepEqual(value, data);
      }
    });
  });

  it("no value of any kind makes a validator throw", () => {
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    const throwing = () => {
      throw new Error("hostile");
    };
    const hostile = [
      revoked.proxy,
      new Proxy([], { get: throwing }),
      Object.defineProperty({}, "a", { get: throwing, enumerable: true }),
      { valueOf: throwing, toString: throwing, a: Symbol("a") },
      { [Symbol.toStringTag]: "Date" },
      Object.create(Date.prototype),
      Object.create(null),
      Symbol("s"),
      1n,
      NaN,
      throwing,
      new Date(NaN),
    ];
    holds(150, (schema, _values, options) => {
      const [bool, obj] = ["bool", "obj"].map((returnType) => genValidator(schema, { returnType, ...options }));
      for (const data of [...hostile, hostile, { a: revoked.proxy, b: 1n }]) {
        assert.equal(typeof bool(data), "boolean");
        assert.equal(typeof obj(data).valid, "boolean");
      }
    });
  });
});
