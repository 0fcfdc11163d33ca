import { isPlainObject } from "../../model/code/index.js";
import { SchemaError } from "../../model/errors/index.js";
import { locators } from "../../model/errors/place.js";
import { type Hash, setKey } from "../../runtime/values/hashes.js";
import { hasDateSlot, isBytes, isRegExp, timeOf } from "../../runtime/values/objects.js";

const deepest = 600;
const largest = 1_000_000;

/** Counts the values of a schema as they are walked, and refuses one past the limits. */
export function limiter(): (depth: number) => void {
  let count = 0;
  return (depth) => {
    if (depth > deepest) {
      throw new SchemaError(
        `The schema is nested more than ${deepest} lists and hashes deep. If it contains itself, give it a name ` +
          "with createSah({ schemas }) and refer to that.",
      );
    }
    if (++count > largest)
      throw new SchemaError("The schema holds more than a million values. Name its repeated parts.");
  };
}

/** A deep copy of a schema, so that later edits by its owner change nothing that was compiled from it. */
export function snapshot(schema: unknown): unknown {
  const admit = limiter();
  const copy = (value: unknown, depth: number): unknown => {
    admit(depth);
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      for (const member of value) list.push(copy(member, depth + 1));
      return list;
    }
    if (isPlainObject(value)) {
      const hash: Hash = {};
      for (const key of Object.keys(value)) setKey(hash, key, copy(value[key], depth + 1));
      return hash;
    }
    if (hasDateSlot(value)) return new Date(timeOf(value));
    if (isRegExp(value)) return new RegExp(value.source, value.flags);
    if (value instanceof Set) return new Set(copy([...value], depth) as unknown[]);
    if (value instanceof Map) return new Map(copy([...value], depth) as [unknown, unknown][]);
    return isBytes(value) ? new Uint8Array(value) : value;
  };
  const [result, locator] = [copy(schema, 0), locators.get(schema as object)];
  if (locator) locators.set(result as object, locator);
  return result;
}
