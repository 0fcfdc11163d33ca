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

/** Bundles cases together. If that fails it halves them, so that a bad schema fails only its own case. */
async function buildAll(cases: readonly SahCase[], folder: string, built: Map<SahCase, Built>): Promise<void> {
  const file = join(folder, `${built.size}.mjs`);
  try {
    await bundle({
      schemas: Object.fromEntries(cases.map(({ schema }, index) => [`case${index}`, schema])),
      out: file,
    });
    for (const [index, one] of cases.entries()) built.set(one, { file, name: `Case${index}` });
  } catch (error) {
    const half = cases.length >> 1;
    if (half === 0) built.set(cases[0] as SahCase, { error });
    else for (const part of [cases.slice(0, half), cases.slice(half)]) await buildAll(part, folder, built);
  }
}

function runWithoutEval(built: ReadonlyMap<SahCase, Built>, folder: string): Map<SahCase, Outcome[]> {
  const runnable = [...built].filter(([, where]) => "file" in where);
  const [jobFile, resultFile] = [join(folder, "job"), join(folder, "results")];
  const jobs = runnable.map(([one, where]) => ({ ...where, inputs: inputsOf(one).map(([input]) => input) }));
  writeFileSync(jobFile, serialize(jobs));
  const child = fileURLToPath(new URL("bundled-child.mjs", import.meta.url));
  execFileSync(process.execPath, ["--disallow-code-generation-from-strings", child, jobFile, resultFile]);
  const results: Outcome[][] = deserialize(readFileSync(resultFile));
  return new Map(runnable.map(([one], index) => [one, results[index] as Outcome[]]));
}

function judge(test: SahCase, where: Built, outcomes: readonly Outcome[]): void {
  if (test.dies) {
    assert.ok("error" in where && where.error instanceof SchemaError, "the schema was not refused");
    return;
  }
  if ("error" in where) throw where.error;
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
  const scratch = mkdtempSync(join(tmpdir(), "sahc-"));
  try {
    const built = new Map<SahCase, Built>();
    const sound = cases.filter(({ dies }) => !dies);
    if (sound.length > 0) await buildAll(sound, scratch, built);
    for (const one of cases) if (one.dies) await buildAll([one], scratch, built);
    const outcomes = runWithoutEval(built, scratch);
    const run = (one: SahCase): void => judge(one, built.get(one) as Built, outcomes.get(one) ?? []);
    return tally("Sah, bundled and without eval", cases, ({ file, name }) => `${file} ${name ?? ""}`, run);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
