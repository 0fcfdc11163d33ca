import { matches, type Pattern } from "../../languages/pattern/index.js";
import { Listing } from "../../messages/index.js";
import type { Code } from "../../model/code/index.js";
import { Fault } from "../../model/errors/index.js";
import type { Field, Step, UnknownKeys } from "../../model/plan.js";
import {
  argumentsOf,
  type Clause,
  clause,
  hasDefault,
  type KeySchemas,
  type Message,
  type PatternSchemas,
  type Phrasing,
  plainUses,
  type ResolvedClause,
  type ResolvedSchema,
  requirementOf,
  type StepContext,
} from "../definition/index.js";
import { restOf } from "../definition/resolved.js";
import { entriesOf, flag, javaScriptPattern, pattern, schema, text, word } from "../definition/shapes.js";

/** Whether `keys.req` makes a key with this schema required. */
export const isImplicitlyRequired = (inner: ResolvedSchema): boolean =>
  requirementOf(inner) !== undefined && !hasDefault(inner);

const keyTest =
  (known: Pattern, compact: boolean) =>
  (key: Code): Code =>
    matches(known, key, { compact });

/** The keys that a clause knows, where it does something about the others. */
export interface KnownKeys {
  readonly names: readonly string[];
  readonly patterns: readonly Pattern[];
  /** The others are dropped, not refused. */
  readonly strip: boolean;
}

const namesIn = (entries: KeySchemas): string[] => entries.map(([key]) => key);
const patternsIn = (entries: PatternSchemas): Pattern[] => entries.map(([known]) => known);
const patternsOf = (owner: ResolvedSchema): Pattern[] =>
  argumentsOf<PatternSchemas>(owner, "re_keys").flatMap(patternsIn);

function knownToKeys(entries: KeySchemas, own: ResolvedClause, owner: ResolvedSchema): KnownKeys | undefined {
  const strip = own.attributes.get("strip") === true;
  const opened = (use: ResolvedClause): boolean => use.attributes.get("restrict") === false;
  const open = opened(own) || (!own.attributes.has("restrict") && plainUses(owner, "re_keys").some(opened));
  return strip || !(open || restOf(own)) ? { names: namesIn(entries), patterns: patternsOf(owner), strip } : undefined;
}

function knownToPatterns(entries: PatternSchemas, own: ResolvedClause, owner: ResolvedSchema): KnownKeys | undefined {
  // Beside `keys`, that clause deals with unknown keys, unless this one insists.
  const restrict = own.attributes.get("restrict");
  const keyUses = plainUses(owner, "keys");
  const dealtWith = keyUses.some(({ attributes }) => attributes.get("restrict") !== false || attributes.get("strip"));
  if (restrict === false || dealtWith || (keyUses.length > 0 && restrict === undefined)) return undefined;
  const names = argumentsOf<KeySchemas>(owner, "keys").flatMap(namesIn);
  // A use with `.op` or as a warning is not among the schema's plain ones.
  const ownPatterns = plainUses(owner, "re_keys").includes(own) ? [] : patternsIn(entries);
  return { names, patterns: [...patternsOf(owner), ...ownPatterns], strip: false };
}

/** The keys that a clause knows, if it is a `keys` or `re_keys` that does not let the others pass. */
export function knownKeys(
  own: ResolvedClause,
  owner: ResolvedSchema,
  entries = own.arguments[0],
): KnownKeys | undefined {
  if (own.name === "keys") return knownToKeys(entries as KeySchemas, own, owner);
  return own.name === "re_keys" ? knownToPatterns(entries as PatternSchemas, own, owner) : undefined;
}

/** Whether a key is one that a `keys` clause leaves to its `rest`. */
export function restTest(entries: KeySchemas, owner: ResolvedSchema): (key: string) => boolean {
  const names = new Set(namesIn(entries));
  const patterns = patternsOf(owner).map(({ source, flags }) => new RegExp(source, flags));
  return (key) => !names.has(key) && !patterns.some((one) => one.test(key));
}

function unknownKeys(context: StepContext<unknown>, { names, patterns, strip }: KnownKeys): UnknownKeys {
  return {
    names,
    patterns: patterns.map((known) => keyTest(known, context.compact)),
    failure: strip ? undefined : context.failure(() => context.phrasing.wording.say("unknownKey")),
  };
}

function keySteps(context: StepContext<KeySchemas>): Step[] {
  const { argument, clause: own, plan } = context;
  const { attributes } = own;
  const fields = argument.map(([key, inner]): Field => {
    const missing =
      attributes.get("req") === true && isImplicitlyRequired(inner) ? context.missing(key, inner) : undefined;
    return { key, plan: plan(inner), createsDefault: attributes.get("create_default") !== false, missing };
  });
  const known = knownToKeys(argument, own, context.schema);
  const steps: Step[] = [{ kind: "fields", fields, unknown: known && unknownKeys(context, known) }];
  const rest = restOf(own);
  if (!rest) return steps;
  const patterns = patternsOf(context.schema).map((one) => keyTest(one, context.compact));
  return [
    ...steps,
    { kind: "entries", over: "values", except: { names: namesIn(argument), patterns }, plan: plan(rest) },
  ];
}

function patternKeySteps(context: StepContext<PatternSchemas>): Step[] {
  const { argument, clause: own, plan, compact } = context;
  const steps = argument.map(
    ([known, inner]): Step => ({ kind: "entries", over: "values", only: keyTest(known, compact), plan: plan(inner) }),
  );
  const known = knownToPatterns(argument, own, context.schema);
  return known ? [...steps, { kind: "fields", fields: [], unknown: unknownKeys(context, known) }] : steps;
}

const noKeys: Message = { id: "length", values: { value: 0 } };

function keysMessage(entries: KeySchemas, phrasing: Phrasing, own: ResolvedClause): Message {
  const { wording } = phrasing;
  const [[only], rest] = [entries, restOf(own)];
  if (only === undefined && rest) return { id: "eachValue", values: { type: phrasing.mention(rest) } };
  if (only === undefined) return noKeys;
  if (entries.length === 1)
    return { id: "key", values: { key: wording.show(only[0]), type: phrasing.mention(only[1]) } };
  return { id: "keys", values: { keys: Listing.of(entries, "and", ([key]) => wording.show(key)) } };
}

/** The clauses that give schemas to a hash's values by key. */
export const keyClauses: readonly Clause[] = [
  clause<KeySchemas>({
    name: "keys",
    types: ["hash"],
    stage: "members",
    argument: entriesOf(text, schema),
    attributes: { restrict: flag, create_default: flag, req: flag, strip: flag, rest: schema },
    impliedBy: ["rest", {}],
    argumentWith(attributes) {
      if (attributes.has("rest") && (attributes.get("restrict") || attributes.get("strip")))
        throw new Fault('"keys.rest" allows other keys, so it cannot go with "keys.restrict" or "keys.strip".');
      return undefined;
    },
    delegates: true,
    steps: keySteps,
    message: keysMessage,
  }),
  clause<PatternSchemas>({
    name: "re_keys",
    types: ["hash"],
    stage: "members",
    argument: entriesOf(pattern, schema),
    attributes: { restrict: flag, dialect: word(["perl", "js"]) },
    argumentWith: (attributes) =>
      attributes.get("dialect") === "js" ? entriesOf(javaScriptPattern, schema) : undefined,
    delegates: true,
    steps: patternKeySteps,
    message: (entries): Message =>
      entries.length === 0
        ? noKeys
        : { id: "patternKeys", values: { patterns: Listing.of(entries, "or", ([known]) => known.text) } },
  }),
];
