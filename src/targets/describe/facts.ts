import type { Registry } from "../../compiler/registry/index.js";
import { Listing, type Wording } from "../../messages/index.js";
import { ruleSummaries } from "../../messages/rule-summaries.js";
import { isPlainObject } from "../../model/code/index.js";
import {
  included,
  Phrasing,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleKinds,
  type RuleUse,
} from "../../vocabulary/definition/index.js";
import { givesDefault, keepsNull } from "../../vocabulary/definition/resolved.js";
import { isInline } from "../../vocabulary/definition/rule-uses.js";

type AnyUse = RuleUse<RuleKinds[keyof RuleKinds]>;

/** What putting a schema into words takes. */
export interface Surroundings {
  readonly wording: Wording;
  readonly registry: Registry;
}

/** A rule's name with its arguments and its summary: `Str::trim (remove white space from both ends)`. */
function ruleWords(kind: keyof RuleKinds, { definition, args }: AnyUse, { wording, registry }: Surroundings): string {
  const { name, summary, args: declared = {} } = definition;
  const given = Object.entries(args)
    .filter(([key, value]) => value !== undefined && value !== declared[key]?.default)
    .map(([key, value]) => [key, declared[key]?.shape === "pattern" && isPlainObject(value) ? value.text : value]);
  const noun = given.length === 0 || isInline(definition) ? name : `${name} ${wording.show(Object.fromEntries(given))}`;
  const words = registry.isOwn(definition)
    ? summary && wording.say(summary)
    : wording.with(ruleSummaries).summary(summaryId(kind, definition), summary);
  return words ? wording.say("qualified", { noun, requirements: wording.within(words) }) : noun;
}

/** The name of the message that translates a built-in rule's summary. Coercion rules to different types share names. */
export function summaryId(kind: keyof RuleKinds, rule: RuleKinds[keyof RuleKinds]): string {
  const [type] = ["types" in rule ? (rule.types ?? []) : []].flat();
  return [kind, type, rule.name].filter(Boolean).join(".");
}

function conversionFacts(
  schema: ResolvedSchema,
  clauses: readonly ResolvedClause[],
  surroundings: Surroundings,
): [string[], string[]] {
  const { wording } = surroundings;
  const usesOf = (name: string): AnyUse[] =>
    clauses.filter((clause) => clause.name === name).flatMap((clause) => clause.arguments[0] as AnyUse[]);
  const fact = (id: string, kind: keyof RuleKinds, uses: readonly AnyUse[]): string[] =>
    uses.length === 0
      ? []
      : [wording.say(id, { rules: Listing.of(uses, "and", (use) => ruleWords(kind, use, surroundings)) })];
  const coercions = usesOf("x.coerce_rules");
  const kept = included(coercions);
  const dropped = coercions.filter(
    (use) => use.excluded && !kept.some(({ definition }) => definition === use.definition),
  );
  const fallback = clauses.findLast((clause) => clause.name === "default" && givesDefault(clause));
  const defaultId = keepsNull(schema) ? "describe.defaultIfAbsent" : "describe.default";
  const value = fallback && (fallback.computed?.text ?? wording.show(fallback.arguments[0]));
  const early = [
    ...fact("describe.defaultRule", "default", included(usesOf("x.default_value_rules"))),
    ...(value === undefined ? [] : [wording.say(defaultId, { value })]),
    ...fact("describe.coerced", "coerce", kept),
    ...fact("describe.notCoerced", "coerce", dropped),
    ...fact("describe.prefiltered", "filter", usesOf("prefilters")),
  ];
  return [early, fact("describe.postfiltered", "filter", usesOf("postfilters"))];
}

/** What a clause demands, or nothing if it demands nothing or the entry says it in another way. */
function clauseFact(clause: ResolvedClause, schema: ResolvedSchema, wording: Wording): string | undefined {
  const { definition, name, op, computed, level } = clause;
  if (!definition.holds && !definition.steps) return undefined;
  const isPresence = name === "req" && !op && !computed && level !== "warn";
  const words = isPresence ? undefined : new Phrasing(wording, schema).described(clause);
  if (words === undefined) return undefined;
  const requirement = wording.within(words);
  return level === "warn" ? wording.say("describe.warning", { requirement }) : requirement;
}

/** The valid ones among a user's `examples`, each a value or `{ value }`. */
function exampleFacts(clauses: readonly ResolvedClause[], wording: Wording): string[] {
  const given = clauses.findLast(({ name, place }) => name === "examples" && !place.builtIn)?.arguments[0] ?? [];
  const values = (given as unknown[]).flatMap((example) => {
    if (!isPlainObject(example) || !Object.hasOwn(example, "value")) return [example];
    return (example.valid ?? true) ? [example.value] : [];
  });
  return values.length === 0 ? [] : [wording.say("describe.examples", { examples: wording.showAll(values, "or") })];
}

/** What `clauses` of a schema do to a value and demand of it, in the order in which that happens. */
export function factsOf(
  schema: ResolvedSchema,
  clauses: readonly ResolvedClause[],
  surroundings: Surroundings,
): string[] {
  const { wording } = surroundings;
  const [early, late] = conversionFacts(schema, clauses, surroundings);
  const demands = clauses.flatMap((clause) => clauseFact(clause, schema, wording) ?? []);
  return [...new Set([...early, ...demands, ...late, ...exampleFacts(clauses, wording)])];
}
