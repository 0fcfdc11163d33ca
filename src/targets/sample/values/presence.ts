import type { Fact } from "../basis/facts.js";

/** A rule about which keys a hash has: how many of some keys, or a combination of rules. */
export type Presence =
  | { readonly keys: readonly string[]; readonly min: number; readonly max: number }
  | { readonly not: Presence }
  | { readonly either: readonly Presence[] };

type Range = readonly [min: number, max: number, keys: readonly string[]];
type Dependency = readonly [keys: readonly string[], others: readonly string[]];

/** The rule that a fact states, if it is about which keys there are. Requirements count the `defaulted` keys as there. */
export function presenceOf({ name, argument, negated }: Fact, defaulted: ReadonlySet<string>): Presence | undefined {
  const count = (keys: readonly string[], min: number, max = Infinity): Presence => {
    const open = name.startsWith("req_") ? keys.filter((key) => !defaulted.has(key)) : keys;
    const sure = keys.length - open.length;
    return { keys: open, min: min - sure, max: max - sure };
  };
  const all = (keys: readonly string[]): Presence => count(keys, keys.length);
  const any = (keys: readonly string[]): Presence => count(keys, 1);
  const implies = (condition: Presence, consequence: Presence): Presence => ({
    either: [{ not: condition }, consequence],
  });
  const rules: Readonly<Record<string, (argument: never) => Presence>> = {
    req_keys: all,
    req_one_key: (keys: string[]) => count(keys, 1, 1),
    req_some_keys: ([min, max, keys]: Range) => count(keys, min, max),
    req_dep_any: ([keys, others]: Dependency) => implies(any(others), all(keys)),
    req_dep_all: ([keys, others]: Dependency) => implies(all(others), all(keys)),
    forbidden_keys: (keys: string[]) => count(keys, 0, 0),
    choose_one_key: (keys: string[]) => count(keys, 0, 1),
    choose_all_keys: (keys: string[]) => implies(any(keys), all(keys)),
    choose_some_keys: ([min, max, keys]: Range) => implies(any(keys), count(keys, min, max)),
    dep_any: ([keys, others]: Dependency) => implies(any(keys), any(others)),
    dep_all: ([keys, others]: Dependency) => implies(any(keys), all(others)),
  };
  const rule = Object.hasOwn(rules, name) ? rules[name]?.(argument as never) : undefined;
  return rule && negated ? { not: rule } : rule;
}

/** The keys that a rule mentions. */
export const keysOf = (rule: Presence): readonly string[] =>
  "keys" in rule ? rule.keys : "not" in rule ? keysOf(rule.not) : rule.either.flatMap(keysOf);

/** Whether a rule holds, or `undefined` while that depends on keys that are not settled. */
function verdictOf(rule: Presence, settled: ReadonlyMap<string, boolean>): boolean | undefined {
  if ("not" in rule) {
    const verdict = verdictOf(rule.not, settled);
    return verdict === undefined ? undefined : !verdict;
  }
  if ("either" in rule) {
    const verdicts = rule.either.map((part) => verdictOf(part, settled));
    return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
  }
  let [least, most] = [0, 0];
  for (const key of rule.keys) {
    if (settled.get(key) === true) least++;
    if (settled.get(key) !== false) most++;
  }
  if (least > rule.max || most < rule.min || rule.min > rule.max) return false;
  return least >= rule.min && most <= rule.max ? true : undefined;
}

const mostSteps = 20_000;

/**
 * The keys to have, so that all rules hold: the `fixed` ones as given, and the others as `wished` where they can be,
 * the earlier ones by preference. `undefined` if no way was found.
 */
export function solvePresence(
  rules: readonly Presence[],
  fixed: ReadonlyMap<string, boolean>,
  wished: ReadonlyMap<string, boolean>,
): Set<string> | undefined {
  const settled = new Map(fixed);
  const open = rules.filter((rule) => verdictOf(rule, settled) !== true);
  if (open.some((rule) => verdictOf(rule, settled) === false)) return undefined;
  const mentions = open.map((rule) => new Set(keysOf(rule)));
  const free = [...wished].filter(([key]) => !fixed.has(key));
  // A search in depth. The number of tries so far at each key stands in for a stack.
  const tries = free.map(() => 0);
  for (let index = 0, steps = 0; index < free.length; steps++) {
    if (index < 0 || steps > mostSteps + 2 * free.length) return undefined;
    const [key, wish] = free[index] as [string, boolean];
    const turn = tries[index] as number;
    const relevant = open.filter((_, which) => mentions[which]?.has(key));
    tries[index] = turn + 1;
    if (turn === (relevant.length > 0 ? 2 : 1)) {
      settled.delete(key);
      tries[index--] = 0;
    } else {
      settled.set(key, wish === (turn === 0));
      if (relevant.every((rule) => verdictOf(rule, settled) !== false)) index++;
    }
  }
  return new Set([...settled].filter(([, present]) => present).map(([key]) => key));
}
