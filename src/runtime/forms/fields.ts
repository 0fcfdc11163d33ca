import { hashKeys, isHash } from "../values/hashes.js";
import type { FormStep } from "./names.js";

/** All that a form has under one name. Names go in maps, so that none can reach a prototype. */
export interface FormField {
  readonly values: unknown[];
  keys?: Map<string, FormField>;
  indexes?: Map<number, FormField>;
  /** The name ended in `[]`. */
  isList?: boolean;
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether a value is what a field sends when it is left empty. A chosen file has a name, even if it has no bytes. */
export function isBlankField(value: unknown): boolean {
  if (typeof value !== "object") return value === "" || value === undefined;
  const file = value as { name: string; size: number };
  return tagOf(value) === "File" && file.name === "" && file.size === 0;
}

/** Whether a value stands for several of one name. */
export function isFieldList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || tagOf(value) === "FileList";
}

/** Whether a value is a `FormData` or a `URLSearchParams`, from any realm. */
export function isFormObject(value: unknown): value is Iterable<[string, unknown]> {
  return typeof value === "object" && /^(?:FormData|URLSearchParams)$/.test(tagOf(value));
}

/** The names and values of a form or a hash. */
export function formEntries(value: unknown): Iterable<[string, unknown]> | undefined {
  if (isFormObject(value)) return value;
  return isHash(value) ? hashKeys(value).map((key): [string, unknown] => [key, value[key]]) : undefined;
}

function fieldAt<Key>(fields: Map<Key, FormField>, key: Key): FormField {
  const field = fields.get(key) ?? { values: [] };
  fields.set(key, field);
  return field;
}

/** Files a value under a path. */
export function addField(outer: FormField, path: readonly FormStep[], value: unknown): void {
  let field = outer;
  for (const step of path) {
    if (step === null) field.isList = true;
    else if (typeof step === "number") {
      field.indexes ??= new Map();
      field = fieldAt(field.indexes, step);
    } else {
      field.keys ??= new Map();
      field = fieldAt(field.keys, step);
    }
  }
  field.values.push(value);
}
