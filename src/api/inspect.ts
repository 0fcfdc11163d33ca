import type { Engine } from "../compiler/engine.js";
import { merge, normalize, type PlacedClauses, placed, snapshot } from "../compiler/normalize/index.js";
import { lineageOf } from "../compiler/resolve/index.js";
import { isPlainObject } from "../model/code/index.js";
import { brief, Place, SchemaError } from "../model/errors/index.js";

/** A clause set without shortcuts. */
export type NormalizedClauses = Record<string, unknown>;

/** What lies behind a schema. */
export interface Resolution {
  /** The built-in type. */
  type: string;
  /** The clause sets that all apply, after merging, the base's first. */
  clauseSets: NormalizedClauses[];
  /** The named schemas on the way to the type, nearest first. */
  names: string[];
}

const plainOf = (clauses: PlacedClauses): NormalizedClauses =>
  Object.fromEntries([...clauses].map(([key, { value }]) => [key, value]));

/** Brings any form of schema to `[type, clauseSet]`, with the shortcuts written out. Schemas inside it stay as they are. */
export function normalizeSchema(schema: unknown): [type: string, clauseSet: NormalizedClauses] {
  const [type, clauses] = normalize(snapshot(schema), new Place());
  return [type, Object.fromEntries(clauses)];
}

/** Applies the `merge.*` prefixes in a list of clause sets. A set without one stays apart. */
export function mergeClauseSets(clauseSets: readonly Readonly<NormalizedClauses>[]): NormalizedClauses[] {
  const copy = snapshot(clauseSets);
  if (!Array.isArray(copy)) throw new SchemaError(`Expected a list of clause sets, not ${brief(copy)}.`);
  const sets = copy.map((clauses, index) => {
    const place = new Place().at(index);
    if (!isPlainObject(clauses)) throw new SchemaError(`Expected a hash of clauses, not ${brief(clauses)}.`, place);
    return placed(new Map(Object.entries(clauses)), place);
  });
  return merge(sets).map(plainOf);
}

/** The `resolveSchema` of an instance. */
export function resolutionWith(engine: Engine, schema: unknown): Resolution {
  const { type, names, clauseSets } = lineageOf(schema, new Place(), engine.registry);
  return snapshot({ type, clauseSets: clauseSets.filter(({ size }) => size > 0).map(plainOf), names }) as Resolution;
}
