import { isPlainObject } from "../../model/code/index.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Judge } from "./basis/judge.js";
import type { Demand } from "./basis/task.js";

const noteKeys = new Set(["value", "valid", "validated_value", "summary", "description", "test", "tags"]);

/** The values that a schema's examples stand for. An example is a value, or a hash with the value under `value`. */
function writtenValues(schema: ResolvedSchema): unknown[] {
  const examples = [
    ...argumentsOf<unknown[]>(schema, "examples"),
    ...argumentsOf<unknown[]>(schema, "invalid_examples"),
  ].flat();
  return examples.flatMap((example) => {
    const isNote =
      isPlainObject(example) && "value" in example && Object.keys(example).every((key) => noteKeys.has(key));
    // Such a hash may also be a value itself. The validator decides.
    return isNote ? [example.value, ...(schema.type === "hash" && !("valid" in example) ? [example] : [])] : [example];
  });
}

/** The schemas' examples that are as the demands say, in their exact types: the example `"42"` of an `int` is 42. */
export function examplesOf(demands: readonly Demand[], judge: Judge): unknown[] {
  return demands.flatMap(({ schema, negated }) =>
    writtenValues(schema).flatMap((written) => {
      if (written == null || !judge.accepts(demands, written)) return [];
      if (negated || judge.accepts(demands, written, "strict")) return [written];
      // The final value of a container may hold defaults that change from day to day.
      const { value } = typeof written === "object" ? { value: null } : judge.check(schema, written);
      return value != null && judge.accepts(demands, value, "strict") ? [value] : [];
    }),
  );
}
