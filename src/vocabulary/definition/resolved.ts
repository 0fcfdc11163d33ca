import type { Expression } from "../../languages/expression/index.js";
import type { Pattern } from "../../languages/pattern/index.js";
import type { Place } from "../../model/errors/index.js";
import type { Level } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import type { Clause } from "./clause.js";
import type { ClauseName } from "./clause-names.js";

/**
 * A schema with its names looked up, its clause sets merged and every argument checked. Schemas inside
 * arguments are resolved too, so this is a graph: it has a cycle where a named schema is recursive, and bare
 * references to one name (`"tree"`, or `"tree*"`) are one object.
 */
export interface ResolvedSchema {
  readonly type: TypeName;
  /** The named schemas that it derives from, nearest first. */
  readonly names: readonly string[];
  /** The top of the nearest of them or, in a translation, of the last. */
  readonly namedPlace?: Place | undefined;
  /** The clauses of all its clause sets, the base's first. A plain `clause` or `clset` is spread among them. */
  readonly clauses: readonly ResolvedClause[];
  /** Keys that belong to no clause: `.err_msg`, `x.completion`, `c.js.…`. The nearest clause set wins. */
  readonly attributes: ReadonlyMap<string, unknown>;
  readonly place: Place;
  /** Set for a bare name, which is one object for all its uses. `place` is then only that of the first. */
  readonly shared?: boolean;
  /** Set for a clause set inside `clset` or `if`: more clauses on a value whose type is already checked. */
  readonly continues: boolean;
  /** The schema that such a clause set is in. */
  readonly outer?: ResolvedSchema;
  /** The bare name that it only adds notes to, if it does. The two share all other clauses. */
  readonly annotates?: ResolvedSchema;
  /** Where its `.err_msg` is written. */
  readonly messagePlace?: Place | undefined;
}

/** How a clause's values combine. */
export type Operator = "not" | "and" | "or" | "none";

/** One use of a clause. */
export interface ResolvedClause {
  readonly definition: Clause;
  /** The clause's main name, whichever alias was written. */
  readonly name: string;
  /** The name as written. */
  readonly written: string;
  readonly op: Operator | undefined;
  /** What the clause's shape read: one value, or any number under `and`, `or` and `none`. None if `computed`. */
  readonly arguments: readonly unknown[];
  /** The argument, where it is an expression that is only known at run time. */
  readonly computed: Expression | undefined;
  readonly level: Level;
  /** By name without the clause's: `err_msg`, `restrict`, `alt.lang.fr`. A flag is a boolean. */
  readonly attributes: ReadonlyMap<string, unknown>;
  /** Its position as written. That orders descriptions, and must have no bearing on a validator. */
  readonly position: number;
  /** `place.schemaName` tells which named schema the clause comes from. */
  readonly place: Place;
}

/** The argument of `keys`. */
export type KeySchemas = readonly [key: string, schema: ResolvedSchema][];
/** The argument of `re_keys`. */
export type PatternSchemas = readonly [pattern: Pattern, schema: ResolvedSchema][];

/** A part of `if`: a fixed verdict, an expression, or a clause set or schema. */
export type IfPart = boolean | Expression | ResolvedSchema;

/** Tells a schema from the other things that an argument may hold. */
export const isSchema = (value: unknown): value is ResolvedSchema =>
  typeof value === "object" && value !== null && "clauses" in value && "continues" in value;

/** The schema that a `keys` clause has for the keys that nothing names. */
export const restOf = ({ attributes }: Pick<ResolvedClause, "attributes">): ResolvedSchema | undefined =>
  attributes.get("rest") as ResolvedSchema | undefined;

/** The schemas in a clause's arguments and attributes. */
export const schemasIn = (clause: ResolvedClause): ResolvedSchema[] =>
  clause.definition.steps ? [...clause.arguments.flat(3), restOf(clause)].filter(isSchema) : [];

/** The expressions in a clause. */
export const expressionsIn = ({ computed, definition, arguments: values }: ResolvedClause): Expression[] =>
  computed
    ? [computed]
    : definition.steps && definition.stage !== "members"
      ? (values.flat() as Expression[]).filter((value) => value?.keys && value.holds)
      : [];

/** Whether a clause calls a user's code itself. */
export const asksUser = (clause: ResolvedClause): boolean =>
  clause.definition.isOwn ??
  (clause.arguments.some((one) => clause.name === "check" && typeof one === "function") ||
    expressionsIn(clause).some((one) => one.asksUser));

/** The schemas and clause sets that a clause applies to the value itself. */
export const wholeSchemasIn = (clause: ResolvedClause): ResolvedSchema[] =>
  clause.name === "of" || clause.definition.stage === "group" ? schemasIn(clause) : [];

/** Whether a clause judges the value, rather than describing or converting it. */
export const judges = ({ definition }: ResolvedClause): boolean => (definition.holds ?? definition.steps) !== undefined;

/** Whether a built-in clause simply must hold: no `.op`, no run-time argument, not a mere warning. */
export const isPlain = ({ op, computed, level, definition }: ResolvedClause): boolean =>
  !op && !computed && level !== "warn" && !definition.isOwn;

/** The plain uses of a clause. */
export const plainUses = (schema: ResolvedSchema, name: ClauseName): ResolvedClause[] =>
  schema.clauses.filter((clause) => clause.name === name && isPlain(clause));

/** The arguments of a clause's plain uses. */
export function argumentsOf<Argument>(schema: ResolvedSchema, name: ClauseName): Argument[] {
  return plainUses(schema, name).map((clause) => clause.arguments[0] as Argument);
}

/** The clause that refuses nil, if there is one. */
export function requirementOf(schema: ResolvedSchema): ResolvedClause | undefined {
  return plainUses(schema, "req").findLast((clause) => clause.arguments[0] === true);
}

/** Whether a schema's defaults replace only a missing value, so that `null` stays. */
export const keepsNull = ({ clauses }: ResolvedSchema): boolean =>
  clauses.findLast(({ name, attributes }) => name === "default" && attributes.has("on"))?.attributes.get("on") ===
  "absent";

/** Whether a use of `default` gives a value. `null` is one only where it differs from a missing value. */
export const givesDefault = ({ computed, arguments: [value], attributes }: ResolvedClause): boolean =>
  computed !== undefined || value != null || (value === null && attributes.get("on") === "absent");

/** Whether nil is replaced, by `default` or by a default-value rule. */
export function hasDefault(schema: ResolvedSchema): boolean {
  return schema.clauses.some(
    (clause) => clause.name === "x.default_value_rules" || (clause.name === "default" && givesDefault(clause)),
  );
}

/** The values that `is` or `in` lists for the final value, if either does. */
export function listedValues(schema: ResolvedSchema): unknown[] | undefined {
  const only = argumentsOf(schema, "is");
  return only.length > 0 ? only.slice(0, 1) : argumentsOf<unknown[]>(schema, "in")[0];
}
