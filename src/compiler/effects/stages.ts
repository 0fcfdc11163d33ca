import type { TypeName } from "../../model/type-names.js";
import { families } from "../../vocabulary/data-types/index.js";
import {
  type ClauseName,
  coercionRules,
  included,
  judges,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleKinds,
  type RuleUse,
  schemasIn,
  wholeSchemasIn,
} from "../../vocabulary/definition/index.js";
import { givesDefault } from "../../vocabulary/definition/resolved.js";
import type { Registry } from "../registry/index.js";
/** A rule that a schema runs. `clause` is absent for one that the type has by default. */
export interface Applied<Which extends keyof RuleKinds = "filter"> {
  readonly use: RuleUse<RuleKinds[Which]>;
  readonly clause: ResolvedClause | undefined;
}

/** A filter or a coercion rule. */
export type ValueRule = Applied<"filter" | "coerce">;

/** A source of defaults: a rule, or without one the clause `default`. */
export interface DefaultSource {
  readonly use?: RuleUse<RuleKinds["default"]>;
  readonly clause: ResolvedClause;
}

/** What a value goes through under one schema, in turn. */
export interface Stages {
  /** Tried on nil until one gives a value. Only the last can be a fixed one. */
  readonly defaults: readonly DefaultSource[];
  readonly nilChecks: readonly ResolvedClause[];
  /** The coercion rules that the schema names. */
  readonly coercions: readonly Applied<"coerce">[];
  readonly prefilters: readonly Applied[];
  /** The type's default coercion rules, for lax reading of a value that is not of the type. */
  readonly readings: readonly Applied<"coerce">[];
  readonly constraints: readonly ResolvedClause[];
  readonly postfilters: readonly Applied[];
}

function rulesIn<Which extends keyof RuleKinds>(schema: ResolvedSchema, name: ClauseName): Applied<Which>[] {
  const applied: Applied<Which>[] = [];
  for (const clause of schema.clauses) {
    if (clause.name !== name) continue;
    for (const use of clause.arguments[0] as RuleUse<RuleKinds[Which]>[]) applied.push({ use, clause });
  }
  return applied;
}

function defaultsOf(schema: ResolvedSchema): DefaultSource[] {
  const clauses = schema.clauses.filter(({ name }) => name === "default" || name === "x.default_value_rules");
  if (clauses.length === 0 || schema.continues) return [];
  const rules = rulesIn<"default">(schema, "x.default_value_rules");
  const kept = new Set(included(rules.map(({ use }) => use)));
  // A derived schema's default goes before its base's, and in one clause set the rules before `default`.
  const owners = [...new Set(clauses.map(({ place }) => place.schemaName))].reverse();
  const turn = ({ name, place }: ResolvedClause): number =>
    2 * owners.indexOf(place.schemaName) + Number(name === "default");
  const sources: DefaultSource[] = [];
  for (const clause of clauses.sort((left, right) => turn(left) - turn(right))) {
    if (clause.name !== "default")
      sources.push(...(rules.filter((rule) => rule.clause === clause && kept.has(rule.use)) as DefaultSource[]));
    else if (clause.computed) sources.push({ clause });
    else if (givesDefault(clause)) return [...sources, { clause }];
  }
  return sources;
}

const stageOrder = { size: 0, members: 1, group: 2, given: 3, final: 3, nil: 3 };

/** Whether a schema has a default or a rule for the value itself. */
const hasRules = ({ clauses }: ResolvedSchema): boolean =>
  clauses.some((clause) => /^default$|filters$|_rules$/.test(clause.name) || wholeSchemasIn(clause).some(hasRules));

/** Whether a clause may change the number of elements: by a rule for the whole, or by members that come or go. */
function mayResize(clause: ResolvedClause, type: TypeName): boolean {
  const { name, definition, attributes } = clause;
  if (definition.stage === "group")
    return schemasIn(clause).some((inner) => hasRules(inner) || inner.clauses.some((one) => mayResize(one, type)));
  const hasMembers = name === "elems" || (type === "hash" && definition.stage === "members");
  return hasMembers && (attributes.get("strip") === true || schemasIn(clause).some(hasRules));
}

function inCheckingOrder(clauses: ResolvedClause[], type: TypeName, registry: Registry): ResolvedClause[] {
  // Too few keys bound no work, and which ones are missing says more.
  const isSize = ({ name, definition }: ResolvedClause): boolean =>
    definition.stage === "size" && !(type === "hash" && name === "min_len");
  const isRanked = type !== "array" && clauses.some(({ attributes }) => attributes.has("prio"));
  const sizeWaits = clauses.some(isSize) && (isRanked || clauses.some((clause) => mayResize(clause, type)));
  const stageOf = (clause: ResolvedClause): number => {
    const { stage = "final" } = clause.definition;
    const waits =
      stage === "size" ? sizeWaits || !isSize(clause) : stage === "members" && families.texts.includes(type);
    return stageOrder[waits ? "final" : stage];
  };
  const priorityOf = ({ attributes }: ResolvedClause): number => (attributes.get("prio") as number | undefined) ?? 50;
  const rankOf = (clause: ResolvedClause): number => registry.rank(clause.definition) - (isSize(clause) ? 1000 : 0);
  return clauses.sort(
    (left, right) =>
      stageOf(left) - stageOf(right) || priorityOf(left) - priorityOf(right) || rankOf(left) - rankOf(right),
  );
}

/** Sorts a schema's clauses and rules into the order in which they act. */
export function stagesOf(schema: ResolvedSchema, registry: Registry): Stages {
  const { type, place, clauses } = schema;
  const written = rulesIn<"coerce">(schema, "x.coerce_rules");
  const uses = written.map(({ use }) => use);
  const { named, defaults } = coercionRules(uses, registry.defaultCoercions(type), place);
  const ordered = inCheckingOrder(clauses.filter(judges), type, registry);
  return {
    defaults: defaultsOf(schema),
    nilChecks: ordered.filter(({ definition }) => definition.stage === "nil"),
    coercions: named.map((use) => written[uses.indexOf(use)] as Applied<"coerce">),
    prefilters: rulesIn(schema, "prefilters"),
    readings: defaults.map((use) => ({ use, clause: undefined })),
    constraints: ordered.filter(({ definition }) => definition.stage !== "nil"),
    postfilters: rulesIn(schema, "postfilters"),
  };
}
