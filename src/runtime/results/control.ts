/** What a rule gives in place of a value that it refuses. */
export class Refusal {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** A user's function could not judge a value. Unlike a failure, no negation or condition makes a pass of that. */
export class Doubt extends Refusal {}

/** The doubt for something that a user's function threw: its message, or else `fallback`. */
export function refusalFor(thrown: unknown, fallback: string): Refusal {
  const message = typeof thrown === "string" ? thrown : (thrown as { message?: unknown } | undefined)?.message;
  return new Doubt(typeof message === "string" && message !== "" ? message : fallback);
}

/** Lets a `catch` take doubts only. One without words comes from the data's own getter, and ends the validation. */
export function onlyDoubt(thrown: unknown): Doubt {
  if (thrown instanceof Doubt && thrown.message !== "") return thrown;
  throw thrown;
}

/** What a user's function gave. A promise, other than the value that it was `given`, throws a doubt with `message`. */
export function settled(result: unknown, message: string, given?: unknown): unknown {
  if (result === given || typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  try {
    // Nobody will wait for it. Its own `then` is not called, as that starts the work of a lazy one.
    Promise.prototype.then.call(result, undefined, () => {});
  } catch {}
  throw new Doubt(message);
}

/** A plain filter's result, or the value that it got if it gave nothing. */
export function orElse(result: unknown, given: unknown): unknown {
  return result === undefined ? given : result;
}

/** What a function that builds a value returns for invalid data. */
export const invalid: unique symbol = /* @__PURE__ */ Symbol("invalid");

/** The results of one validation so far, by function and then by object. */
export type Memory = Map<unknown, Map<unknown, unknown>>;

/** The memory for one place in the data, for results that must not be shared between places, such as new ids. */
export function memoryAt(memory: Memory, path: readonly unknown[]): Memory {
  let inner = memory;
  for (const key of path) inner = (inner.get(key) ?? inner.set(key, new Map()).get(key)) as Memory;
  return inner;
}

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
  let known = results.get(data) as [depth: number, result: unknown] | undefined;
  // Further down, the same object may be too deep.
  if (!known || known[0] < depth) {
    known = [depth, validate(data, depth, memory)];
    results.set(data, known);
  }
  return known[1];
}

/** Reads each member of a computed list, or gives `undefined` if one cannot be read. */
export function readEach(list: unknown, read: (member: unknown, index: number) => unknown): unknown[] | undefined {
  const members = Array.isArray(list) ? Array.from(list, read) : undefined;
  return members?.includes(undefined) ? undefined : members;
}
