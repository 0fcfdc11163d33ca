import type { Compilation } from "../../compiler/engine.js";
import {
  asksUser,
  expressionsIn,
  judges,
  type ResolvedClause,
  type ResolvedSchema,
  schemasIn,
} from "../../vocabulary/definition/index.js";

/** A clause that reaches more schemas than this is not tried, which keeps the work linear. */
const largestReach = 64;

/** The catalogue's rules that depend on the value alone, and not on the clock or the system. */
const steadyRule = /^(?:Str|Array|Float|Num)::(?!.*eval)/;

function isSteadyItself(clause: ResolvedClause): boolean {
  if (clause.computed || clause.name === "x.default_value_rules" || asksUser(clause)) return false;
  return !expressionsIn(clause).some(({ text }) => /\b(?:now|rand\w*)\b/.test(text));
}

function hasSteadyRules(schema: ResolvedSchema, { effects, registry }: Compilation): boolean {
  return [...effects.reading(true).entryRules(schema), ...effects.stages(schema).postfilters].every(
    ({ use: { definition } }) => !registry.isOwn(definition) && steadyRule.test(definition.name),
  );
}

/** Whether a clause is small, calls none of a user's code, and has the same verdict at any time and on any machine. */
export function isSteady(clause: ResolvedClause, compilation: Compilation): boolean {
  const reached = new Set(schemasIn(clause));
  for (const schema of reached) {
    if (reached.size > largestReach || schema.clauses.length > largestReach) return false;
    if (!hasSteadyRules(schema, compilation) || !schema.clauses.every(isSteadyItself)) return false;
    if (schema.clauses.some(({ arguments: values }) => values.some(isLong))) return false;
    for (const inner of schema.clauses.flatMap(schemasIn)) reached.add(inner);
  }
  return isSteadyItself(clause);
}

const isLong = (argument: unknown): boolean => Array.isArray(argument) && argument.length > largestReach;

/** A schema with only some clauses. */
export const withOnly = ({ type, place }: ResolvedSchema, clauses: readonly ResolvedClause[]): ResolvedSchema => ({
  type,
  place,
  clauses,
  names: [],
  attributes: new Map(),
  continues: false,
});

/** The part of a schema that is safe to run, if any. What it refuses, the whole refuses too. */
export function steadyPart(schema: ResolvedSchema, compilation: Compilation): ResolvedSchema | undefined {
  const early = withOnly(
    schema,
    schema.clauses.filter(({ name }) => name !== "postfilters"),
  );
  if (!hasSteadyRules(early, compilation)) return undefined;
  const dropped = new Set(early.clauses.filter((clause) => judges(clause) && !isSteady(clause, compilation)));
  // The other constraints may rely on what a clause with schemas in it fills in or converts.
  const keepsOthers = [...dropped].every((clause) => schemasIn(clause).length === 0);
  return withOnly(
    schema,
    early.clauses.filter((clause) => !judges(clause) || (keepsOthers && !dropped.has(clause))),
  );
}
