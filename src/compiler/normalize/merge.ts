import { isPlainObject } from "../../model/code/index.js";
import { atPlace, brief, didYouMean, Fault, type Place, SchemaError } from "../../model/errors/index.js";
import { includesEqual } from "../../runtime/values/equality.js";
import { readNumber, readString } from "../../runtime/values/scalars.js";
import type { ClauseMap } from "./normalize.js";

/** A clause or attribute with the place of the clause set that it was written in, which merging would lose. */
export interface Entry {
  readonly value: unknown;
  readonly place: Place;
  /** Set by `merge.keep.`: later merges leave it alone. */
  readonly kept?: boolean;
}

/** A clause set whose entries know their places. */
export type PlacedClauses = Map<string, Entry>;

/** Marks each entry of a clause set with the set's place. */
export function placed(clauses: ClauseMap, place: Place): PlacedClauses {
  const entries: PlacedClauses = new Map();
  for (const [key, value] of clauses) entries.set(key, { value, place });
  return entries;
}

/** Combines two scalars, once both are read. */
function scalars<Value>(
  read: (value: unknown) => Value | undefined,
  combine: (left: Value, right: Value) => unknown,
): (left: unknown, right: unknown) => unknown {
  return (left, right) => {
    const [first, second] = [read(left), read(right)];
    if (first === undefined || second === undefined)
      throw new Fault(`Cannot merge ${brief(right)} into ${brief(left)}.`);
    return combine(first, second);
  };
}

function joining(otherwise: (left: unknown, right: unknown) => unknown): typeof otherwise {
  return (left, right) => {
    if (Array.isArray(left) && Array.isArray(right)) return [...left, ...right];
    return isPlainObject(left) && isPlainObject(right) ? { ...left, ...right } : otherwise(left, right);
  };
}

function subtract(left: unknown, right: unknown): unknown {
  if (Array.isArray(left) && Array.isArray(right)) return left.filter((member) => !includesEqual(right, member));
  const keys = isPlainObject(right) ? Object.keys(right) : right;
  if (isPlainObject(left) && Array.isArray(keys)) {
    return Object.fromEntries(Object.entries(left).filter(([key]) => !keys.includes(key)));
  }
  return scalars(readNumber, (first, second) => first - second)(left, right);
}

const replace = (_left: unknown, right: unknown): unknown => right;
const modes = new Map([
  ["normal", replace],
  ["keep", replace],
  ["delete", replace],
  ["add", joining(scalars(readNumber, (left, right) => left + right))],
  ["concat", joining(scalars(readString, (left, right) => left + right))],
  ["subtract", subtract],
]);

/** Within one set the order is fixed. Deletions go first, so that it can delete a clause and state it anew. */
const turns = ["delete", undefined, "normal", "add", "concat", "subtract", "keep"];
const turnOf = (key: string): number => turns.indexOf(/^merge\.(\w*)/.exec(key)?.[1]);

const isMerge = (key: string): boolean => key.startsWith("merge.");
const changesBase = (key: string): boolean => isMerge(key) && !key.startsWith("merge.keep.");

function mergeEntry(target: PlacedClauses, key: string, { value, place }: Entry): void {
  const [, mode = "", name = ""] = isMerge(key) ? (/^merge\.(\w*)\.?(.*)$/s.exec(key) ?? []) : ["", "normal", key];
  const combine = modes.get(mode);
  if (!combine)
    throw new SchemaError(`Unknown merge mode ${brief(mode)}.${didYouMean(mode, modes.keys())}`, place.at(key));
  if (name === "") throw new SchemaError(`Name the clause to merge, as in "merge.${mode}.min".`, place.at(key));
  const base = target.get(name);
  if (base?.kept) return;
  if (mode === "delete") {
    for (const other of target.keys()) if (other === name || other.startsWith(`${name}.`)) target.delete(other);
  } else if (base || mode !== "subtract") {
    const merged = base ? atPlace(place.at(key), () => combine(base.value, value)) : value;
    target.set(name, { value: merged, place, kept: mode === "keep" });
  }
}

/** Merges each clause set that has a `merge.` key into the one before it. */
export function merge(clauseSets: readonly PlacedClauses[]): PlacedClauses[] {
  if (!clauseSets.some((clauses) => [...clauses.keys()].some(isMerge))) return [...clauseSets];
  const merged: PlacedClauses[] = [];
  for (const [index, clauses] of clauseSets.entries()) {
    const change = [...clauses].find(([key]) => changesBase(key));
    if (change && index === 0) {
      throw new SchemaError("There is no base schema to merge into. Drop the prefix.", change[1].place.at(change[0]));
    }
    // An empty set, as a mere alias has, must not come between a merge and its base.
    if (clauses.size === 0) continue;
    if (merged.length === 0 || ![...clauses.keys()].some(isMerge)) merged.push(new Map());
    const entries = [...clauses].sort(([left], [right]) => turnOf(left) - turnOf(right));
    for (const [key, entry] of entries) mergeEntry(merged.at(-1) as PlacedClauses, key, entry);
  }
  return merged;
}
