/** A workload's rules in no library's terms. Each contestant writes its own schema from them. */
export type Shape =
  | { readonly kind: "text"; readonly minLength?: number; readonly maxLength?: number; readonly pattern?: RegExp }
  | { readonly kind: "word"; readonly words: readonly string[] }
  | { readonly kind: "integer" | "number"; readonly min?: number; readonly max?: number }
  | { readonly kind: "boolean" }
  | { readonly kind: "list"; readonly of: Shape }
  | RecordShape
  | { readonly kind: "union"; readonly tag: string; readonly of: readonly RecordShape[] }
  /** The workload's whole shape, again. */
  | { readonly kind: "self" };

export interface RecordShape {
  readonly kind: "record";
  readonly keys: Readonly<Record<string, Shape>>;
  readonly optional?: readonly string[];
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Unknown keys are refused. */
  readonly closed?: boolean;
}

/** `verdict` gives a boolean, `errors` the list of all errors, and `parse` the value read from text. */
export type Task = "verdict" | "errors" | "parse";

/** A library's fastest documented way to do a task, or `undefined` if it has none. */
export type Contestant = (shape: Shape, task: Task) => ((data: unknown) => unknown) | undefined;

/** Whether a record may lack `key`. */
export const mayLack = ({ optional = [], defaults = {} }: RecordShape, key: string): boolean =>
  optional.includes(key) || key in defaults;

/** A record's keys, each mapped by `convert`. */
export function mapKeys<Value>(
  { keys }: RecordShape,
  convert: (shape: Shape, key: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(keys).map(([key, shape]) => [key, convert(shape, key)]));
}

/** Whether the shape refers to itself. */
export const isRecursive = (shape: Shape): boolean => JSON.stringify(shape).includes('"kind":"self"');
