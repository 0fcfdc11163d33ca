import { isPlainObject } from "../../model/code/index.js";
import { brief, didYouMean, type Place, SchemaError } from "../../model/errors/index.js";
import type { Part } from "./site.js";

/** Reads an Rx schema inside another. */
export type ReadPart = (schema: unknown, place: Place) => Part;

/** Reads one parameter's value. */
export type Read<Value> = (given: unknown, place: Place, readPart: ReadPart) => Value;

/** An Rx range, with Sah's names for its limits. */
export type Range = Partial<Record<"min" | "max" | "xmin" | "xmax", number>>;

const limitNames = { min: "min", max: "max", "min-ex": "xmin", "max-ex": "xmax" } as const;

/** A reader of the values that pass `test`. */
export function only<Value>(expected: string, test: (given: unknown) => boolean): Read<Value> {
  return (given, place) => {
    if (test(given)) return given as Value;
    throw new SchemaError(`Expected ${expected}, not ${brief(given)}.`, place);
  };
}

const hash = only<Record<string, unknown>>("a hash", isPlainObject);
const list = only<unknown[]>("a list of schemas", Array.isArray);

export const number = only<number>("a number", Number.isFinite);
export const schema: Read<Part> = (given, place, readPart) => readPart(given, place);

export const schemas: Read<Part[]> = (given, place, readPart) =>
  Array.from(list(given, place, readPart), (member, index) => readPart(member, place.at(index)));

export const someSchemas: Read<Part[]> = (given, place, readPart) => {
  const parts = schemas(given, place, readPart);
  if (parts.length === 0) throw new SchemaError("Expected at least one schema.", place);
  return parts;
};

export const schemasByKey: Read<[string, Part][]> = (given, place, readPart) =>
  Object.entries(hash(given, place, readPart)).map(([key, member]) => [key, readPart(member, place.at(key))]);

export const range: Read<Range> = (given, place, readPart) => {
  const limits = new Parameters("range", hash(given, place, readPart), place, readPart);
  limits.allow(Object.keys(limitNames));
  const entries = Object.entries(limitNames).map(([written, name]) => [name, limits.optional(written, number)]);
  return Object.fromEntries(entries.filter(([, limit]) => limit !== undefined));
};

/** The parameters of one Rx schema. One whose value is `undefined` is absent. */
export class Parameters {
  /** The type as it was written, or whatever else they belong to. */
  readonly name: string;
  readonly given: Readonly<Record<string, unknown>>;
  readonly place: Place;
  readonly #readPart: ReadPart;

  constructor(name: string, given: Readonly<Record<string, unknown>>, place: Place, readPart: ReadPart) {
    this.name = name;
    this.given = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    this.place = place;
    this.#readPart = readPart;
  }

  /** Refuses all but `names`. */
  allow(names: readonly string[]): void {
    const unknown = Object.keys(this.given).find((name) => !names.includes(name));
    if (unknown === undefined) return;
    const hint = didYouMean(unknown, names) || ` It takes ${names.map(brief).join(", ") || "none"}.`;
    throw new SchemaError(
      `Unknown parameter ${brief(unknown)} for ${brief(this.name)}.${hint}`,
      this.place.at(unknown),
    );
  }

  optional<Value>(name: string, read: Read<Value>): Value | undefined {
    return Object.hasOwn(this.given, name) ? read(this.given[name], this.place.at(name), this.#readPart) : undefined;
  }

  required<Value>(name: string, read: Read<Value>): Value {
    const value = this.optional(name, read);
    if (value === undefined)
      throw new SchemaError(`${brief(this.name)} needs the parameter ${brief(name)}.`, this.place);
    return value;
  }
}
