import assert from "node:assert/strict";
import { genValidator, mergeClauseSets, normalizeSchema, SchemaError } from "../../src/index.js";
import type { Result } from "../../src/runtime/results/report.js";
import { inputsOf, readSahCases, type SahCase } from "./sah-cases.js";
import { type Tally, tally } from "./suite.js";

/** The suite writes some numbers as text, so its normalizing and merging cases compare scalars as text. */
const asText = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_key, member) => (typeof member === "number" ? String(member) : member)));

const validatorOf = <Returned>(schema: unknown, returnType: string): ((data: unknown) => Returned) =>
  (genValidator as (schema: unknown, options: object) => (data: unknown) => Returned)(schema, { returnType });

/** Checks what each return type gave for one input of a case. */
export function assertResult(
  test: SahCase,
  input: unknown,
  valid: boolean,
  { bool, str, obj }: { bool: boolean; str: string; obj: Result },
): void {
  const about = `on ${JSON.stringify(input)}`;
  assert.equal(bool, valid, `bool ${about}`);
  assert.equal(str === "", valid, `str ${about}`);
  assert.equal(obj.valid, valid, `obj ${about}`);
  if (test.errors !== undefined) assert.equal(obj.errors.length, test.errors, "number of errors");
  if (test.warnings !== undefined) assert.equal(obj.warnings.length, test.warnings, "number of warnings");
  if ("output" in test) assert.deepEqual(obj.value, test.output);
}

function runValidation(test: SahCase): void {
  const inputs = inputsOf(test);
  assert.notEqual(inputs.length, 0, "the case has no inputs");
  for (const [input, valid] of inputs) {
    const run = <Returned>(returnType: string): Returned => validatorOf<Returned>(test.schema, returnType)(input);
    assertResult(test, input, valid, { bool: run("bool"), str: run("str"), obj: run("obj") });
  }
}

function runCase(test: SahCase): void {
  const { file, input, result, dies } = test;
  if (file.startsWith("00")) {
    if (dies) assert.throws(() => normalizeSchema(input), SchemaError);
    else assert.deepEqual(asText(normalizeSchema(input)), asText(result?.slice(0, 2)));
  } else if (file.startsWith("01")) assert.deepEqual(asText(mergeClauseSets(input as [])), asText(result));
  else if (!dies) runValidation(test);
  else
    for (const returnType of ["bool", "str", "obj"])
      assert.throws(() => validatorOf(test.schema, returnType), SchemaError);
}

/** Runs Sah's own suite in the return types `bool`, `str` and `obj`. */
export function runSahSuite(folder: string): Tally {
  return tally("Sah", readSahCases(folder), ({ file, name }) => `${file} ${name ?? ""}`, runCase);
}
