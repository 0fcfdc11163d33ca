import { atPlace, brief, Place, SchemaError } from "../../model/errors/index.js";
import type { TypeName } from "../../model/type-names.js";
import { readNumber } from "../../runtime/values/scalars.js";
import { isBuiltInType } from "../../vocabulary/data-types/index.js";
import { merge, normalize, type PlacedClauses, placed } from "../normalize/index.js";
import type { Registry } from "../registry/index.js";

/** The built-in type behind a schema, and what lies on the way to it. */
export interface Lineage {
  readonly type: TypeName;
  /** The named schemas on the way, nearest first. */
  readonly names: readonly string[];
  /** The top of the nearest of them or, in a translation, of the last, where the type is written. */
  readonly namedPlace: Place | undefined;
  /** The clause sets after merging, the base's first. */
  readonly clauseSets: readonly PlacedClauses[];
}

const versionOf = (clauses: PlacedClauses, key: string): number => readNumber(clauses.get(key)?.value) ?? 1;

function checkBaseVersion(derived: PlacedClauses, base: PlacedClauses, name: string, place: Place): void {
  const [expected, actual] = [versionOf(derived, "base_v"), versionOf(base, "schema_v")];
  if (expected !== actual) {
    const advice = `Check that it still fits, then set base_v to ${actual}.`;
    throw new SchemaError(
      `The schema is written for version ${expected} of ${brief(name)}, which is at version ${actual}. ${advice}`,
      place,
    );
  }
}

/** Follows a schema's type name down to a built-in type. */
export function lineageOf(schema: unknown, start: Place, registry: Registry): Lineage {
  let [written, place] = [schema, start];
  let [type, clauses] = normalize(schema, place);
  const clauseSets = [placed(clauses, place)];
  const names: string[] = [];
  const visited = new Set<string>();
  let namedPlace: Place | undefined;
  while (!isBuiltInType(type)) {
    const [name, from] = [type, place];
    // A user's `email` may build on the catalogue's.
    const buildsOnNamesake = from.schemaName === name && from.path.length === 0;
    const named = atPlace(from, () => registry.schema(name, from, buildsOnNamesake));
    if (visited.has(`${named.builtIn} ${name}`)) {
      throw new SchemaError(`The schema is based on itself: ${[...names, name].join(" → ")}.`, from);
    }
    visited.add(`${named.builtIn} ${name}`);
    names.push(name);
    place = Place.atTopOf(named.schema, name, named.builtIn);
    if (!namedPlace || place.locator) namedPlace = place;
    [type, clauses] = normalize(named.schema, place);
    const [derived, base] = [clauseSets.at(-1) as PlacedClauses, placed(clauses, place)];
    // A bare name has no clauses that a new version could break, and no room to state one.
    if (Array.isArray(written)) checkBaseVersion(derived, base, name, from);
    written = named.schema;
    clauseSets.push(base);
  }
  return { type, names, namedPlace, clauseSets: merge(clauseSets.reverse()) };
}
