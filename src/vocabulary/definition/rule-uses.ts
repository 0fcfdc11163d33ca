import { brief, didYouMean, Fault, type Place, SchemaError } from "../../model/errors/index.js";
import type {
  CoerceRuleDefinition,
  DefaultRuleDefinition,
  FilterDefinition,
  RuleArguments,
  RuleKinds,
} from "./rules.js";
import { hash, listOf, namedShapes, type Reader, type Shape } from "./shapes.js";

/** A rule as a schema names it. */
export interface RuleUse<Definition> {
  readonly definition: Definition;
  /** An argument of the shape `pattern` is a `Pattern`. */
  readonly args: RuleArguments;
  /** Written `!NAME`: the rule is not to be used. */
  readonly excluded: boolean;
  readonly place: Place;
}

function argumentsOf({ name, args: declared = {} }: FilterDefinition | DefaultRuleDefinition): Shape<RuleArguments> {
  return {
    read(value, reader) {
      const given = hash.read(value, reader);
      const unknown = Object.keys(given).find((key) => !Object.hasOwn(declared, key));
      if (unknown !== undefined) {
        const reason = `${name} has no argument ${brief(unknown)}.${didYouMean(unknown, Object.keys(declared))}`;
        throw new SchemaError(reason, reader.place.at(unknown));
      }
      const entries = Object.entries(declared).map(([key, { shape = "any", required, default: fallback }]) => {
        const member = (Object.hasOwn(given, key) ? given[key] : undefined) ?? fallback;
        if (member === undefined && required) throw new Fault(`${name} needs the argument ${brief(key)}.`);
        return [key, member === undefined ? member : reader.at<unknown>(key, namedShapes[shape], member)];
      });
      return Object.fromEntries(entries);
    },
  };
}

/** Splits `NAME=key,value,key,value`, Perl's way to give arguments in one text. */
function splitArguments(written: string): [string, Record<string, string> | undefined] {
  const [name = "", list] = written.split(/=(.*)/s);
  const parts = list?.split(",") ?? [];
  if (parts.length % 2 !== 0) throw new Fault(`Write the arguments in pairs, or as [${brief(name)}, { key: value }].`);
  const pairs = parts.flatMap((key, index) => (index % 2 === 0 ? [[key, parts[index + 1]]] : []));
  return [name, list === undefined ? undefined : Object.fromEntries(pairs)];
}

const inlineRules = new WeakSet<object>();

/** Whether a rule is a function that stands in the schema itself. */
export const isInline = (definition: object): boolean => inlineRules.has(definition);

/** What errors call a function that has no name of its own. */
export const unnamedFunction = "a function";

/** What errors call a user's function. One that is written as a key's value has that key for a name, which says nothing. */
export const functionName = ({ name }: { name: string }): string =>
  /^(?:check)?$/.test(name) ? unnamedFunction : name;

function inlineRule(kind: keyof RuleKinds, run: () => unknown): FilterDefinition {
  const rule = { name: functionName(run), run, args: kind === "filter" ? { clears: { shape: "flag" } } : {} } as const;
  inlineRules.add(rule);
  return rule as FilterDefinition;
}

function readUse<Kind extends keyof RuleKinds>(kind: Kind, value: unknown, reader: Reader): RuleUse<RuleKinds[Kind]> {
  const [written, listed] = Array.isArray(value) && value.length <= 2 ? value : [value];
  const isFunction = typeof written === "function" && kind !== "coerce";
  if (typeof written !== "string" && !isFunction)
    throw new Fault(`Expected a rule's name or [name, arguments], not ${brief(value)}.`);
  const excluded = !isFunction && kind !== "filter" && written.startsWith("!");
  const [name, inline] = isFunction ? [""] : splitArguments(excluded ? written.slice(1) : written);
  const definition = isFunction ? (inlineRule(kind, written) as RuleKinds[Kind]) : reader.rule(kind, name);
  const given = listed ?? inline ?? {};
  // A plain function declares no arguments, and gets whatever the schema gives.
  const shape = definition.run && !definition.args ? hash : argumentsOf(definition as FilterDefinition);
  const args = excluded ? {} : listed === undefined ? shape.read(given, reader) : reader.at(1, shape, given);
  return { definition, args, excluded, place: reader.place };
}

/** The shape of a list of rules. */
export function ruleList<Kind extends keyof RuleKinds>(kind: Kind): Shape<RuleUse<RuleKinds[Kind]>[]> {
  return listOf({ read: (value, reader) => readUse(kind, value, reader) });
}

/** The rules still in force after the exclusions. The last word on each name counts. */
export function included<Definition extends { name: string }>(
  uses: readonly RuleUse<Definition>[],
): RuleUse<Definition>[] {
  const idOf = ({ definition }: RuleUse<Definition>): unknown => (isInline(definition) ? definition : definition.name);
  const lastWords = new Map(uses.map((use) => [idOf(use), use]));
  const isRepeat = (use: RuleUse<Definition>): boolean =>
    lastWords.get(idOf(use)) !== use && Object.keys(use.args).length === 0;
  return uses.filter((use) => !use.excluded && !lastWords.get(idOf(use))?.excluded && !isRepeat(use));
}

type CoerceUse = RuleUse<CoerceRuleDefinition>;

function precludes({ definition: rule }: CoerceUse, { definition: other }: CoerceUse): boolean {
  const covers = (name: string | RegExp): boolean =>
    typeof name === "string" ? name === other.name : other.name.search(name) >= 0;
  return rule !== other && (rule.precludes ?? []).some(covers);
}

/** The coercion rules that a schema names, and the type's default ones that remain, each in the order tried. */
export function coercionRules(
  uses: readonly CoerceUse[],
  byDefault: readonly CoerceRuleDefinition[],
  place: Place,
): { named: CoerceUse[]; defaults: CoerceUse[] } {
  const byPriority = (left: CoerceUse, right: CoerceUse): number =>
    (left.definition.priority ?? 50) - (right.definition.priority ?? 50);
  const named = included(uses).sort(byPriority);
  for (const use of named) {
    const rival = named.find((other) => precludes(use, other));
    if (rival)
      throw new SchemaError(`${use.definition.name} cannot be used beside ${rival.definition.name}.`, use.place);
  }
  const mentioned = new Set(uses.map(({ definition }) => definition.name));
  const defaults = byDefault
    .filter(({ name }) => !mentioned.has(name))
    .map((definition): CoerceUse => ({ definition, args: {}, excluded: false, place }));
  const stays = (use: CoerceUse): boolean =>
    !named.some((other) => precludes(other, use) || precludes(use, other)) &&
    !defaults.some((other) => precludes(other, use));
  return { named, defaults: defaults.filter(stays).sort(byPriority) };
}
