import fc from "fast-check";
import { expect, it } from "vitest";
import { fromJsonSchema, genJsonSchemaValidator } from "../../../src/api/json-schema/index.js";
import { SchemaError } from "../../../src/index.js";
import { schemasWithData } from "../../support/schemas.js";
import { loose } from "../../support/validate.js";

const numRuns = 200 * Number(process.env.PROPERTY_SCALE ?? 1);

function exported(schema, target) {
  try {
    return loose.toJsonSchema(schema, { target });
  } catch (error) {
    if (error instanceof SchemaError && /cannot express/.test(error.message)) return undefined;
    throw error;
  }
}

it.each(["draft-2020-12", "draft-07", "openapi-3.0"] as const)(
  "exporting to %s and importing again keeps a strict validator's verdicts",
  (draft) => {
    const seen = { valid: 0, invalid: 0 };
    const property = fc.property(schemasWithData, ([schema, values]) => {
      const document = exported(schema, draft);
      if (document === undefined) return;
      const original = loose.genValidator(schema, { strict: true });
      const direct = genJsonSchemaValidator(document, { draft });
      const { schema: translated, schemas } = JSON.parse(JSON.stringify(fromJsonSchema(document, { draft })));
      const stored = loose.createSah({ schemas }).genValidator(translated, { strict: true });
      for (const data of [...values, null]) {
        const verdict = original(data);
        seen[verdict ? "valid" : "invalid"]++;
        expect([direct(data), stored(data)], JSON.stringify({ data, document })).toEqual([verdict, verdict]);
      }
    });
    fc.assert(property, { seed: 13, numRuns });
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(numRuns / 2);
  },
);
