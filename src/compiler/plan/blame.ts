import { type Code, js, never, or } from "../../model/code/index.js";
import type { Alternative } from "../../model/plan.js";
import type { Signs } from "../../runtime/results/blame.js";
import { dataTypes, isOfKind } from "../../vocabulary/data-types/index.js";
import { argumentsOf, type KeySchemas, listedValues, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Effects } from "../effects/index.js";

// What shows which branch of a union a refused value was meant for. It chooses the error, and never the verdict.

/** The typed schemas that an `any` or `all` is written for; any other schema stands for itself. */
export function leavesOf(root: ResolvedSchema, effects: Effects): ResolvedSchema[] {
  const [reached, leaves] = [new Set([root]), [] as ResolvedSchema[]];
  for (const schema of reached) {
    const [inner] = argumentsOf<ResolvedSchema[]>(schema, "of");
    if (!inner?.length || effects.entryRules(schema).length > 0) leaves.push(schema);
    else for (const branch of schema.type === "all" ? inner.slice(0, 1) : inner) reached.add(branch);
  }
  return leaves;
}

/** Whether a branch takes scalars beyond a list of them. Beside such a one, a list is not singled out by its type. */
export const takesOtherScalars = (leaves: readonly ResolvedSchema[]): boolean =>
  leaves.some((leaf) => dataTypes[leaf.type].read && !listedValues(leaf));

/** The tests of whether a value has the type of one of some schemas. */
export function fitOf(leaves: readonly ResolvedSchema[], effects: Effects, isLax: boolean): Alternative["fit"] {
  const types = [...new Set(leaves.map(({ type }) => type))];
  const converts = (leaf: ResolvedSchema): boolean => effects.entryRules(leaf).length > 0;
  const fitsLaxly = (leaf: ResolvedSchema, data: Code): Code => {
    const { read, readsByRules } = dataTypes[leaf.type];
    if (converts(leaf)) return isOfKind(["string"], data);
    if (!read || !isLax) return never;
    return readsByRules ? isOfKind(["string", "number"], data) : js`${read}(${data}) !== undefined`;
  };
  return {
    // Branches of one type fit the same values, which spares a large union a test for each.
    group: `${types.join()} ${leaves.some(converts)}`,
    exactly: (data) => or(types.map((type) => dataTypes[type].test(data))),
    laxly: (data) => or(leaves.map((leaf) => fitsLaxly(leaf, data))),
  };
}

/** The keys that a branch names, itself or in the schemas that it combines. */
export function signsOf(root: ResolvedSchema, effects: Effects): Signs {
  const [reached, listed] = [new Set([root]), new Map<string, unknown[] | undefined>()];
  for (const schema of reached) {
    for (const inner of argumentsOf<ResolvedSchema[]>(schema, "of").flat()) reached.add(inner);
    for (const key of argumentsOf<string[]>(schema, "req_keys").flat()) listed.set(key, listed.get(key));
    for (const [key, inner] of argumentsOf<KeySchemas>(schema, "keys").flat()) {
      const values = listedValues(inner)?.filter((value) => typeof value !== "object");
      if (values?.length) listed.set(key, [...(listed.get(key) ?? []), ...values]);
      else listed.set(key, listed.get(key));
    }
  }
  const { required } = effects.intake(root);
  const need = (key: string): 0 | 1 => (required.has(key) ? 1 : 0);
  return [...listed].map(([key, values]) => (values ? [key, need(key), values] : [key, need(key)]));
}
