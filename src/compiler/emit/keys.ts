import type { Statement } from "estree";
import type { Arm, Statements } from "../../model/code/index.js";
import { type Code, choose, constant, declare, forEach, js, never, or, when } from "../../model/code/index.js";
import { leaveSwitch, nextTurn } from "../../model/code/statements.js";
import type { KeySet } from "../../model/plan.js";

/** Code for whether `key` is in a set of keys. */
export function isAmong({ names, patterns }: KeySet, key: Code): Code {
  const named = names.length === 0 ? [] : [js`${constant("keys", new Set(names))}.has(${key})`];
  return or([...named, ...patterns.map((matches) => matches(key))]);
}

/** A loop over the keys of a hash, with the value of each in `member`, but for those where `isDone`. It allocates nothing. */
export function forEachKey(hash: Code, key: Code, member: Code, body: Statements, isDone = never): Statement {
  // V8 knows the answer for a key that the loop itself gave, if it is asked in just these words.
  const isPollution = js`!Object.prototype.hasOwnProperty.call(${hash}, ${key}) && ${key} in Object.prototype`;
  return forEach(key, "in", hash, [
    declare("const", member, js`${hash}[${key}]`),
    ...when(or([isDone, js`${member} === undefined`, isPollution]), [nextTurn]),
    ...body,
  ]);
}

/** A `switch` compares texts one by one, so more than this many are first told apart by a number. */
const mostCompared = 12;

/** The items that have each trait, in order. */
export function grouped<Item, Trait>(items: readonly Item[], traitOf: (item: Item) => Trait): Map<Trait, Item[]> {
  const groups = new Map<Trait, Item[]>();
  for (const item of items) {
    const trait = traitOf(item);
    (groups.get(trait) ?? groups.set(trait, []).get(trait))?.push(item);
  }
  return groups;
}

/** Code for the number that best tells some names apart, their length or else one character, and who has which. */
function splitOf(key: Code, names: readonly string[]): [Code, Map<number, string[]>] {
  let best = grouped(names, (name) => name.length);
  if (best.size > 1) return [js`${key}.length`, best];
  let place = 0;
  for (let index = 0; index < (names[0] as string).length; index++) {
    const groups = grouped(names, (name) => name.charCodeAt(index));
    if (groups.size > best.size) [best, place] = [groups, index];
  }
  return [js`${key}.charCodeAt(${place})`, best];
}

/**
 * In a loop over keys: if `key` is among `names`, runs its arm and goes on to the next. `armsOf` gives the arms for a
 * few of the names.
 */
export function dispatch(
  key: Code,
  names: readonly string[],
  armsOf: (names: readonly string[]) => readonly Arm[],
): Statements {
  if (names.length === 0) return [];
  if (names.length <= mostCompared) {
    const arms = armsOf(names).map(({ values, body }) => ({ values, body: [...body, nextTurn] }));
    return [choose(key, arms)];
  }
  const [number, groups] = splitOf(key, names);
  const arms = [...groups].map(([value, some]) => ({
    values: [value],
    body: [...dispatch(key, some, armsOf), leaveSwitch],
  }));
  return [choose(number, arms)];
}

/** Code for whether a value may be something other than a plain object, whose keys a walk would not all find. */
export const mayBeUnusual = (value: Code, mayBeNil: boolean): Code =>
  or([...(mayBeNil ? [js`${value} === null`, js`${value} === undefined`] : []), js`${value}.constructor !== Object`]);
