import type { Change } from "../../compiler/effects/index.js";
import { type Group, isNote, type Keywords, type LookUp, type Rule, split } from "./keywords.js";
import {
  admits,
  allOf,
  anyOf,
  conditional,
  having,
  implications,
  itemsRule,
  not,
  oneOf,
  propertiesRule,
} from "./logic.js";
import { Conflict } from "./losses.js";
import { trimmedAtLeast, trimmedAtMost } from "./patterns.js";

// Sah's clauses run in turn and each sees what the last has made of the value; JSON Schema's keywords all see
// one value. So a rule is carried back over the changes to describe the input, or on to describe the output.

function conflict(): never {
  throw new Conflict();
}

const touches = (change: Change, key: string | number): boolean =>
  change.kind === "members" ? change.touches(key) : "key" in change && change.key === key;

/** A rule for a container's members, less what `change` may make untrue. It is `part` itself if that is nothing. */
function relaxed(group: "items" | "properties", part: Keywords, change: Change): Rule {
  let isSame = true;
  const relax = (rule: Rule, isTouched: boolean): Rule => {
    // A member that is only replaced still meets a rule that asks whether it is there.
    if (!isTouched || rule === true || (rule === false && change.kind !== "fill")) return rule;
    isSame = false;
    return true;
  };
  const { prefixItems = [], items = true, properties = new Map<string, Rule>(), additionalProperties = true } = part;
  const [isMany, key] = [change.kind === "members", "key" in change ? change.key : undefined];
  let result: Rule;
  if (group === "items") {
    const first = prefixItems.map((rule, index) => relax(rule, touches(change, index)));
    result = itemsRule(first, relax(items, isMany || (typeof key === "number" && key >= first.length)));
  } else {
    const matches = (source: string): boolean => typeof key === "string" && new RegExp(source, "u").test(key);
    const patterns = [...(part.patternProperties ?? [])];
    const named = [...properties].map(([name, rule]) => [name, relax(rule, touches(change, name))] as const);
    const isOther = typeof key === "string" && !properties.has(key) && !patterns.some(([source]) => matches(source));
    result = propertiesRule(
      isOther ? [...named, [key, relax(additionalProperties, true)]] : named,
      patterns.map(([source, rule]) => [source, relax(rule, isMany || matches(source))] as const),
      relax(additionalProperties, isMany),
    );
  }
  return isSame ? part : result;
}

/** `before` for the keywords that ask which keys an object has. */
function keysBefore(group: Group, part: Keywords, change: Change, lookUp: LookUp): Rule {
  if (change.kind !== "fill" && change.kind !== "strip") return part;
  const isSettled = (key: string): boolean => (change.kind === "fill" ? key === change.key : !change.keeps(key));
  const { required = [], propertyNames = false, properties = [], ...others } = part;
  if (group === "required") {
    if (!required.some(isSettled)) return part;
    return change.maybe ? conflict() : change.kind === "fill" && having(required.filter((key) => !isSettled(key)));
  }
  if (change.kind === "fill") return admits(propertyNames, change.key, lookUp) ? part : conflict();
  const isKept = ([key, rule]: readonly [string, Rule]): boolean => rule === true || !isSettled(key);
  return group === "properties" && Object.keys(others).length === 0 && [...properties].every(isKept)
    ? part
    : conflict();
}

function partBefore(group: Group, part: Keywords, change: Change, lookUp: LookUp): Rule {
  const inside = (rules: readonly Rule[], combine: (traced: Rule[]) => Rule): Rule => {
    const traced = rules.map((rule) => before(rule, [change], lookUp));
    return traced.every((rule, index) => rule === rules[index]) ? part : combine(traced);
  };
  const unless = (matters: boolean): Rule => (matters ? conflict() : part);
  const { kind, maybe } = change;
  if (isNote(group)) return part;
  if (kind === "value") return conflict();
  switch (group) {
    case "$ref":
      return inside([lookUp(part.$ref as string) ?? conflict()], allOf);
    case "allOf":
    case "anyOf":
    case "oneOf":
      return inside(part[group] ?? [], { allOf, anyOf, oneOf }[group]);
    case "not":
      return inside([part.not as Rule], (traced) => not(allOf(traced)));
    case "if":
      return inside(part.if ?? [], (traced) => conditional(...(traced as [Rule, Rule, Rule])));
    case "dependentRequired":
      return inside([implications(part)], allOf);
    case "enum":
      return unless(part.enum?.some((value) => typeof value === (kind === "text" ? "string" : "object")) ?? false);
    case "minLength":
    case "maxLength":
      if (kind !== "text" || !change.trims || maybe) return unless(kind === "text");
      return (group === "minLength" ? trimmedAtLeast : trimmedAtMost)(part[group] as number);
    case "pattern":
    case "format":
      return unless(kind === "text");
    case "minItems":
    case "maxItems":
      if (kind !== "grow" || change.length < (part.minItems ?? (part.maxItems as number) + 1)) return part;
      return maybe ? conflict() : group === "minItems";
    case "uniqueItems":
    case "contains":
      return unless(kind === "member" || kind === "members");
    case "items":
    case "properties":
      return kind === "strip" && group === "properties"
        ? keysBefore(group, part, change, lookUp)
        : unless(relaxed(group, part, change) !== part);
    case "required":
    case "propertyNames":
    case "minProperties":
    case "maxProperties":
      return keysBefore(group, part, change, lookUp);
    default:
      return part;
  }
}

function partAfter(group: Group, part: Keywords, change: Change, lookUp: LookUp): Rule {
  const carried = (rule: Rule): Rule => after(rule, [change], lookUp);
  if (change.kind === "value") return true;
  if (group === "allOf" || group === "anyOf") return { allOf, anyOf }[group]((part[group] ?? []).map(carried));
  if (group === "items" || group === "properties") return relaxed(group, part, change);
  if (group === "required") return change.kind === "strip" ? having(part.required?.filter(change.keeps) ?? []) : part;
  try {
    if (partBefore(group, part, change, lookUp) === part) return part;
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
  }
  return group !== "$ref" || carried(lookUp(part.$ref as string) ?? true);
}

/** Rules are shared, and so may be reached in very many ways; each is carried over a change once. */
type Memory = WeakMap<Change, Map<Rule, Rule>>;

const backwards: Memory = /* @__PURE__ */ new WeakMap();
const onwards: Memory = /* @__PURE__ */ new WeakMap();

function byParts(rule: Rule, change: Change, lookUp: LookUp, memory: Memory): Rule {
  if (typeof rule === "boolean") return rule;
  const known = memory.get(change) ?? new Map<Rule, Rule>();
  memory.set(change, known);
  if (!known.has(rule)) {
    const parts = [...split(rule)];
    const traced = parts.map(([group, part]) =>
      (memory === backwards ? partBefore : partAfter)(group, part, change, lookUp),
    );
    known.set(rule, traced.every((part, index) => part === parts[index]?.[1]) ? rule : allOf(traced));
  }
  return known.get(rule) as Rule;
}

/** Exactly the values that meet `rule` once `changes` are made. Throws a `Conflict` if that cannot be said. */
export function before(rule: Rule, changes: readonly Change[], lookUp: LookUp): Rule {
  return changes.reduceRight((later, change) => byParts(later, change, lookUp, backwards), rule);
}

/** What is still sure, after `changes`, of a value that met `rule`. */
export function after(rule: Rule, changes: readonly Change[], lookUp: LookUp): Rule {
  return changes.reduce((earlier, change) => byParts(earlier, change, lookUp, onwards), rule);
}
