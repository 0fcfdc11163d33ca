/** What a rule gives in place of a value that it refuses. */
export class Refusal {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** The refusal for something that a user's rule threw: its message, or else `fallback`. */
export function refusalFor(thrown: unknown, fallback: string): Refusal {
  const message = typeof thrown === "string" ? thrown : (thrown as { message?: unknown } | undefined)?.message;
  return new Refusal(typeof message === "string" && message !== "" ? message : fallback);
}

/** What a function that builds a value returns for invalid data. */
export const invalid: unique symbol = /* @__PURE__ */ Symbol("invalid");

/** The results of one validation so far, by function and then by object. */
export type Memory = Map<unknown, Map<unknown, unknown>>;

/** Calls `validate` once for each object, so that branches which overlap do not multiply the work. */
export function recall(
  validate: (data: unknown, depth: number, memory: Memory) => unknown,
  data: unknown,
  depth: number,
  memory: Memory,
): unknown {
  if (typeof data !== "object") return validate(data, depth, memory);
  const results = memory.get(validate) ?? new Map();
  memory.set(validate, results);
  if (!results.has(data)) results.set(data, validate(data, depth, memory));
  return results.get(data);
}

/** Reads each member of a computed list, or gives `undefined` if one cannot be read. */
export function readEach(list: unknown, read: (member: unknown, index: number) => unknown): unknown[] | undefined {
  const members = Array.isArray(list) ? Array.from(list, read) : undefined;
  return members?.includes(undefined) ? undefined : members;
}
