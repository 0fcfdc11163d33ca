import { limiter } from "../compiler/normalize/index.js";
import { isPlainObject } from "../model/code/index.js";
import { byteText, hasDateSlot, isBytes, isRegExp, timeOf } from "../runtime/values/objects.js";

const mostEntries = 1000;
/** A validator's size goes with its schema's, so the total length of the keys bounds the memory. */
const mostCharacters = 4_000_000;

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, identityCount++);
  return identities.get(value) as number;
}

/** What a value is to a schema. Only in a clause set does the order of keys mean nothing. */
type Role = "schema" | "clauses" | "schemas by key" | "data";

function roleIn(role: Role, clause: string): Role {
  if (role !== "clauses") return role === "schemas by key" ? "schema" : "data";
  if (/^(?:re_)?keys$/.test(clause)) return "schemas by key";
  return clause === "clset" ? "clauses" : /^(?:of|elems|each_\w+)$/.test(clause) ? "schema" : "data";
}

/** Text that is the same only for schemas that mean the same, given the same functions. It adds those to `functions`. */
export function fingerprint(schema: unknown, functions: object[]): string {
  const admit = limiter();
  const write = (value: unknown, depth: number, role: Role = "data"): string => {
    admit(depth);
    if (typeof value === "string") return `"${value.length}:${value}`;
    if (typeof value === "symbol") return `y${identityCount++}`;
    if (typeof value === "function") return `f${functions.push(value)}`;
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    let text = "";
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        // A list in the place of a schema is one, or is a list of them.
        const inner = role !== "schema" ? "data" : index === 1 && isPlainObject(value[1]) ? "clauses" : "schema";
        text += `${write(value[index], depth + 1, typeof value[0] === "string" && index > 1 ? "data" : inner)},`;
      }
      return `[${text}]`;
    }
    if (isPlainObject(value)) {
      const keys = Object.keys(value);
      for (const key of role === "clauses" ? keys.sort() : keys)
        text += `${key.length}:${key}${write(value[key], depth + 1, roleIn(role, key))},`;
      return `{${text}}`;
    }
    if (hasDateSlot(value)) return `d${timeOf(value)}`;
    if (isRegExp(value)) return `r${write(`${value.flags}/${value.source}`, depth)}`;
    if (value instanceof Set || value instanceof Map)
      return `${value instanceof Set ? "s" : "m"}${write([...value], depth)}`;
    return isBytes(value) ? `b${write(byteText(value), depth)}` : `#${identityOf(value)}`;
  };
  return write(schema, 0, "schema");
}

/** A bounded cache that forgets what was used least recently. */
export class Cache<Value> {
  readonly #entries = new Map<string, Value>();
  #characters = 0;
  #inner: WeakMap<object, Cache<Value>> | undefined;

  /** A cache that lives only as long as `owner` does, even if its values refer to that. */
  heldBy(owner: object): Cache<Value> {
    this.#inner ??= new WeakMap();
    const inner = this.#inner.get(owner) ?? new Cache<Value>();
    this.#inner.set(owner, inner);
    return inner;
  }

  /** The value for `key`, made by `make` if there is none. */
  get(key: string, make: () => Value): Value {
    const value = this.#entries.get(key) ?? make();
    if (!this.#entries.delete(key)) this.#characters += key.length;
    this.#entries.set(key, value);
    for (const oldest of this.#entries.keys()) {
      if (oldest === key || (this.#entries.size <= mostEntries && this.#characters <= mostCharacters)) break;
      this.#entries.delete(oldest);
      this.#characters -= oldest.length;
    }
    return value;
  }
}
