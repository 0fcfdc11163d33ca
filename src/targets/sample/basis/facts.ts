import type { Place } from "../../../model/errors/index.js";
import type { TypeName } from "../../../model/type-names.js";
import type { KnownKeys } from "../../../vocabulary/clauses/hash-keys.js";

/**
 * One plain thing that must hold of a value, or must not: a clause with one argument and no operator. Ranges are
 * split into `min`, `xmin`, `max` and `xmax`, `is` becomes `in`, and a flag is negated rather than false.
 */
export interface Fact {
  readonly name: string;
  readonly argument: unknown;
  readonly negated: boolean;
  /** The type of the schema that states it. */
  readonly type: TypeName;
  readonly place: Place;
  /** The property that it is about, such as `len`, if not the value itself. */
  readonly property?: string | undefined;
  readonly attributes?: ReadonlyMap<string, unknown> | undefined;
  /** The keys that the clause knows, if it refuses or drops the others. */
  readonly known?: KnownKeys | undefined;
  /** Set on a limit that is the opposite of a written one. A near miss lies right at it. */
  readonly crossed?: boolean;
}

/** The facts of one name about the value itself. */
export function factsNamed(facts: readonly Fact[], name: string, negated = false): Fact[] {
  return facts.filter((fact) => fact.name === name && fact.negated === negated && fact.property === undefined);
}

/** The arguments of those facts. */
export function argumentsNamed<Argument>(facts: readonly Fact[], name: string, negated = false): Argument[] {
  return factsNamed(facts, name, negated).map(({ argument }) => argument as Argument);
}
