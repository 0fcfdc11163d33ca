import { Listing } from "../../messages/index.js";
import { always, type Code, js, never, or } from "../../model/code/index.js";
import type { Alternative, Step, TagSwitch } from "../../model/plan.js";
import { readNumber } from "../../runtime/values/scalars.js";
import { dataTypes, isOfKind } from "../data-types/index.js";
import {
  argumentsOf,
  hasEarlyRules,
  isConstraint,
  type Message,
  type Phrasing,
  type ResolvedSchema,
  type StepContext,
} from "../definition/index.js";
import { choicesMessage } from "./comparison.js";
import { findTag, ownersOf, type Tag } from "./union-tags.js";

type Context = StepContext<ResolvedSchema[]>;

/** The branches of a union that is nothing but a union. */
function innerBranches(schema: ResolvedSchema): ResolvedSchema[] | undefined {
  const [branches] = schema.type === "any" ? argumentsOf<ResolvedSchema[]>(schema, "of") : [];
  const isInert = ({ name, op, definition }: ResolvedSchema["clauses"][number]): boolean =>
    name === "req" ? !op : !definition.holds && !definition.steps && name !== "postfilters";
  const others = schema.clauses.filter((clause) => !isInert(clause));
  const plain = others.length === 1 && others[0]?.attributes.size === 0 && !schema.attributes.has(".err_msg");
  return plain && !hasEarlyRules(schema) ? branches : undefined;
}

/** A union's branches, with those of the plain unions among them in their place, each once. */
function flatten(branches: readonly ResolvedSchema[], seen = new Set<ResolvedSchema>()): ResolvedSchema[] {
  return branches.flatMap((branch) => {
    if (seen.has(branch)) return [];
    seen.add(branch);
    const inner = innerBranches(branch);
    return inner ? flatten(inner, seen) : [branch];
  });
}

/** The typed schemas that decide what an `any` or `all` takes; any other schema stands for itself. */
function leavesOf(
  schema: ResolvedSchema,
  leaves = new Set<ResolvedSchema>(),
  seen = new Set<ResolvedSchema>(),
): Set<ResolvedSchema> {
  if (seen.has(schema)) return leaves;
  seen.add(schema);
  const [inner] = schema.type === "any" || schema.type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of") : [];
  if (!inner || hasEarlyRules(schema)) return leaves.add(schema);
  for (const branch of schema.type === "all" ? inner.slice(0, 1) : inner) leavesOf(branch, leaves, seen);
  return leaves;
}

/** Whether a value that is not of the schema's type could be read as one. */
function fitsLaxly(schema: ResolvedSchema, data: Code, context: Context): Code {
  const { read, readsByRules } = dataTypes[schema.type];
  if (hasEarlyRules(schema)) return isOfKind(["string"], data);
  if (!read || !context.readsLaxly(schema)) return never;
  return readsByRules ? isOfKind(["string", "number"], data) : js`${read}(${data}) !== undefined`;
}

function alternativeOf(branch: ResolvedSchema, context: Context): Alternative {
  const leaves = [...leavesOf(branch)];
  const types = [...new Set(leaves.map(({ type }) => type))];
  const mayTake = (container: "array" | "hash"): boolean =>
    leaves.length === 0 ||
    leaves.some(
      (leaf) => hasEarlyRules(leaf) || [container, "any", "all", container === "hash" && "obj"].includes(leaf.type),
    );
  return {
    plan: context.plan(branch, "same"),
    exact: context.readsLaxly(branch) ? context.plan(branch, "exact") : undefined,
    only: !hasEarlyRules(branch) && (branch.type === "array" || branch.type === "hash") ? branch.type : undefined,
    mayTake: { array: mayTake("array"), hash: mayTake("hash") },
    fit: {
      // Branches of one type fit the same values, which spares a large union a test for each.
      group: `${types.join()} ${leaves.some(hasEarlyRules)}`,
      exactly: (data) => (leaves.length === 0 ? always : or(types.map((type) => dataTypes[type].test(data)))),
      laxly: (data) => or(leaves.map((leaf) => fitsLaxly(leaf, data, context))),
    },
  };
}

function tagSwitchOf(tag: Tag, alternatives: ReadonlyMap<ResolvedSchema, Alternative>, strict: boolean): TagSwitch {
  const owners = ownersOf(tag);
  const isAmbiguous = (value: unknown): boolean => tag.type !== "str" || readNumber(value) !== undefined;
  const cases = [...tag.branches].map(([branch, { values, mandatory }]) => {
    const own = values.filter((value) => owners.get(value)?.length === 1);
    return {
      values: own,
      alternative: alternatives.get(branch) as Alternative,
      complete: mandatory && own.length === values.length,
    };
  });
  return {
    key: tag.key,
    read: !strict && [...owners.keys()].some(isAmbiguous) ? dataTypes[tag.type].read : undefined,
    cases,
  };
}

/** The step for `of` on `any`. */
export function unionSteps(context: Context): Step[] {
  const branches = flatten(context.argument);
  const alternatives = new Map(branches.map((branch) => [branch, alternativeOf(branch, context)]));
  const tag = findTag(branches);
  return [
    {
      kind: "choice",
      alternatives: [...alternatives.values()],
      tag: tag && tagSwitchOf(tag, alternatives, context.strict),
      failure: context.failure(),
    },
  ];
}

/** The values of a schema that is nothing but a list of them. */
function choicesOf(schema: ResolvedSchema): unknown[] | undefined {
  if (schema.names.length > 0 || schema.clauses.filter(isConstraint).length !== 1) return undefined;
  const only = argumentsOf(schema, "is");
  return only.length > 0 ? only : argumentsOf<unknown[]>(schema, "in")[0];
}

/** Lists a union's alternatives: by their tags or their values where all have them. */
export function unionMessage(written: readonly ResolvedSchema[], phrasing: Phrasing): Message {
  const { wording } = phrasing;
  const branches = flatten(written);
  if (branches.length === 0) return { id: "ok", negated: true };
  const tag = findTag(branches);
  const owners = tag && [...ownersOf(tag)];
  if (tag?.branches.size === branches.length && owners?.every(([, { length }]) => length === 1)) {
    const values = owners.map(([value]) => value);
    return { id: "tagged", values: { key: wording.show(tag.key), value: wording.showAll(values, "or") } };
  }
  const choices = branches.map(choicesOf);
  if (choices.every((some) => some !== undefined)) return choicesMessage([...new Set(choices.flat())], phrasing);
  const listed = Listing.of(branches, "or", (branch) => phrasing.mention(branch));
  const isWhole = listed.words.length === branches.length;
  return { id: "ofType", values: { type: isWhole ? new Listing([...new Set(listed.words)], "or") : listed } };
}
