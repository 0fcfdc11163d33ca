import { matches, type Pattern } from "../../languages/pattern/index.js";
import { always, arrow, type Code, call, constant, returning, variable } from "../../model/code/index.js";
import type { Settings } from "../../model/options/index.js";
import { type Plan, planOf } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import type { FormShape } from "../../runtime/forms/layout.js";
import { readForm } from "../../runtime/forms/read.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
import type { RuleUse } from "../../vocabulary/definition/index.js";
import {
  argumentsOf,
  isSchema,
  type KeySchemas,
  listedValues,
  type PatternSchemas,
  plainUses,
  type ResolvedSchema,
  restOf,
  wholeSchemasIn,
} from "../../vocabulary/definition/index.js";
import type { FilterDefinition } from "../../vocabulary/definition/rules.js";
import { keepsResults } from "../effects/changes.js";

const isUnion = (type: TypeName): boolean => type === "any" || type === "all";
const isContainer = (type: TypeName): type is "array" | "hash" => type === "array" || type === "hash";

/** The schemas that may shape a value: the schema itself, its branches and its clause sets. */
function shapersOf(root: ResolvedSchema): ResolvedSchema[] {
  const reached = new Set([root]);
  let only: TypeName | undefined;
  for (const schema of reached) {
    for (const clause of schema.clauses.filter(keepsResults)) {
      const outcomes = clause.name === "if" ? clause.arguments.flatMap((parts) => (parts as unknown[]).slice(1)) : [];
      for (const inner of clause.name === "if" ? outcomes.filter(isSchema) : wholeSchemasIn(clause)) reached.add(inner);
    }
  }
  // Where a value must be a container, what another part would also take does not matter.
  const musts = new Set([root]);
  for (const schema of musts) {
    if (isContainer(schema.type)) only = schema.type;
    if (schema.type === "all") for (const inner of argumentsOf<ResolvedSchema[]>(schema, "of").flat()) musts.add(inner);
  }
  return [...reached].filter(({ type }) => (only ? type === only : !isUnion(type) && type !== "undef"));
}

/** The arguments of the uses of a clause that are not negated. */
function shapingArguments<Argument>({ clauses }: ResolvedSchema, name: string): Argument[] {
  return clauses.flatMap((clause) => (clause.name === name && keepsResults(clause) ? clause.arguments : [])) as never;
}

/** The texts that alone pass a schema as they are written, if it lists them. */
function tagsOf(schema: ResolvedSchema): unknown[] | undefined {
  const converts = schema.clauses.some(({ name }) => name === "prefilters" || name === "x.coerce_rules");
  return schema.type === "str" && !converts ? listedValues(schema) : undefined;
}

/** Whether a rule of an array makes one from text, and so should get a lone field as it is. */
function splitsText({ type, clauses }: ResolvedSchema): boolean {
  const lists = clauses.filter(({ name }) => name === "prefilters" || name === "x.coerce_rules");
  const uses = type === "array" ? lists.flatMap((clause) => clause.arguments[0] as RuleUse<FilterDefinition>[]) : [];
  return uses.some(
    ({ definition: { takes = [], gives }, excluded }) => !excluded && takes.includes("string") && gives !== "string",
  );
}

function requiredKeysOf(schema: ResolvedSchema): string[] {
  const implied = plainUses(schema, "keys")
    .filter(({ attributes }) => attributes.get("req") === true)
    .flatMap((clause) => (clause.arguments[0] as KeySchemas).filter(([, inner]) => isImplicitlyRequired(inner)));
  return [...implied.map(([key]) => key), ...argumentsOf<string[]>(schema, "req_keys").flat()];
}

function keyTest(pattern: Pattern): Code {
  const key = variable("key");
  return arrow([key], [returning(matches(pattern, key, { compact: true }))]);
}

type Members = (schemas: readonly (ResolvedSchema | undefined)[]) => number[];

/** The `FormShape` of an array or a hash, with code for its functions, and without what is empty. */
function shapeOf(schema: ResolvedSchema, members: Members): Partial<Record<keyof FormShape, unknown>> {
  const entries = shapingArguments<KeySchemas>(schema, "keys").flat();
  const keys = new Map<string, number[]>();
  for (const [key, inner] of entries) keys.set(key, [...(keys.get(key) ?? []), ...members([inner])]);
  const tuples = shapingArguments<ResolvedSchema[]>(schema, "elems");
  const length = Math.max(0, ...tuples.map((tuple) => tuple.length));
  const lists = {
    dotted: [...keys.keys()].filter((key) => /[.[]/.test(key)).sort((one, other) => other.length - one.length),
    required: requiredKeysOf(schema),
    tags: argumentsOf<KeySchemas>(schema, "keys")
      .flat()
      .map(([key, inner]) => [key, tagsOf(inner)])
      .filter(([, texts]) => texts),
    patterns: shapingArguments<PatternSchemas>(schema, "re_keys")
      .flat()
      .map(([pattern, inner]) => [keyTest(pattern), members([inner])]),
    rest: members(schema.clauses.filter(keepsResults).map(restOf)),
    positions: Array.from({ length }, (_, index) => members(tuples.map((tuple) => tuple[index]))),
    each: members(shapingArguments<ResolvedSchema>(schema, "each_elem")),
  };
  const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
  return { wants: schema.type, ...(keys.size > 0 && { keys }), ...Object.fromEntries(filled) };
}

/** A plan that reads its data as a form, and then runs `plan`, which is that of `schema`. */
export function formPlan(plan: Plan, schema: ResolvedSchema, { maxDepth }: Settings): Plan {
  // All schemas of one value share the first shape.
  const layout: unknown[] = [{ wants: "one" }];
  const indexes = new Map<ResolvedSchema, number>();
  const indexOf = (shaper: ResolvedSchema): number => {
    if (isContainer(shaper.type) && !indexes.has(shaper)) indexes.set(shaper, indexes.size + 1);
    return indexes.get(shaper) ?? 0;
  };
  const shapesOf = (shaper: ResolvedSchema): number[] => [indexOf(shaper), ...(splitsText(shaper) ? [0] : [])];
  const members: Members = (schemas) => [...new Set(schemas.filter(isSchema).flatMap(shapersOf).flatMap(shapesOf))];
  const roots = members([schema]);
  for (const container of indexes.keys()) layout.push(shapeOf(container, members));
  const [shapes, start] = [constant("formLayout", layout), constant("formRoots", roots)];
  const result = (data: Code): Code => call(readForm, data, shapes, start, maxDepth);
  return {
    ...planOf("any", [{ kind: "nested", plan }], true, "form"),
    early: [{ conversions: [{ applies: () => always, result, failure: undefined, mayDecline: false }] }],
  };
}
