import { isPlainObject } from "../../model/code/index.js";
import type { Path } from "../../runtime/results/report.js";

/** A clause's key without its shortcuts: `!in`, `in|`, `min=` and `merge.add.in` are all about one clause. */
const bare = (key: string): string => key.replace(/^!|^merge\.\w+\.|[&|=]$/g, "");

/** The steps from `value` to what a schema's path calls `step`. */
function stepsTo(value: unknown, step: string | number): Path | undefined {
  if (isPlainObject(value)) {
    const keys = Object.keys(value);
    const key = keys.find((one) => one === step) ?? keys.find((one) => bare(one) === bare(String(step)));
    return key === undefined ? undefined : [key];
  }
  if (!Array.isArray(value)) return undefined;
  if (typeof step === "number") return step < value.length ? [step] : undefined;
  // A path leaves out the way into a clause set: `["int", {min: 1}]` and `["int", "min", 1]` both have `min`.
  const inSet = isPlainObject(value[1]) ? stepsTo(value[1], step) : undefined;
  if (inSet) return [1, ...inSet];
  const index = value.findIndex((key, at) => at % 2 === 1 && typeof key === "string" && bare(key) === bare(step));
  return index < 0 ? undefined : [index + 1];
}

/** The path through a schema as it is written, as far as it can be followed, for the path of a `SchemaError`. */
export function writtenPath(schema: unknown, path: Path): Path {
  const written: (string | number)[] = [];
  let value = schema;
  for (const step of path) {
    const steps = stepsTo(value, step);
    if (!steps) break;
    written.push(...steps);
    for (const key of steps) value = (value as Record<string | number, unknown>)[key];
  }
  return written;
}
