import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createSah } from "../../src/index.js";
import type { Result } from "../../src/runtime/results/report.js";
import { type Tally, tally } from "./suite.js";

/** A published example. Older ones have the value under `data`. */
interface Example {
  readonly value?: unknown;
  readonly data?: unknown;
  readonly valid?: unknown;
  readonly validated_value?: unknown;
  /** False for one that its author does not run. */
  readonly test?: unknown;
}

interface Entry {
  readonly source: string;
  readonly name?: string;
  readonly schema: unknown;
  readonly examples?: readonly Example[];
}

type Validate = (data: unknown) => Result;

const leastCompiling = { named: 138, inline: 230 };

/** Examples that contradict their own schema, by its name and their value. The opposite verdict is expected. */
const wrongExamples = new Map([['sah::array_schema on ["int",{},{}]', "it has three elements, and max_len is 2"]]);

const dataOf = (example: Example): unknown => ("value" in example ? example.value : example.data);
const labelOf = ({ name, source }: Entry): string => name ?? source;

/** Perl does not tell 1 from "1". */
const asPerl = (value: unknown): string =>
  JSON.stringify(value, (_, member) => (typeof member === "number" ? String(member) : member));

/**
 * Compiles schemas from Perl projects, and runs the published examples of those that compile. Each line of `file` is
 * a JSON hash `{ source, name, schema, examples }`, in which an inline schema has no name.
 */
export function runPerlSchemas(file: string): Tally[] {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const entries = lines.map((line): Entry => JSON.parse(line));
  const named = entries.filter(({ name }) => name !== undefined);
  const schemas = Object.fromEntries(named.map(({ name, schema }) => [name, schema]));
  const sah = createSah({ schemas }) as unknown as { genValidator(schema: unknown, options: object): Validate };

  const validators = new Map<Entry, Validate>();
  const compiling = (kind: keyof typeof leastCompiling, cases: Entry[]): Tally => ({
    ...tally(`Perl projects' ${kind} schemas that compile`, cases, labelOf, (entry) => {
      validators.set(entry, sah.genValidator(entry.name ?? entry.schema, { returnType: "obj" }));
    }),
    least: leastCompiling[kind],
  });
  const inline = entries.filter(({ name }) => name === undefined);
  const counts = [compiling("named", named), compiling("inline", inline)];

  const cases = [...validators].flatMap(([entry, validate]) =>
    (entry.examples ?? [])
      .filter(({ valid, test = true }) => valid !== undefined && test)
      .map((example) => ({ example, validate, label: `${labelOf(entry)} on ${JSON.stringify(dataOf(example))}` })),
  );
  const wrong = cases.filter(({ label }) => wrongExamples.has(label));
  const notes = wrong.map(({ label }) => `; the verdict of ${label} is corrected, as ${wrongExamples.get(label)}`);
  const examples = tally(
    `Their published examples${notes.join("")}`,
    cases,
    ({ label }) => label,
    ({ example, validate, label }) => {
      const result = validate(dataOf(example));
      assert.equal(result.valid, Boolean(example.valid) !== wrongExamples.has(label));
      if ("validated_value" in example) assert.equal(asPerl(result.value), asPerl(example.validated_value));
    },
  );
  return [...counts, examples];
}
