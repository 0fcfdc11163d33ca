import { normalizeSchema } from "../src/index.js";
import { isPlainObject } from "../src/model/code/index.js";

/** One example of a named schema. */
export interface Example {
  readonly value: unknown;
  readonly valid: boolean;
  /** The final value, where the example states it. */
  readonly validated_value?: unknown;
}

/** The examples in a definition. As in Sah, one that is a hash holds the example under `value`. */
export function examplesOf(definition: unknown): Example[] {
  const [, clauses] = normalizeSchema(definition);
  const read = (clause: string, valid: boolean): Example[] =>
    ((clauses[clause] ?? []) as unknown[]).map((entry) => {
      const example = isPlainObject(entry) ? entry : { value: entry };
      return { ...example, value: example.value, valid: Boolean(example.valid ?? valid) };
    });
  return [...read("examples", true), ...read("invalid_examples", false)];
}
