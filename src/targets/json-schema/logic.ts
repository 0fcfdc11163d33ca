import { deepEqual, includesEqual } from "../../runtime/values/equality.js";
import { textLength } from "../../runtime/values/text.js";
import {
  type Group,
  hasOnly,
  isNote,
  type JsonType,
  jsonOf,
  type Keywords,
  type LookUp,
  type Rule,
  split,
} from "./keywords.js";

// Every combination is simplified as it is made, which is what keeps the result plain.

const nil: Keywords = { type: ["null"] };

/** One of `values`. Those that JSON cannot hold can never be met. */
export function among(values: readonly unknown[]): Rule {
  const [scalars, containers] = [new Set<unknown>(), [] as unknown[]];
  for (const value of values.map(jsonOf)) {
    if (typeof value !== "object" || value === null) scalars.add(value);
    else if (!includesEqual(containers, value)) containers.push(value);
  }
  scalars.delete(undefined);
  return scalars.size + containers.length > 0 && { enum: [...scalars, ...containers] };
}

/** An object that has each of `keys`. */
export const having = (keys: readonly string[]): Rule => keys.length === 0 || { required: [...new Set(keys)] };

/** An array with a rule for each of its first elements, and one for the others. */
export function itemsRule(first: readonly Rule[], items: Rule = true): Rule {
  const prefixItems = first.slice(0, first.findLastIndex((rule) => rule !== items) + 1);
  if (prefixItems.length === 0) return items === true || { items };
  return items === true ? { prefixItems } : { prefixItems, items };
}

type Entries = Iterable<readonly [string, Rule]>;

/** An object with rules for named keys, for keys that match patterns, and for the others. */
export function propertiesRule(named: Entries = [], patterned: Entries = [], additionalProperties: Rule = true): Rule {
  const [properties, patternProperties] = [named, patterned].map((entries) => {
    const rules = new Map<string, Rule>();
    for (const [key, rule] of entries) rules.set(key, both(rules.get(key) ?? true, rule));
    return rules.size > 0 && rules;
  });
  const rule = {
    ...(properties && { properties }),
    ...(patternProperties && { patternProperties }),
    ...(additionalProperties !== true && { additionalProperties }),
  };
  return Object.keys(rule).length === 0 || rule;
}

/** Whether `other` names no key that would fall to the `additionalProperties` of `rule`. */
function covers(rule: Keywords, other: Keywords): boolean {
  const has = (name: "properties" | "patternProperties"): boolean =>
    [...(other[name]?.keys() ?? [])].every((key) => rule[name]?.has(key));
  return rule.additionalProperties === undefined || (has("properties") && has("patternProperties"));
}

/** Two uses of one group of keywords as one use, where that can be said. */
function joinGroup(group: Group, left: Keywords, right: Keywords): Rule | undefined {
  const pair = <Name extends keyof Keywords>(name: Name) =>
    [left[name], right[name]].filter((value) => value !== undefined) as NonNullable<Keywords[Name]>[];
  if (isNote(group)) return right;
  if (group === "format") return left.format === right.format ? right : undefined;
  if (/^(?:min|exclusiveMin)/.test(group)) return { [group]: Math.max(...(pair(group) as number[])) };
  if (/^(?:max|exclusiveMax)/.test(group)) return { [group]: Math.min(...(pair(group) as number[])) };
  switch (group) {
    case "type": {
      const allows = (type: JsonType) => (types: readonly JsonType[]) =>
        types.includes(type) || (type === "integer" && types.includes("number"));
      const type = [...new Set(pair("type").flat())].filter((one) => pair("type").every(allows(one)));
      return type.length > 0 && { type };
    }
    case "enum": {
      const [own = [], others = []] = pair("enum");
      const scalars = new Set(others);
      return among(
        own.filter((value) => scalars.has(value) || (typeof value === "object" && includesEqual(others, value))),
      );
    }
    case "required":
      return having(pair("required").flat());
    case "allOf":
      return { allOf: [...new Set(pair("allOf").flat())] };
    case "not":
      return not(anyOf(pair("not")));
    case "propertyNames":
      return { propertyNames: allOf(pair("propertyNames")) };
    case "dependentRequired":
      return dependencies(pair("dependentRequired").flatMap((needs) => [...needs]));
    case "items": {
      const length = Math.max(0, ...pair("prefixItems").map((first) => first.length));
      const at = (index: number): Rule =>
        allOf([left, right].map((one) => one.prefixItems?.[index] ?? one.items ?? true));
      const first = Array.from({ length }, (_, index) => at(index));
      return itemsRule(first, at(length));
    }
    case "properties": {
      if (!covers(left, right) || !covers(right, left)) return undefined;
      const entries = (name: "properties" | "patternProperties") => pair(name).flatMap((rules) => [...rules]);
      return propertiesRule(entries("properties"), entries("patternProperties"), allOf(pair("additionalProperties")));
    }
    default:
      return deepEqual(left, right) ? left : undefined;
  }
}

function both(left: Rule, right: Rule): Rule {
  if (left === false || right === true || left === right) return left;
  if (left === true || right === false) return right;
  const parts = split(left);
  const apart: Rule[] = [];
  for (const [group, part] of split(right)) {
    const own = parts.get(group);
    const joined = own ? joinGroup(group, own, part) : part;
    if (joined === false) return false;
    if (joined === undefined || (group === "not" && !hasOnly(joined, "not"))) apart.push(part);
    else parts.set(group, joined === true ? {} : joined);
  }
  const rule: Keywords = Object.assign({}, ...parts.values());
  return apart.length === 0 ? rule : { ...rule, allOf: [...(rule.allOf ?? []), ...apart] };
}

/** All of `rules`. */
export const allOf = (rules: readonly Rule[]): Rule => rules.reduce(both, true);

/** Whether a rule only lists values, of some types. */
const isList = (rule: Rule): rule is Keywords =>
  typeof rule === "object" &&
  Object.keys(rule).sort().join() === "enum,type" &&
  (rule.enum ?? []).every((value) => typeof value === "string" && rule.type?.join() === "string");

/** At least one of `rules`. */
export function anyOf(rules: readonly Rule[]): Rule {
  const choices = [...new Set(rules.flatMap((rule) => (hasOnly(rule, "anyOf") ? (rule.anyOf ?? []) : [rule])))].filter(
    Boolean,
  );
  if (choices.includes(true)) return true;
  if (choices.length < 2) return choices[0] ?? false;
  const values = (): Rule => among(choices.flatMap((rule) => (rule as Keywords).enum));
  if (choices.every((rule) => hasOnly(rule, "enum"))) return values();
  return choices.every(isList) ? both({ type: ["string"] }, values()) : { anyOf: choices };
}

/** Exactly one of `rules`. */
export function oneOf(rules: readonly Rule[]): Rule {
  const choices = rules.filter(Boolean);
  if (choices.includes(true)) return not(anyOf(choices.toSpliced(choices.indexOf(true), 1)));
  return choices.length < 2 ? (choices[0] ?? false) : { oneOf: choices };
}

/** The opposite of a rule. */
export function not(rule: Rule): Rule {
  if (typeof rule === "boolean") return !rule;
  return hasOnly(rule, "not") ? (rule.not as Rule) : { not: rule };
}

/** `whenTrue` where `condition` holds, and `whenFalse` elsewhere. */
export function conditional(condition: Rule, whenTrue: Rule, whenFalse: Rule = true): Rule {
  if (typeof condition === "boolean" || whenTrue === whenFalse) return condition ? whenTrue : whenFalse;
  if (whenTrue === false) return both(not(condition), whenFalse);
  if (whenFalse === false) return both(condition, whenTrue);
  return whenTrue === true ? anyOf([condition, whenFalse]) : { if: [condition, whenTrue, whenFalse] };
}

/** An object in which each key brings others with it. */
export function dependencies(needs: readonly (readonly [key: string, others: readonly string[]])[]): Rule {
  const dependentRequired = new Map<string, string[]>();
  for (const [key, others] of needs) {
    const all = [...new Set([...(dependentRequired.get(key) ?? []), ...others])].filter((other) => other !== key);
    if (all.length > 0) dependentRequired.set(key, all);
  }
  return dependentRequired.size === 0 || { dependentRequired };
}

/** The same as `dependentRequired`, in the oldest keywords. */
export const implications = ({ dependentRequired = new Map() }: Keywords): Rule =>
  allOf([...dependentRequired].map(([key, others]) => anyOf([not(having([key])), having(others)])));

/** Whether a rule accepts null or a text: all that simplifying needs to ask. */
export function admits(rule: Rule, value: string | null, lookUp?: LookUp): boolean {
  const known = new Map<Rule, boolean>([
    [true, true],
    [false, false],
  ]);
  // Rules are shared, so a part may be reached in very many ways.
  const holds = (inner: Rule): boolean => {
    if (!known.has(inner)) known.set(inner, verdictOf(inner as Keywords, value, holds, lookUp));
    return known.get(inner) as boolean;
  };
  return holds(rule);
}

function verdictOf(rule: Keywords, value: string | null, holds: (inner: Rule) => boolean, lookUp?: LookUp): boolean {
  const { $ref, minLength = 0, maxLength = Infinity, pattern = "" } = rule;
  const fits = (text: string): boolean =>
    textLength(text) >= minLength && textLength(text) <= maxLength && new RegExp(pattern, "u").test(text);
  return (
    (rule.type?.includes(value === null ? "null" : "string") ?? true) &&
    (rule.enum?.includes(value) ?? true) &&
    (value === null || fits(value)) &&
    ($ref === undefined || (value !== null && holds(lookUp?.($ref) ?? false))) &&
    (rule.allOf?.every(holds) ?? true) &&
    (rule.anyOf?.some(holds) ?? true) &&
    (rule.oneOf?.filter(holds).length ?? 1) === 1 &&
    !holds(rule.not ?? false) &&
    (!rule.if || holds(rule.if[holds(rule.if[0]) ? 1 : 2]))
  );
}

/** A rule that accepts null if `wanted`, and refuses it otherwise. It stays the same for every other value. */
export function withNull(rule: Rule, wanted: boolean): Rule {
  if (admits(rule, null) === wanted) return rule;
  if (!wanted) return both(rule, not(nil));
  if (typeof rule === "object") {
    const { type, enum: values } = rule;
    const widened = {
      ...rule,
      ...(type && { type: [...new Set<JsonType>([...type, "null"])] }),
      ...(values && { enum: [...new Set([...values, null])] }),
    };
    if (admits(widened, null)) return widened;
  }
  return anyOf([rule, nil]);
}
