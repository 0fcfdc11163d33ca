import { matches } from "../../languages/pattern/index.js";
import type { MessageId } from "../../messages/index.js";
import { type Code, constant, item, js, not } from "../../model/code/index.js";
import { conditionPlan, type Step } from "../../model/plan.js";
import { countKeys, keyValue } from "../../runtime/values/hashes.js";
import {
  type Clause,
  type ClauseName,
  clause,
  type Message,
  type Phrasing,
  type StepContext,
} from "../definition/index.js";
import { count, listOf, oneOrMore, pattern, type Shape, text, tuple } from "../definition/shapes.js";

type Dependency = readonly [keys: string[], others: string[]];

const types = ["hash"] as const;
const anyKeys = listOf(text);
const keyList: Shape<string[]> = { ...anyKeys, read: (given, reader) => [...new Set(anyKeys.read(given, reader))] };
const keyRange = tuple("[min, max, keys]", [count, count, keyList]);

const hoisted = (keys: Code): Code => (keys.known ? constant("keys", keys.known.value) : keys);
const present = (data: Code, keys: Code): Code => js`${countKeys}(${data}, ${hoisted(keys)})`;
const hasAny = (data: Code, keys: Code): Code => js`${present(data, keys)} !== 0`;
const hasAll = (data: Code, keys: Code): Code =>
  js`${present(data, keys)} === ${keys.known ? (keys.known.value as string[]).length : js`${keys}.length`}`;

function hasSome(data: Code, range: Code): Code {
  const number = present(data, item(range, 2));
  return js`${number} >= ${item(range, 0)} && ${number} <= ${item(range, 1)}`;
}

function listing(id: MessageId, joiner: "and" | "or" | "plain", negatedJoiner = joiner) {
  return (keys: readonly string[], { wording }: Phrasing): Message => ({
    id,
    values: { keys: wording.showAll(keys, joiner) },
    negatedValues: { keys: wording.showAll(keys, negatedJoiner) },
  });
}

function rangeListing(id: MessageId) {
  return ([min, max, keys]: readonly [number, number, string[]], phrasing: Phrasing): Message => ({
    id,
    values: { min, max, ...listing(id, "plain")(keys, phrasing).values },
  });
}

/** A step that refuses each given key for which `allowed` is false. */
function eachGivenKey(context: StepContext<unknown>, allowed: (key: Code) => Code): Step[] {
  const failure = context.failure(() => context.phrasing.wording.say("unknownKey"));
  return [{ kind: "entries", over: "given keys", plan: conditionPlan(allowed, failure) }];
}

/** A check for each key, whose issue has the key last in its path. */
function eachNamedKey(context: StepContext<string[]>, wanted: boolean): Step[] {
  const failure = context.failure(() => context.phrasing.wording.say("unknownKey"));
  return context.argument.map((key) => ({
    kind: "check",
    holds: ({ data, given }) =>
      wanted ? js`${keyValue}(${data}, ${key}) !== undefined` : js`${keyValue}(${given}, ${key}) === undefined`,
    key,
    requiresKey: wanted,
    ignoresConversions: !wanted,
    failure: wanted ? context.missing(key) : failure,
  }));
}

function dependency(name: ClauseName, quantifier: "any" | "all", required: boolean): Clause {
  const hasOthers = quantifier === "any" ? hasAny : hasAll;
  return clause<Dependency>({
    name,
    types,
    stage: required ? "final" : "given",
    argument: tuple("[key or keys, other keys]", [oneOrMore(text), keyList]),
    holds({ data, argument }) {
      const [keys, others] = [item(argument, 0), item(argument, 1)];
      return required
        ? js`${not(hasOthers(data, others))} || ${hasAll(data, keys)}`
        : js`${not(hasAny(data, keys))} || ${hasOthers(data, others)}`;
    },
    message: ([keys, others], { wording }) => ({
      id: required ? "consequentKeys" : "dependentKeys",
      values: {
        keys: wording.showAll(keys, required ? "and" : "or"),
        others: wording.showAll(others, quantifier === "any" ? "or" : "and"),
      },
    }),
  });
}

const requirements: Clause[] = [
  clause({
    name: "req_keys",
    aliases: ["req_all_keys", "req_all"],
    types,
    argument: keyList,
    steps: (context) => eachNamedKey(context, true),
    message: listing("requiredKeys", "and", "or"),
  }),
  clause({
    name: "req_one_key",
    aliases: ["req_one"],
    types,
    argument: keyList,
    holds: ({ data, argument }) => js`${present(data, argument)} === 1`,
    message: listing("exactlyOneKey", "plain"),
  }),
  clause({
    name: "req_some_keys",
    aliases: ["req_some"],
    types,
    argument: keyRange,
    holds: ({ data, argument }) => hasSome(data, argument),
    message: rangeListing("someKeys"),
  }),
  dependency("req_dep_any", "any", true),
  dependency("req_dep_all", "all", true),
];

// These judge the keys as given, so that a default never breaks one.
const stage = "given";

const prohibitions: Clause[] = [
  clause({
    name: "allowed_keys",
    types,
    stage,
    argument: keyList,
    steps: (context) => eachGivenKey(context, (key) => js`${constant("keys", new Set(context.argument))}.has(${key})`),
    message: listing("allowedKeys", "and"),
  }),
  clause({
    name: "allowed_keys_re",
    types,
    stage,
    argument: pattern,
    steps: (context) => eachGivenKey(context, (key) => matches(context.argument, key, context)),
    message: ({ text: value }) => ({ id: "allowedKeyPattern", values: { value } }),
  }),
  clause({
    name: "forbidden_keys",
    types,
    stage,
    argument: keyList,
    steps: (context) => eachNamedKey(context, false),
    message: listing("forbiddenKeys", "or"),
  }),
  clause({
    name: "forbidden_keys_re",
    types,
    stage,
    argument: pattern,
    steps: (context) => eachGivenKey(context, (key) => not(matches(context.argument, key, context))),
    message: ({ text: value }) => ({ id: "forbiddenKeyPattern", values: { value } }),
  }),
  clause({
    name: "choose_one_key",
    aliases: ["choose_one"],
    types,
    stage,
    argument: keyList,
    holds: ({ data, argument }) => js`${present(data, argument)} <= 1`,
    message: listing("atMostOneKey", "plain"),
  }),
  clause({
    name: "choose_all_keys",
    aliases: ["choose_all"],
    types,
    stage,
    argument: keyList,
    holds: ({ data, argument }) => js`${not(hasAny(data, argument))} || ${hasAll(data, argument)}`,
    message: listing("allKeysOrNone", "plain"),
  }),
  clause({
    name: "choose_some_keys",
    aliases: ["choose_some"],
    types,
    stage,
    argument: keyRange,
    holds: ({ data, argument }) => js`${not(hasAny(data, item(argument, 2)))} || ${hasSome(data, argument)}`,
    message: rangeListing("someKeysOrNone"),
  }),
  dependency("dep_any", "any", false),
  dependency("dep_all", "all", false),
];

/** The clauses about which keys a hash has. */
export const presenceClauses: readonly Clause[] = [...requirements, ...prohibitions];
