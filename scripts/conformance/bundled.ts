import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import { SchemaError } from "../../src/model/errors/index.js";
import type { Result } from "../../src/runtime/results/report.js";
import { bundle } from "../../src/tools/bundle/index.js";
import type { BundleOptions } from "../../src/tools/bundle/options.js";
import { assertResult } from "./sah.js";
import { inputsOf, readSahCases, type SahCase } from "./sah-cases.js";
import { type Tally, tally } from "./suite.js";

/** What the four validators of a schema gave for one input. */
interface Outcome {
  readonly is: boolean;
  readonly explained: string;
  readonly checked: Result;
  readonly parsed: { readonly value: unknown } | { readonly thrown: string };
}

/** Where the validators of a case are, or why there are none. */
type Built = { readonly file: string; readonly name: string } | { readonly error: unknown };

/** The options of a bundle that has a batch's schemas as `case0`, `case1` and so on. */
type Bundling<Case> = (batch: readonly Case[]) => BundleOptions;

/** Bundles cases together. If that fails it halves them, so that a bad schema fails only its own case. */
async function buildAll<Case>(
  cases: readonly Case[],
  folder: string,
  built: Map<Case, Built>,
  optionsFor: Bundling<Case>,
): Promise<void> {
  const file = join(folder, `${built.size}.mjs`);
  try {
    await bundle({ ...optionsFor(cases), out: file });
    for (const [index, one] of cases.entries()) built.set(one, { file, name: `Case${index}` });
  } catch (error) {
    const half = cases.length >> 1;
    if (half === 0) built.set(cases[0] as Case, { error });
    else for (const part of [cases.slice(0, half), cases.slice(half)]) await buildAll(part, folder, built, optionsFor);
  }
}

/** Bundles each batch of cases, and runs the bundles on the cases' inputs in a process that forbids eval. */
export async function runBundles<Case>(
  batches: readonly (readonly Case[])[],
  optionsFor: Bundling<Case>,
  inputsFor: (one: Case) => unknown[],
): Promise<Map<Case, Outcome[] | { readonly error: unknown }>> {
  const folder = mkdtempSync(join(tmpdir(), "sahc-"));
  try {
    const built = new Map<Case, Built>();
    for (const batch of batches) if (batch.length > 0) await buildAll(batch, folder, built, optionsFor);
    const runnable = [...built].filter(([, where]) => "file" in where);
    const [jobFile, resultFile] = [join(folder, "job"), join(folder, "results")];
    writeFileSync(jobFile, serialize(runnable.map(([one, where]) => ({ ...where, inputs: inputsFor(one) }))));
    const child = fileURLToPath(new URL("bundled-child.mjs", import.meta.url));
    execFileSync(process.execPath, ["--disallow-code-generation-from-strings", child, jobFile, resultFile]);
    const results: Outcome[][] = deserialize(readFileSync(resultFile));
    return new Map([...built].map(([one, where]) => [one, "error" in where ? where : (results.shift() as Outcome[])]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function judge(test: SahCase, outcomes: readonly Outcome[] | { readonly error: unknown }): void {
  if (test.dies) {
    assert.ok("error" in outcomes && outcomes.error instanceof SchemaError, "the schema was not refused");
    return;
  }
  if ("error" in outcomes) throw outcomes.error;
  assert.notEqual(outcomes.length, 0, "the case has no inputs");
  for (const [index, [input, valid]] of inputsOf(test).entries()) {
    const { is, explained, checked, parsed } = outcomes[index] as Outcome;
    assertResult(test, input, valid, { bool: is, str: explained, obj: checked });
    assert.deepEqual(parsed, valid ? { value: checked.value } : { thrown: "ValidationError" });
  }
}

/**
 * Runs Sah's own suite on bundles, in a process that forbids eval. The cases about normalizing and merging have no
 * validator, and are left out.
 */
export async function runBundledSuite(folder: string): Promise<Tally> {
  const cases = readSahCases(folder).filter(({ file }) => !/^0[01]/.test(file));
  const outcomes = await runBundles(
    [cases.filter(({ dies }) => !dies), ...cases.filter(({ dies }) => dies).map((one) => [one])],
    (batch) => ({ schemas: Object.fromEntries(batch.map(({ schema }, index) => [`case${index}`, schema])) }),
    (one) => inputsOf(one).map(([input]) => input),
  );
  const run = (one: SahCase): void => judge(one, outcomes.get(one) ?? []);
  return tally("Sah, bundled and without eval", cases, ({ file, name }) => `${file} ${name ?? ""}`, run);
}
