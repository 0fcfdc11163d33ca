import type { InputError } from "./input-error.js";
import type { Position } from "./positions.js";

/** Keys and indexes that lead from the top of a document to a value. */
export type Path = readonly (string | number)[];

/** Which half of a `key: value` pair to point at. */
export type Target = "value" | "key";

/** One value that was read: a JSON file, a line of JSON Lines, or a YAML document. */
export interface Document {
  /** Parts that came from one YAML anchor are the same object, so treat it as read-only. */
  readonly value: unknown;
  /**
   * Where the value at `path` starts, or with `"key"` where its key does. A path that leads nowhere, such as that of
   * a missing key, gives the last value on it that exists. The first call indexes the document; later ones are quick.
   */
  locate(path: Path, target?: Target): Position;
  /** The number at `path` as it is written, such as `3.10`. */
  literal?(path: Path): string | undefined;
}

/** A document, or the error that stands in its place. Tell them apart with `instanceof InputError`. */
export type Entry = Document | InputError;

/** Where a value is written, whatever the format. */
export interface Place {
  readonly offset: number;
  readonly keyOffset?: number | undefined;
  /** Where the text of the value is, if not at `offset`, as for an alias. */
  readonly literalOffset?: number;
  child(step: string | number): Place | undefined;
}

/** The offset that `Document.locate` points at. */
export function follow(root: Place, path: Path, target: Target | undefined): number {
  let place = root;
  for (const step of path) {
    const child = place.child(step);
    if (child === undefined) return place.offset;
    place = child;
  }
  return (target === "key" ? place.keyOffset : undefined) ?? place.offset;
}

const numberLiteral = /[-+]?\.?\d[-+.\w]*/y;

/** The text that `Document.literal` gives. */
export function literalAt(text: string, root: Place, path: Path): string | undefined {
  const place = path.reduce<Place | undefined>((parent, step) => parent?.child(step), root);
  if (place === undefined) return undefined;
  numberLiteral.lastIndex = place.literalOffset ?? place.offset;
  return numberLiteral.exec(text)?.[0];
}

/** Adds a key to a hash as `JSON.parse` does, for which `__proto__` is a key like any other. */
export function setKey(hash: Record<string, unknown>, key: string, value: unknown): void {
  if (key in hash) Object.defineProperty(hash, key, { value, enumerable: true, writable: true, configurable: true });
  else hash[key] = value;
}
