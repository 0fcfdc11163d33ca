import type { NodePath } from "@babel/traverse";
import { isContainer } from "./syntax.js";

/** A fault in a schema, with the code that it was written in. */
export class BadSchema extends Error {
  readonly place: NodePath;

  constructor(cause: Error, place: NodePath) {
    super(cause.message, { cause });
    this.place = place;
  }
}

/** Where each member of each array and hash was written. */
export class Places {
  readonly #members = new WeakMap<object, Map<string, NodePath>>();

  /** Gives a container a member, as a literal would: `__proto__` is a key like any other. */
  add(container: object, key: string | number, value: unknown, place: NodePath | undefined): void {
    Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
    if (place) this.#members.set(container, (this.#members.get(container) ?? new Map()).set(String(key), place));
  }

  /** Where a member was written, if it is known. */
  of(container: object, key: string | number): NodePath | undefined {
    return this.#members.get(container)?.get(String(key));
  }

  /** The innermost place on the path of a `SchemaError`, which leaves out the step from a schema to its clauses. */
  along(value: unknown, path: readonly (string | number)[]): NodePath | undefined {
    const [key, ...rest] = path;
    if (key === undefined || !isContainer(value)) return undefined;
    if (Array.isArray(value) && typeof key === "string") {
      if (isContainer(value[1])) return this.along(value[1], path);
      const index = value.findIndex((name, at) => at % 2 === 1 && name === key);
      return index < 0 ? undefined : (this.along(value[index + 1], rest) ?? this.of(value, index));
    }
    return this.along(value[key], rest) ?? this.of(value, key);
  }
}
