import type { Place } from "../../model/errors/index.js";
import type { ResolvedClause, ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Judge } from "../sample/basis/judge.js";

/** What an inspection works with. */
export interface Context {
  readonly judge: Judge;
  /** The schema as it is written that a place lies in: a named one, or the one that was given. */
  writtenAround(place: Place): unknown;
  report(place: Place, message: string): void;
}

/** Looks for one kind of mistake in one schema, and not in those inside it. */
export type Inspection = (schema: ResolvedSchema, context: Context) => void;

/**
 * Where to report clauses that contradict each other, given with the base's first. A base may be right by itself, so
 * this is in the nearest schema that has one of them: at a `suspect`, if that schema has one.
 */
export function blame(involved: readonly ResolvedClause[], suspects: readonly ResolvedClause[] = []): Place {
  const { place } = involved.at(-1) as ResolvedClause;
  return suspects.findLast((clause) => clause.place.schemaName === place.schemaName)?.place ?? place;
}
