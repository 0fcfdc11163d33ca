import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { genValidator } from "../../src/index.js";
import type { Result } from "../../src/runtime/results/report.js";
import { type Tally, tally } from "./suite.js";

interface CatalogCase {
  readonly name: string;
  readonly value: unknown;
  readonly valid: boolean;
  /** The final value, where the example states it. */
  readonly becomes?: unknown;
}

/** Two published examples have nonnegint refuse 1 and accept −1, against its name and its own definition. */
const isReversed = ({ name, value, valid }: CatalogCase): boolean =>
  name === "nonnegint" && ((value === 1 && !valid) || (value === -1 && valid));

function runCase(example: CatalogCase): void {
  const run = (returnType: string): unknown =>
    (genValidator as (schema: unknown, options: object) => (data: unknown) => unknown)(example.name, { returnType })(
      example.value,
    );
  const result = run("obj") as Result;
  const verdicts = { bool: run("bool"), str: run("str") === "", obj: result.valid };
  const expected = example.valid !== isReversed(example);
  assert.deepEqual(verdicts, { bool: expected, str: expected, obj: expected });
  if ("becomes" in example) assert.deepEqual(result.value, example.becomes);
}

/**
 * Runs the examples published with Sah's schema bundles. `file` holds a JSON hash from each schema's name to a
 * list of `{ value, valid, becomes }`. The title says how many verdicts were corrected.
 */
export function runCatalogSuite(file: string): Tally {
  const bySchema: Record<string, Omit<CatalogCase, "name">[]> = JSON.parse(readFileSync(file, "utf8"));
  const cases = Object.entries(bySchema).flatMap(([name, examples]) =>
    examples.map((example) => ({ ...example, name })),
  );
  const corrected = cases.filter(isReversed).length;
  const title = `Named schemas${corrected > 0 ? ` (${corrected} wrong verdicts of nonnegint corrected)` : ""}`;
  return tally(title, cases, ({ name, value }) => `${name} on ${JSON.stringify(value)}`, runCase);
}
