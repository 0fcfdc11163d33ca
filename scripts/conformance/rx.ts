import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type Failure, type FailureSet, Rx, type RxSchema } from "../../src/api/rx/index.js";
import { SchemaError } from "../../src/index.js";
import { type Tally, tally } from "./suite.js";

/** A failure that the suite expects. A field that it lacks may be anything. */
interface Expected {
  readonly data?: unknown[];
  readonly check?: unknown[];
  readonly error?: string[];
}

interface Input {
  /** JSON text. */
  readonly input: string;
  readonly errors: Expected[];
}

/** One schema of the suite. */
interface Group {
  readonly schema: unknown;
  readonly invalid?: boolean;
  readonly composedtype?: { uri: string; schema: unknown; prefix?: [string, string]; invalid?: boolean };
  readonly test?: Record<string, Input>;
}

function build({ schema, composedtype }: Group): RxSchema | undefined {
  const rx = new Rx({ sortKeys: true });
  if (composedtype) rx.learnType(composedtype.uri, composedtype.schema);
  // The refusal must come from the type, not from the schema that goes on to use it.
  if (composedtype?.invalid) return undefined;
  if (composedtype?.prefix) rx.addPrefix(...composedtype.prefix);
  return rx.makeSchema(schema);
}

function failuresOf(schema: RxSchema, data: unknown): Failure[] {
  try {
    schema.assertValid(data);
    return [];
  } catch (error) {
    const { failures } = error as FailureSet;
    if (!failures?.length) throw error;
    return failures;
  }
}

function runInput(schema: RxSchema, { input, errors }: Input): void {
  const data: unknown = JSON.parse(input);
  assert.equal(schema.check(data), errors.length === 0, "check");
  const failures = failuresOf(schema, data);
  // Where the suite lists one failure, it means the first; a longer list is complete.
  assert.equal((errors.length === 1 ? failures.slice(0, 1) : failures).length, errors.length, "number of failures");
  for (const [index, expected] of errors.entries()) {
    const { dataPath, checkPath, errorTypes } = failures[index] as Failure;
    const found = { data: dataPath, check: checkPath, error: errorTypes.toSorted() };
    assert.deepEqual(found, { ...found, ...expected });
  }
}

/** Runs Rx's own suite, `spec/spec.json` of rjbs/Rx. */
export function runRxSuite(file: string): Tally {
  const { tests } = JSON.parse(readFileSync(file, "utf8")) as { tests: Record<string, Group> };
  const cases = Object.entries(tests).flatMap(([name, group]): [string, () => void][] => {
    if (group.invalid || group.composedtype?.invalid)
      return [[name, () => assert.throws(() => build(group), SchemaError)]];
    let schema: RxSchema | undefined;
    return Object.entries(group.test ?? {}).map(([title, input]) => [
      `${name} ${title}`,
      () => {
        schema ??= build(group) as RxSchema;
        runInput(schema, input);
      },
    ]);
  });
  return tally(
    "Rx",
    cases,
    ([name]) => name,
    ([, run]) => run(),
  );
}
