import type { Code } from "../code/index.js";
import { Listing, type Phrasing } from "../messages/index.js";
import { matches, type Pattern } from "../pattern/index.js";
import type { Field, Step, UnknownKeys } from "../plan/plan.js";
import { argumentsOf, hasDefault, plainUses, type ResolvedSchema, requirementOf } from "../resolve/resolved.js";
import { type Clause, clause, type Message, type StepContext } from "./definition.js";
import { entriesOf, flag, pattern, schema, text } from "./shapes.js";

/** The argument of `keys`. */
export type KeySchemas = readonly [key: string, schema: ResolvedSchema][];
/** The argument of `re_keys`. */
export type PatternSchemas = readonly [pattern: Pattern, schema: ResolvedSchema][];

/** Whether `keys.req` makes a key with this schema required. */
export const isImplicitlyRequired = (inner: ResolvedSchema): boolean =>
  requirementOf(inner) !== undefined && !hasDefault(inner);

const keyTest =
  (known: Pattern, compact: boolean) =>
  (key: Code): Code =>
    matches(known, key, { compact });

/** What happens to a key that is named neither by `names` nor by any `re_keys` of the schema. */
function unknownKeys(context: StepContext<unknown>, names: readonly string[], strip: boolean): UnknownKeys {
  const patterns = argumentsOf<PatternSchemas>(context.schema, "re_keys").flat();
  return {
    names,
    patterns: patterns.map(([known]) => keyTest(known, context.compact)),
    failure: strip ? undefined : context.failure(() => context.phrasing.wording.say("unknownKey")),
  };
}

function keySteps(context: StepContext<KeySchemas>): Step[] {
  const { argument, clause: own, plan, failureOf, phrasing } = context;
  const { attributes } = own;
  const fields = argument.map(([key, inner]): Field => {
    const field = { key, plan: plan(inner), createsDefault: attributes.get("create_default") !== false };
    const required = attributes.get("req") === true && isImplicitlyRequired(inner) && requirementOf(inner);
    // A missing key has the words of its own `req`, and the one clause name by which programs know it.
    const words = (): string => phrasing.wording.say("required");
    return required ? { ...field, missing: { ...failureOf(required, words), clause: "req_keys" } } : field;
  });
  const strip = attributes.get("strip") === true;
  const opened = (use: typeof own): boolean => use.attributes.get("restrict") === false;
  const open = opened(own) || (!attributes.has("restrict") && plainUses(context.schema, "re_keys").some(opened));
  const names = argument.map(([key]) => key);
  return [{ kind: "fields", fields, unknown: strip || !open ? unknownKeys(context, names, strip) : undefined }];
}

function patternKeySteps(context: StepContext<PatternSchemas>): Step[] {
  const { argument, clause: own, plan, compact } = context;
  const steps = argument.map(
    ([known, inner]): Step => ({ kind: "entries", over: "values", only: keyTest(known, compact), plan: plan(inner) }),
  );
  // Beside `keys`, that clause deals with unknown keys, unless this one insists.
  const restrict = own.attributes.get("restrict");
  const keyUses = plainUses(context.schema, "keys");
  const dealtWith = keyUses.some(({ attributes }) => attributes.get("restrict") !== false || attributes.get("strip"));
  if (restrict === false || dealtWith || (keyUses.length > 0 && restrict === undefined)) return steps;
  const names = argumentsOf<KeySchemas>(context.schema, "keys").flatMap((entries) => entries.map(([key]) => key));
  const unknown = unknownKeys(context, names, false);
  // A use with `.op` or as a warning is not among the schema's plain ones.
  const ownPatterns = plainUses(context.schema, "re_keys").includes(own) ? [] : argument;
  const patterns = [...unknown.patterns, ...ownPatterns.map(([known]) => keyTest(known, compact))];
  return [...steps, { kind: "fields", fields: [], unknown: { ...unknown, patterns } }];
}

const noKeys: Message = { id: "length", values: { value: 0 } };

function keysMessage(entries: KeySchemas, phrasing: Phrasing): Message {
  const { wording } = phrasing;
  const [only] = entries;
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
    attributes: { restrict: flag, create_default: flag, req: flag, strip: flag },
    delegates: true,
    steps: keySteps,
    message: keysMessage,
  }),
  clause<PatternSchemas>({
    name: "re_keys",
    types: ["hash"],
    stage: "members",
    argument: entriesOf(pattern, schema),
    attributes: { restrict: flag },
    delegates: true,
    steps: patternKeySteps,
    message: (entries): Message =>
      entries.length === 0
        ? noKeys
        : { id: "patternKeys", values: { patterns: Listing.of(entries, "or", ([known]) => known.text) } },
  }),
];
