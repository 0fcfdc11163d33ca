import { SchemaError } from "../../../model/errors/index.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { Sketch } from "../sketches/sketch.js";
import { withKeys } from "./objects.js";

/** What must be so for a schema to count: another one holds or fails, or the value has a key. */
export type Premise = { readonly schema: Subschema; readonly holds: boolean } | { readonly key: Spot };

/** A schema that applies to the value itself, and so evaluates members, provided that its premises are true. */
export interface Evaluator {
  readonly schema: Subschema;
  readonly premises: readonly Premise[];
}

const mostEvaluators = 10_000;

/** The schemas whose keywords an `unevaluated` keyword of `root` takes into account, `root` first. */
export function evaluatorsOf(root: Subschema, from: Spot): Evaluator[] {
  const found: Evaluator[] = [];
  const certain = new Set<Subschema>();
  const visit = (schema: Subschema | undefined, premises: readonly Premise[]): void => {
    if (!schema || certain.has(schema)) return;
    if (premises.length === 0) certain.add(schema);
    if (found.push({ schema, premises }) > mostEvaluators)
      throw new SchemaError(`More than ${mostEvaluators} schemas bear on this keyword.`, from);
    for (const inner of schema.conjuncts) visit(inner, premises);
    for (const inner of [...schema.many("anyOf"), ...schema.many("oneOf")])
      visit(inner, [...premises, { schema: inner, holds: true }]);
    for (const inner of schema.dependents) visit(inner, [...premises, { key: inner.spot }]);
    const condition = schema.one("if");
    if (!condition) return;
    for (const inner of [condition, schema.one("then")])
      visit(inner, [...premises, { schema: condition, holds: true }]);
    visit(schema.one("else"), [...premises, { schema: condition, holds: false }]);
  };
  visit(root, []);
  return found;
}

/** A schema that holds if the premises of any of the evaluators are true. */
export function anyCounts(evaluators: readonly Evaluator[], context: Context, from: Spot): Sketch {
  const joined = (type: string, parts: Sketch[]): Sketch =>
    parts.length === 1 ? (parts[0] as Sketch) : new Sketch(type, from).set("of", parts, from);
  const truth = (premise: Premise): Sketch => {
    if ("key" in premise) return withKeys([premise.key.key as string], from);
    const named = context.named(premise.schema);
    return premise.holds ? named : new Sketch("any", from).set("!of", [named], from);
  };
  const lists = new Set(evaluators.map(({ premises }) => premises));
  return joined(
    "any",
    [...lists].map((premises) => joined("all", premises.map(truth))),
  );
}
