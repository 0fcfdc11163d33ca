import { brief as mention } from "../../../model/errors/index.js";
import { type Hash, setKey } from "../../../runtime/values/hashes.js";
import type { Choices } from "../basis/choices.js";
import { factsNamed } from "../basis/facts.js";
import { DeadEnd, limits, orDeadEnd } from "../basis/limits.js";
import { lengthsOf, sizeOf } from "../basis/ranges.js";
import { type Brief, type Demand, type Maker, meeting, type Task } from "../basis/task.js";
import { Layout, membersOf, type Stranger } from "./layout.js";
import { Members, memberDemands, orAnything } from "./members.js";
import { type Presence, solvePresence } from "./presence.js";

/** The maker of a `hash`. It settles which named keys there are, adds others if it may, and then builds the values. */
export function hashMaker(brief: Brief): Maker {
  const { facts, place, judge } = brief;
  const layout = new Layout(brief);
  const { named, required, defaulted, strangers } = layout;
  const lengths = lengthsOf(facts, limits.members, "keys", place);
  const { every, some, others: uncounted } = memberDemands(brief);
  const distinct = factsNamed(facts, "uniq").length > 0;
  const repeats = factsNamed(facts, "uniq", true).length > 0;
  const keyLists = facts.filter(({ name }) => name === "keys").map(membersOf);
  const anyKey = meeting(judge.schemaOf("str", place));

  const fixed = new Map<string, boolean>([...required].map((key) => [key, true]));
  for (const key of named.keys()) {
    if (layout.allows(key)) continue;
    if (required.has(key)) throw new DeadEnd(`the key ${mention(key)} is required, but not allowed`, place);
    fixed.set(key, false);
  }
  // A key with a default is in the final value, whose length is the one that counts.
  const counted = [...named.keys()].filter((key) => !defaulted.has(key));
  const least = Math.max(lengths.min, repeats ? 2 : Math.min(some.length, 1));
  const rulesBeside = (others: number): Presence[] => {
    const held = defaulted.size + others;
    return [...layout.rules, { keys: counted, min: layout.takesOthers ? 0 : least - held, max: lengths.max - held }];
  };
  const standIns = strangers.map(({ key: demands }) =>
    [...named.keys()].filter((key) => fixed.get(key) !== false && judge.accepts(demands, key, "lax")),
  );
  const conflict = new DeadEnd("no choice of keys meets all its clauses", place);
  if (
    strangers.length === 0 &&
    !solvePresence(rulesBeside(0), fixed, new Map([...named.keys()].map((key) => [key, false])))
  )
    throw conflict;
  // Where keys are named, others are only added to make up the length.
  const isOpenEnded = layout.takesOthers && (named.size === 0 || layout.patterns.length + layout.rests.length > 0);
  /** Keys that no clause names, with what is asked of their values beyond the usual. */
  function otherKeys(
    task: Task,
    present: ReadonlySet<string>,
    called: readonly Stranger[],
  ): Map<string, [Choices, readonly Demand[]]> {
    const others = new Map<string, [Choices, readonly Demand[]]>();
    const taken = {
      has: (key: unknown) => present.has(String(key)) || others.has(String(key)) || defaulted.has(String(key)),
      get size() {
        return others.size;
      },
    };
    const add = (choices: Choices, key: readonly Demand[], value: readonly Demand[]): void => {
      const demands = [...layout.keyDemands, ...key];
      const typed = demands.some(({ negated }) => !negated) ? demands : [anyKey, ...demands];
      others.set(task.build(typed, choices.part("key"), { taken, isKey: true }) as string, [
        choices.part("value"),
        value,
      ]);
    };
    const patternOf = (choices: Choices, likelihood: number): Demand[] =>
      layout.patterns.length > 0 && !choices.chance(1 - likelihood) ? [choices.pick(layout.patterns)[0]] : [];
    for (const [index, { key, value }] of called.entries()) {
      const choices = task.choices.part(`!${index}`);
      add(choices, [...key, ...patternOf(choices, layout.isClosed ? 0.7 : 0)], value);
    }
    const held = new Set([...present, ...defaulted]).size + others.size;
    const min = Math.max(least - held, 0);
    const max = Math.min(
      lengths.max - held,
      !layout.takesOthers ? 0 : isOpenEnded || task.failures > 2 ? Infinity : min,
    );
    const edge = lengths.edge === undefined ? undefined : lengths.edge - held;
    const count = sizeOf(
      { min: Math.min(min, max), max, edge, allows: (more) => lengths.allows(held + more) },
      some.length - held,
      task,
    );
    for (let index = 0; index < count; index++) {
      const choices = task.choices.item(index);
      const key = patternOf(choices, layout.isClosed || (task.failures < 3 && layout.rests.length === 0) ? 1 : 0.7);
      const failure = orDeadEnd(() => add(choices, key, []));
      if (failure instanceof DeadEnd && index < min) throw failure;
      if (failure instanceof DeadEnd) break;
    }
    return others;
  }

  /** The hash with these keys, or the named key whose value cannot be built. */
  function fill(
    task: Task,
    present: ReadonlySet<string>,
    pinned: ReadonlyMap<string, readonly Demand[]>,
    called: readonly Stranger[],
  ): Hash | [string, DeadEnd] {
    const { choices } = task;
    const others = otherKeys(task, present, called);
    const keys = [...[...named.keys()].filter((key) => present.has(key)), ...others.keys()];
    const slots = some.map(
      (_, turn) =>
        keys[
          (choices.number(Math.max(keys.length - 1, 0), (random) =>
            task.failures > 0 ? random.between(0, keys.length - 1) : 0,
          ) +
            turn) %
            keys.length
        ],
    );
    const taken = distinct ? new Members() : undefined;
    const values = new Map<string, unknown>();
    // The values that are asked for go first, so that no other key takes them.
    for (const key of new Set([...slots.filter((slot) => slot !== undefined), ...keys])) {
      const [own, more] = others.get(key) ?? [choices.part(`=${key}`), pinned.get(key) ?? []];
      const asked = some.filter((_, turn) => slots[turn] === key);
      const demands = orAnything(
        [
          ...layout.demandsOf(key),
          ...every,
          ...more,
          ...asked,
          ...(asked.length === 0 && task.failures % 2 === 0 ? uncounted : []),
        ],
        brief,
      );
      const value = orDeadEnd(() => task.build(demands, own, { label: key, taken }));
      if (!(value instanceof DeadEnd)) {
        values.set(key, value);
        taken?.add(value);
      } else if (
        asked.length > 0 ||
        more.length > 0 ||
        (others.has(key) && keys.length + defaulted.size <= lengths.min)
      )
        throw value;
      else if (!others.has(key)) return [key, value];
    }
    const hash: Hash = {};
    for (const key of keys) if (values.has(key)) setKey(hash, key, values.get(key));
    if (repeats && values.size > 1) setKey(hash, choices.pick([...values.keys()]), choices.pick([...values.values()]));
    return hash;
  }

  return (task) => {
    const { choices, lean, wild, failures } = task;
    const pinned = new Map(keyLists.flatMap((list) => [...(task.pins.get(list) ?? [])]));
    const settled = new Map(fixed);
    for (const [key, demands] of pinned) if (!settled.has(key) && (demands.length > 0 || !lean)) settled.set(key, true);
    // A key that is there to break a clause may be one of the named ones.
    const called = strangers.filter(({ value }, index) => {
      const candidates = standIns[index] ?? [];
      if (candidates.length === 0 || choices.chance(layout.takesOthers ? 0.5 : 0.1)) return true;
      const key = choices.pick(candidates);
      settled.set(key, true);
      pinned.set(key, [...(pinned.get(key) ?? []), ...value]);
      return false;
    });
    const rules = rulesBeside(called.length);
    const likelihood = lean && failures < 2 ? 0 : wild ? 0.5 : 0.8;
    const free = [...named.keys()].filter((key) => !settled.has(key));
    // The solver favours the keys that come first, so they take turns.
    const turn = layout.rules.length > 0 || lengths.capped ? choices.number(Math.max(free.length - 1, 0)) : 0;
    const wished = new Map(
      [...free.slice(turn), ...free.slice(0, turn)].map((key) => [key, choices.part(`?${key}`).chance(likelihood)]),
    );
    for (let failure = conflict; ; ) {
      const present = solvePresence(rules, settled, wished);
      if (!present) throw failure;
      const result = fill(task, present, pinned, called);
      if (!Array.isArray(result)) return result;
      // Do without a key whose value cannot be built.
      failure = result[1];
      if (settled.get(result[0])) throw failure;
      settled.set(result[0], false);
    }
  };
}
