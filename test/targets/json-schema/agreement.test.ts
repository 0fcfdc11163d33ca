import fc from "fast-check";
import { expect, it } from "vitest";
import { SchemaError } from "../../../src/index.js";
import { schemasWithData } from "../../support/schemas.js";
import { loose } from "../../support/validate.js";
import { changingSchemasWithData } from "./changing-schemas.js";
import { judge, metaErrors, targets } from "./support.js";

// Ajv passes over a key called __proto__, and its equality calls one called toString.
const renamed = (value) => JSON.parse(JSON.stringify(value).replace(/__proto__|toString/g, (key) => `${key}2`));
const runs = 250 * Number(process.env.PROPERTY_SCALE ?? 1);

/** Gives a name to each schema under `keys` and `of`, so that references are put to the test too. */
function withNames(root) {
  const schemas = {};
  const name = (schema) => {
    const [type, clauses] = visit(schema);
    const own = `named::n${Object.keys(schemas).length}`;
    schemas[own] = [type.replace("*", ""), clauses];
    return type.endsWith("*") ? `${own}*` : own;
  };
  function visit([type, { ...clauses }]) {
    if (clauses.keys && !clauses["keys.op"])
      clauses.keys = Object.fromEntries(Object.entries(clauses.keys).map(([key, inner]) => [key, name(inner)]));
    if (clauses.of && !clauses["of.op"])
      clauses.of = /^a(?:ny|ll)/.test(type) ? clauses.of.map(name) : name(clauses.of);
    return [type, clauses];
  }
  const schema = name(root);
  return [loose.createSah({ schemas }), schema];
}

function attempt(sah, schema, options) {
  try {
    return sah.toJsonSchema(schema, options);
  } catch (error) {
    if (error instanceof SchemaError && /cannot express/.test(error.message) && !options.unrepresentable)
      return undefined;
    throw error;
  }
}

const families = {
  "random schemas": schemasWithData.map(renamed),
  "schemas that change values": changingSchemasWithData,
};
const cases = targets.flatMap((target) => Object.keys(families).map((family) => [target, family] as const));

it.each(cases)(
  "%s agrees with the strict validator on %s",
  (target, family) => {
    const seen = { exact: 0, valid: 0, invalid: 0, changed: 0 };
    const property = fc.property(
      families[family] as fc.Arbitrary<[any, any[]]>,
      fc.boolean(),
      ([written, values], isNamed) => {
        const [sah, schema] = isNamed ? withNames(written) : [loose, written];
        const validate = sah.genValidator(schema, { strict: true, returnType: "obj" });
        const exact = attempt(sah, schema, { target });
        const input = exact ?? attempt(sah, schema, { target, unrepresentable: "ignore" });
        const output = attempt(sah, schema, { target, io: "output", unrepresentable: "ignore" });
        expect([metaErrors(input, target), metaErrors(output, target)]).toEqual([[], []]);
        const [isInput, isOutput] = [judge(input, target), judge(output, target)];
        // With a filter left out, the export is about text that needs no cleaning. Stand-ins are for lax reading.
        const isSuperset = !/prefilters|"(?:date|buf|bigint)/.test(JSON.stringify(written));
        const isOffered = judge(validate["~standard"].jsonSchema.input({ target }), target);
        seen.exact += Number(exact !== undefined);
        for (const data of [...values, null]) {
          const { valid, value } = validate(data);
          const about = () => JSON.stringify({ data, value, input, output });
          if (exact || (valid && isSuperset)) if (isInput(data) !== valid) expect.fail(`input: ${valid} ${about()}`);
          if (valid && !isOffered(data)) expect.fail(`~standard is stricter: ${about()}`);
          const final = JSON.parse(JSON.stringify(value ?? null));
          if (valid && (exact || isSuperset) && !isOutput(final)) expect.fail(`output: ${about()}`);
          if (exact && data !== null) seen[valid ? "valid" : "invalid"]++;
          seen.changed += Number(valid && value !== data);
        }
      },
    );
    fc.assert(property, { seed: 80 + targets.indexOf(target), numRuns: runs });
    expect(seen.exact).toBeGreaterThan(runs * 0.4);
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(runs);
    expect(seen.changed).toBeGreaterThan(runs / 20);
  },
  300_000,
);
