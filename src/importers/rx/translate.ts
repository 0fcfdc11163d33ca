import type { Place } from "../../model/errors/index.js";
import { Reader } from "./reader.js";
import { type Notes, type Part, type SahSchema, Site } from "./site.js";

/** An Rx schema in Sah, with what it takes to run its plugins and to trace its issues back. */
export interface Translation extends Notes {
  readonly schema: SahSchema;
}

/** Translates an Rx schema that has been read. */
export function translate(part: Part): Translation {
  const notes: Notes = { sources: new Map(), tests: new Map() };
  return { schema: new Site(part, notes).schema(), ...notes };
}

/**
 * An Rx schema of core types as a Sah schema, to be compiled with `strict: true`. A bad one is a `SchemaError`,
 * placed in the Rx schema from `place` on.
 */
export function translateRx(schema: unknown, place?: Place): unknown {
  return translate(new Reader().read(schema, place)).schema;
}
