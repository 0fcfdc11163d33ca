import type { Pattern } from "../../languages/pattern/index.js";
import type { TypeName } from "../../model/type-names.js";
import type { Rule } from "./keywords.js";
import { allOf, among, anyOf, conditional, dependencies, having, not, oneOf, propertiesRule } from "./logic.js";
import { cannotExpress } from "./losses.js";
import { inAnyCase, literally, sourceOf, textAfter } from "./patterns.js";

/** The rule for one argument of a clause that holds no schema, on a value that has the type. */
type Check = (argument: never, type: TypeName) => Rule;

type Pair<Value> = readonly [Value, Value];
type KeyRange = readonly [least: number, most: number, keys: string[]];
type Dependency = Pair<string[]>;

const mostCombinations = 200;

function isAmong(values: readonly unknown[], type: TypeName): Rule {
  const given = values.filter((value) => value != null);
  if (type !== "cistr" || given.length === 0) return among(given);
  const choices = [...new Set(given.map((text) => inAnyCase(text as string)))].join("|");
  return { pattern: given.length === 1 ? `^${choices}$` : `^(?:${choices})$` };
}

function limit(side: "lower" | "upper", orEqual: boolean): (bound: unknown, type: TypeName) => Rule {
  const isLower = side === "lower";
  return (bound, type) => {
    if (type === "cistr") return cannotExpress("an order that ignores case");
    if (typeof bound === "string") return isLower ? textAfter(bound, orEqual) : not(textAfter(bound, !orEqual));
    const number = Number(bound);
    const holds = (value: number): boolean => (value === number ? orEqual : value > number === isLower);
    if (type === "bool") return among([false, true].filter((value) => holds(Number(value))));
    if (!Number.isFinite(number)) return holds(0);
    const [inclusive, exclusive] = isLower ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"];
    return { [(orEqual ? inclusive : exclusive) as "minimum"]: number + 0 };
  };
}

const range =
  (orEqual: boolean) =>
  ([low, high]: Pair<unknown>, type: TypeName): Rule =>
    allOf([limit("lower", orEqual)(low, type), limit("upper", orEqual)(high, type)]);

function size([least, most]: Pair<number>, type: TypeName): Rule {
  const noun = type === "array" ? "Items" : type === "hash" ? "Properties" : "Length";
  return allOf([least === 0 || { [`min${noun}`]: least }, most === Infinity || { [`max${noun}`]: most }]);
}

const multipleOf = (divisor: number): Rule => Math.abs(divisor) === 1 || { multipleOf: Math.abs(divisor) };

function remainder([divisor, left]: Pair<number>): Rule {
  if (left === 0) return multipleOf(divisor);
  if (left / divisor < 0 || left / divisor >= 1) return false;
  if (left * 2 === divisor) return allOf([multipleOf(left), not(multipleOf(divisor))]);
  return cannotExpress("a remainder other than 0 or half the divisor");
}

/** A clause that takes true to demand something, false to forbid it, and null to say nothing. */
const flag =
  (rule: (type: TypeName) => Rule) =>
  (wanted: boolean | null, type: TypeName): Rule =>
    wanted === null || (wanted ? rule(type) : not(rule(type)));

/** A container with a member that meets `rule`. */
export function containing(rule: Rule, type: TypeName): Rule {
  if (typeof rule === "boolean") return rule && size([1, Infinity], type);
  return type === "array" ? { contains: rule } : not({ additionalProperties: not(rule) });
}

/** A container in which so many members meet `rule`. */
export function counting(rule: Rule, [least, most]: Pair<number>, type: TypeName): Rule {
  if (least > most || rule === false) return least === 0;
  if (rule === true) return size([least, most], type);
  if (most === 0) return not(containing(rule, type));
  if (least <= 1 && most === Infinity) return least === 0 || containing(rule, type);
  if (type !== "array") cannotExpress("a count of the values of a hash");
  return {
    contains: rule,
    ...(least !== 1 && { minContains: least }),
    ...(most !== Infinity && { maxContains: most }),
  };
}

function distinct(type: TypeName): Rule {
  if (type === "array") return { uniqueItems: true };
  return type === "str" ? not({ pattern: "([\\s\\S])[\\s\\S]*\\1" }) : cannotExpress(`uniq on a ${type}`);
}

const eachKey = (keys: readonly string[]): Rule[] => keys.map((key) => having([key]));
const hasAny = (keys: readonly string[]): Rule => anyOf(eachKey(keys));

/** An object with `count` or more of `keys`, which takes a list of every way to have them. */
function hasAtLeast(count: number, keys: readonly string[]): Rule {
  if (count <= 1) return count <= 0 || hasAny(keys);
  let ways: number[][] = [[]];
  for (let left = count; left > 0 && ways.length > 0; left--) {
    ways = ways.flatMap((way) => {
      const next = (way.at(-1) ?? -1) + 1;
      return Array.from({ length: keys.length - left + 1 - next }, (_, offset) => [...way, next + offset]);
    });
    if (ways.length > mostCombinations)
      cannotExpress(`a count of keys with more than ${mostCombinations} combinations`);
  }
  return anyOf(ways.map((way) => having(way.map((index) => keys[index] as string))));
}

function hasSome([least, most, keys]: KeyRange): Rule {
  if (most === 1 && least === 1) return oneOf(eachKey(keys));
  if (most === 1 && least === 0 && keys.length > 3) return oneOf([...eachKey(keys), not(hasAny(keys))]);
  return allOf([hasAtLeast(least, keys), not(hasAtLeast(most + 1, keys))]);
}

const eachNeeds = (keys: readonly string[], others: readonly string[]): Rule =>
  dependencies(keys.map((key) => [key, others]));

// No number of JSON is NaN or infinite.
const never = (wanted: boolean | null): Rule => wanted !== true;

/** By the main name of each clause. */
export const checks = {
  is: (value: unknown, type) => isAmong([value], type),
  in: isAmong,
  min: limit("lower", true),
  xmin: limit("lower", false),
  max: limit("upper", true),
  xmax: limit("upper", false),
  between: range(true),
  xbetween: range(false),
  div_by: multipleOf,
  multiple_of: multipleOf,
  mod: remainder,
  is_nan: never,
  is_inf: never,
  is_pos_inf: never,
  is_neg_inf: never,
  is_true: (wanted: boolean | null) => wanted === null || among([wanted]),
  match: (pattern: Pattern) => ({ pattern: sourceOf(pattern) }),
  is_re: flag(() => cannotExpress("that text is a pattern")),
  format: (format: string) => ({ format }),
  len: (length: number, type) => size([length, length], type),
  min_len: (least: number, type) => size([least, Infinity], type),
  max_len: (most: number, type) => size([0, most], type),
  len_between: size,
  uniq: flag(distinct),
  has(part: string, type) {
    if (type === "array" || type === "hash") return containing(among([part ?? null]), type);
    return part === "" || { pattern: type === "str" ? literally(part) : inAnyCase(part) };
  },
  req_keys: having,
  req_one_key: (keys: string[]) => hasSome([1, 1, keys]),
  req_some_keys: hasSome,
  req_dep_any: ([keys, others]: Dependency) => eachNeeds(others, keys),
  req_dep_all: ([keys, others]: Dependency) =>
    others.length === 1 ? eachNeeds(others, keys) : conditional(having(others), having(keys)),
  allowed_keys: (keys: string[]) =>
    propertiesRule(
      keys.map((key) => [key, true]),
      [],
      false,
    ),
  allowed_keys_re: (pattern: Pattern) => ({ propertyNames: { pattern: sourceOf(pattern) } }),
  forbidden_keys: (keys: string[]) => not(hasAny(keys)),
  forbidden_keys_re: (pattern: Pattern) => ({ propertyNames: not({ pattern: sourceOf(pattern) }) }),
  choose_one_key: (keys: string[]) => hasSome([0, 1, keys]),
  choose_all_keys: (keys: string[]) =>
    keys.length > 3 ? conditional(hasAny(keys), having(keys)) : eachNeeds(keys, keys),
  choose_some_keys: (argument: KeyRange) => conditional(hasAny(argument[2]), hasSome(argument)),
  dep_any: ([keys, others]: Dependency) =>
    others.length === 1 ? eachNeeds(keys, others) : conditional(hasAny(keys), hasAny(others)),
  dep_all: ([keys, others]: Dependency) => eachNeeds(keys, others),
} satisfies Record<string, Check>;
