import type { Statement } from "estree";
import type { Statements } from "../../model/code/index.js";
import { type Code, choose, constant, declare, forEach, js, or, when } from "../../model/code/index.js";
import { leaveSwitch, nextTurn } from "../../model/code/statements.js";
import type { KeySet } from "../../model/plan.js";

/** Code for whether `key` is in a set of keys. */
export function isAmong({ names, patterns }: KeySet, key: Code): Code {
  const named = names.length === 0 ? [] : [js`${constant("keys", new Set(names))}.has(${key})`];
  return or([...named, ...patterns.map((matches) => matches(key))]);
}

/** A loop over the keys of a hash, with the value of each in `member`. It allocates nothing. */
export function forEachKey(hash: Code, key: Code, member: Code, body: Statements): Statement {
  // V8 knows the answer for a key that the loop itself gave, if it is asked in just these words.
  const isPollution = js`!Object.prototype.hasOwnProperty.call(${hash}, ${key}) && ${key} in Object.prototype`;
  return forEach(key, "in", hash, [
    ...when(isPollution, [nextTurn]),
    declare("const", member, js`${hash}[${key}]`),
    ...when(js`${member} === undefined`, [nextTurn]),
    ...body,
  ]);
}

/** A `switch` compares texts one by one, so beyond this many their lengths are looked at first. */
const mostCompared = 12;

/** What to do for some keys. */
export interface KeyArm {
  readonly keys: readonly string[];
  readonly body: Statements;
}

/** In a loop over keys: runs the arm of `key` and goes on to the next. A key without one runs what follows this. */
export function dispatch(key: Code, arms: readonly KeyArm[]): Statements {
  const among = (some: readonly KeyArm[]): Statement =>
    choose(
      key,
      some.map(({ keys, body }) => ({ values: keys, body: [...body, nextTurn] })),
    );
  if (arms.length === 0) return [];
  if (!splitsByLength(arms.reduce((count, { keys }) => count + keys.length, 0))) return [among(arms)];
  const byLength = new Map<number, KeyArm[]>();
  for (const arm of arms) {
    const { length } = arm.keys[0] as string;
    (byLength.get(length) ?? byLength.set(length, []).get(length))?.push(arm);
  }
  return [
    choose(
      js`${key}.length`,
      [...byLength].map(([length, some]) => ({ values: [length], body: [among(some), leaveSwitch] })),
    ),
  ];
}

/** Whether `dispatch` looks at lengths first for so many keys. Then the keys of an arm must be of one length. */
export const splitsByLength = (count: number): boolean => count > mostCompared;

/** Code for whether a value may be something other than a plain object, whose keys a walk would not all find. */
export const mayBeUnusual = (value: Code, mayBeNil: boolean): Code =>
  or([...(mayBeNil ? [js`${value} === null`, js`${value} === undefined`] : []), js`${value}.constructor !== Object`]);
