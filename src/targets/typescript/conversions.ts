import type { Kind } from "../../model/type-names.js";
import {
  argumentsOf,
  type FilterDefinition,
  included,
  plainUses,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleUse,
} from "../../vocabulary/definition/index.js";
import { type Globals, kindOf, kindType } from "./scalars.js";
import { join, type Union, unknown } from "./union.js";

/** What a rule declares about the values that go in and come out. */
type Rule = Pick<FilterDefinition, "name" | "takes" | "gives">;

/** The rules that a schema lists in the clause called `name`, in order. */
export function rulesOf(schema: ResolvedSchema, name: string): Rule[] {
  const uses = schema.clauses.flatMap((clause) =>
    clause.name === name ? (clause.arguments[0] as RuleUse<Rule>[]) : [],
  );
  return (name === "x.coerce_rules" ? included(uses) : uses).map(({ definition }) => definition);
}

/** The rules that run ahead of the type check. */
export const earlyRulesOf = (schema: ResolvedSchema): Rule[] => [
  ...rulesOf(schema, "x.coerce_rules"),
  ...rulesOf(schema, "prefilters"),
];

/** The values that any of `rules` works on. */
export const takenBy = (rules: readonly Rule[], global: Globals): Union =>
  join(...rules.map(({ takes }) => (takes ? [takes].flat().map((kind) => kindType(kind, global)) : unknown)));

/** What the postfilters make of a value of the type `start`, or `undefined` if none of them can touch it. */
export function afterPostfilters(schema: ResolvedSchema, start: () => Union, global: Globals): Union | undefined {
  let kind: Kind | undefined = kindOf(schema.type);
  let result: Union | undefined;
  for (const { takes, gives } of rulesOf(schema, "postfilters")) {
    const applies = takes === undefined || (kind && [takes].flat().includes(kind));
    if (applies === false) continue;
    const given = gives ? [kindType(gives, global)] : unknown;
    result = applies ? given : join(result ?? start(), given);
    kind = applies ? gives : undefined;
  }
  return result;
}

/** Whether nil always gives way to a default that stays in the final value. */
export function alwaysDefaults(schema: ResolvedSchema): boolean {
  const defaults = plainUses(schema, "default");
  return defaults.some(({ arguments: [value] }) => value != null) && !hasTemporary(schema, "default");
}

/** Whether what the clause called `name` does serves validation only. */
export const hasTemporary = (schema: ResolvedSchema, name: string): boolean =>
  schema.clauses.some((clause) => clause.name === name && clause.attributes.get("temp") === true);

/** Whether nothing but nil is valid. */
export const isForbidden = (schema: ResolvedSchema): boolean => argumentsOf(schema, "forbidden").includes(true);

const memberClauses = new Set(["keys", "re_keys", "each_elem", "elems", "of"]);
const ruleClauses = new Set(["prefilters", "postfilters", "x.coerce_rules"]);

/** The clause sets in a clause whose results replace the value. */
function groupsIn({ name, op, arguments: values }: ResolvedClause): ResolvedSchema[] {
  if (op === "not" || op === "none" || !["clause", "clset", "if"].includes(name)) return [];
  const parts = name === "if" ? (values as unknown[][]).flatMap((all) => all.slice(1)) : values;
  return parts.filter((part): part is ResolvedSchema => (part as ResolvedSchema).continues === true);
}

const groupsHave = (clause: ResolvedClause, names: ReadonlySet<string>): boolean =>
  groupsIn(clause).some(({ clauses }) => clauses.some((inner) => names.has(inner.name) || groupsHave(inner, names)));

/** Whether a rule runs on some values only, under `if` or an operator, so that the result can be anything. */
export const mayBecomeAnything = ({ clauses }: ResolvedSchema): boolean =>
  clauses.some((clause) => groupsHave(clause, ruleClauses));

/** Whether members are converted on some values only, so that the plain clauses do not tell their types. */
export const mayConvertMembers = ({ clauses }: ResolvedSchema): boolean =>
  clauses.some((clause) => {
    const { name, op, level } = clause;
    const isConditional = op === "or" || op === "and" || (op === undefined && level === "warn");
    return (isConditional && memberClauses.has(name)) || groupsHave(clause, memberClauses);
  });
