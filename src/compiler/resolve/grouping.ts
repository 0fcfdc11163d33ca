import { brief, didYouMean, SchemaError } from "../../model/errors/index.js";
import type { TypeName } from "../../model/type-names.js";
import { typeNames } from "../../vocabulary/data-types/index.js";
import type { Clause } from "../../vocabulary/definition/index.js";
import type { Entry, PlacedClauses } from "../normalize/index.js";
import type { Registry } from "../registry/index.js";

/** A clause with its attributes, as written. */
export interface WrittenClause {
  readonly definition: Clause;
  readonly written: string;
  readonly position: number;
  /** Absent where only attributes were given. */
  entry: Entry | undefined;
  readonly attributes: Map<string, Entry>;
}

/** What people who come from JSON Schema or Zod call the clauses. */
const familiarNames = new Map(
  Object.entries({
    minimum: "min",
    maximum: "max",
    minLength: "min_len",
    maxLength: "max_len",
    minItems: "min_len",
    maxItems: "max_len",
    min: "min_len",
    max: "max_len",
    between: "len_between",
    pattern: "match",
    regex: "match",
    enum: "in",
    const: "is",
    items: "of",
    properties: "keys",
    required: "req",
    multipleOf: "multiple_of",
    uniqueItems: "uniq",
    title: "summary",
    filters: "prefilters",
    coerce_rules: "x.coerce_rules",
    default_value_rules: "x.default_value_rules",
    err_msg: ".err_msg",
    contains: "has",
  }),
);

function unknownClause(name: string, type: TypeName, { place }: Entry, registry: Registry): SchemaError {
  const known = registry.clausesOf(type);
  const familiar = familiarNames.get(name);
  const owners = typeNames.filter((other) => registry.clausesOf(other).has(name));
  let hint = didYouMean(name, known.keys());
  if (familiar && (known.has(familiar) || familiar.startsWith("."))) hint = ` Did you mean ${brief(familiar)}?`;
  else if (owners.length > 0) hint = ` It belongs to ${owners.join(", ")}.`;
  return new SchemaError(`Unknown clause ${brief(name)} for the type ${type}.${hint}`, place.at(name));
}

/**
 * Gathers each clause with its attributes. Keys that belong to no clause go to `loose`. An attribute whose
 * clause is only in an earlier set applies to that one, so `"keys.strip"` can be added to a named schema.
 */
export function groupClauses(
  clauseSets: readonly PlacedClauses[],
  type: TypeName,
  registry: Registry,
  loose: Map<string, Entry>,
): WrittenClause[] {
  const known = registry.clausesOf(type);
  const all: WrittenClause[] = [];
  for (const clauses of clauseSets) {
    const own = new Map<string, WrittenClause>();
    const start = all.length;
    // Text that is replaced takes its translations with it.
    for (const key of loose.keys()) if (clauses.has(key.split(".alt.lang.", 1)[0] as string)) loose.delete(key);
    for (const [key, entry] of clauses) {
      const dot = known.has(key) ? -1 : key.indexOf(".");
      const written = dot === -1 ? key : key.slice(0, dot);
      if (key.startsWith("_") || (dot !== -1 && key.includes("._"))) continue;
      if (written === "" || written === "x" || written === "c") {
        loose.set(key, entry);
        continue;
      }
      const definition = known.get(written);
      if (!definition) {
        if (clauses.get("c.js.ignore_missing_clause_handler")?.value) continue;
        throw unknownClause(written, type, entry, registry);
      }
      let clause = own.get(written);
      if (!clause) {
        const inherited = clauses.has(written) ? undefined : all.findLast((other) => other.written === written);
        clause = inherited ?? { definition, written, position: all.length, entry: undefined, attributes: new Map() };
        own.set(written, clause);
        if (!inherited) all.push(clause);
        for (const name of clause.attributes.keys())
          if (clauses.has(`${written}.${name.split(".alt.lang.", 1)[0]}`)) clause.attributes.delete(name);
      }
      if (dot === -1) clause.entry = entry;
      else clause.attributes.set(key.slice(dot + 1), entry);
      const { impliedBy } = definition;
      if (impliedBy && key === `${written}.${impliedBy[0]}`) clause.entry ??= { ...entry, value: impliedBy[1] };
    }
    // The order in which clauses are written means nothing, and the cache relies on that.
    const turn = ({ definition }: WrittenClause): number => registry.rank(definition);
    all.push(
      ...all.splice(start).sort((one, other) => turn(one) - turn(other) || (one.written < other.written ? -1 : 1)),
    );
  }
  return all;
}
