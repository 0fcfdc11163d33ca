import type { Expression } from "../../languages/expression/index.js";
import { Listing, type MessageId } from "../../messages/index.js";
import { and, arrow, binary, type Code, call, item, js, or, ordered, variable } from "../../model/code/index.js";
import type { Condition } from "../../model/plan.js";
import { conditionPlan, type Plan, type Step } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { allDistinct } from "../../runtime/values/distinct.js";
import { hasBetween, includesEqual } from "../../runtime/values/equality.js";
import { dataTypes, families, propertyOf } from "../data-types/index.js";
import type { ResolvedClause } from "../definition/index.js";
import {
  type Clause,
  clause,
  flagClause,
  type Message,
  type Phrasing,
  type ResolvedSchema,
} from "../definition/index.js";
import {
  anything,
  count,
  expression,
  flag,
  listOf,
  nullable,
  type Shape,
  schema,
  tuple,
  value,
} from "../definition/shapes.js";
import { rangeMessage, viewed } from "./comparison.js";

const types = families.collections;
const countsCodePoints = (type: TypeName): boolean => type === "str" || type === "cistr";

const units = (text: Code): Code => js`${text}.length`;

// A code point is one or two UTF-16 units, so a text's `length` mostly decides without counting.
function isAtLeast(type: TypeName, data: Code, limit: Code): Code {
  const exactly = ordered(propertyOf(type, "len", data), ">=", limit);
  const known = limit.known?.value as number | undefined;
  if (!countsCodePoints(type) || known === undefined) return exactly;
  return known <= 1 ? ordered(units(data), ">=", known) : or([ordered(units(data), ">=", 2 * known - 1), exactly]);
}

function isAtMost(type: TypeName, data: Code, limit: Code): Code {
  const exactly = ordered(propertyOf(type, "len", data), "<=", limit);
  return countsCodePoints(type) ? or([ordered(units(data), "<=", limit), exactly]) : exactly;
}

const sizeClauses: Clause[] = [
  clause({
    name: "len",
    types,
    stage: "size",
    argument: count,
    holds: ({ type, data, argument }) => binary(propertyOf(type, "len", data), "===", argument),
    message: "length",
  }),
  clause({
    name: "min_len",
    types,
    stage: "size",
    argument: count,
    holds: ({ type, data, argument }) => isAtLeast(type, data, argument),
    message: "minLength",
  }),
  clause({
    name: "max_len",
    types,
    stage: "size",
    argument: count,
    holds: ({ type, data, argument }) => isAtMost(type, data, argument),
    message: "maxLength",
  }),
  clause({
    name: "len_between",
    types,
    stage: "size",
    argument: tuple("[min, max]", [count, count]),
    holds: ({ type, data, argument }) =>
      and([isAtLeast(type, data, item(argument, 0)), isAtMost(type, data, item(argument, 1))]),
    message: rangeMessage("lengthBetween"),
  }),
];

/** What `has` looks for: a piece of a text, or any member of a container. */
const part: Shape<unknown> = {
  read: (given, reader) => (dataTypes[reader.type].read ? value : anything).read(given, reader),
  computed: (given, surroundings) => value.computed?.(given, surroundings) ?? given,
};

/** The message of a clause whose argument is a schema. */
const mentioning =
  (id: MessageId) =>
  (inner: ResolvedSchema, phrasing: Phrasing): Message => ({
    id,
    values: { type: phrasing.mention(inner) },
  });

/** The message of a clause whose argument is an expression. */
export const quoting =
  (id: MessageId) =>
  ({ text }: Expression): Message => ({ id, values: { value: text } });

/** Runs `plan` on each element or index. Only the elements of a container can be replaced by their results. */
function each(type: TypeName, over: "elems" | "indices", plan: Plan, start?: number): Step {
  if (type === "hash") return { kind: "entries", over: over === "elems" ? "values" : "keys", plan };
  if (type === "array" && over === "elems") return { kind: "items", plan, start };
  return { kind: "items", plan, source: (data) => propertyOf(type, over, data) };
}

function some(type: TypeName, data: Code, test: (element: Code) => Code): Code {
  const element = variable("element");
  return call(hasBetween, propertyOf(type, "elems", data), 1, Infinity, arrow([element], test(element)));
}

/** How many elements an `exists` clause asks for. */
export function wantedCount({ attributes }: Pick<ResolvedClause, "attributes">): [least: number, most: number] {
  const [least, most] = (attributes.get("between") ?? [1]) as (number | null)[];
  return [least ?? 0, most ?? Infinity];
}

function loopClauses(
  over: "elems" | "indices",
  name: "each_elem" | "each_index",
  hashAlias: string,
  ids: [MessageId, MessageId],
  hashIds: [MessageId, MessageId],
): Clause[] {
  // Keys and characters are always text, so their schemas always read laxly.
  const readsLaxly = (type: TypeName): boolean => (type === "hash" ? over === "indices" : type !== "array");
  const bySchema = clause({
    name,
    types,
    stage: over === "elems" ? "members" : "final",
    argument: schema,
    delegates: true,
    steps: ({ type, argument, plan, clause: { attributes } }) => [
      each(
        type,
        over,
        plan(argument, readsLaxly(type) ? "lax" : "member"),
        attributes.get("start") as number | undefined,
      ),
    ],
    message: mentioning(ids[0]),
  });
  const byExpression = clause({
    name: `check_${name}`,
    types,
    argument: expression,
    steps: ({ type, argument, failure }) => [
      each(
        type,
        over,
        conditionPlan((data) => argument.holds(data), failure()),
      ),
    ],
    message: quoting(ids[1]),
  });
  const of = over === "elems" ? ["of"] : [];
  return [
    { ...bySchema, types: ["hash"], aliases: [hashAlias, ...of], message: mentioning(hashIds[0]) },
    { ...bySchema, types: ["array"], aliases: of, attributes: over === "elems" ? { start: count } : {} },
    { ...bySchema, types: families.texts },
    { ...byExpression, types: ["hash"], aliases: [`check_${hashAlias}`], message: quoting(hashIds[1]) },
    { ...byExpression, types: ["array", ...families.texts] },
  ];
}

/** Sah's HasElems role, and the clauses of `array`. */
export const collectionClauses: readonly Clause[] = [
  ...sizeClauses,
  clause({
    name: "elems",
    types: ["array"],
    stage: "members",
    argument: listOf(schema),
    attributes: { create_default: flag },
    delegates: true,
    steps: ({ argument, clause: { attributes }, plan }) => [
      {
        kind: "positions",
        plans: argument.map((inner) => plan(inner)),
        missing: attributes.get("create_default") === false ? "skip" : "default",
      },
    ],
    message: (inner, phrasing) => ({
      id: "elements",
      values: { types: Listing.of(inner, "plain", (one) => phrasing.mention(one)) },
    }),
  }),
  ...loopClauses(
    "elems",
    "each_elem",
    "each_value",
    ["eachElement", "checkEachElement"],
    ["eachValue", "checkEachValue"],
  ),
  ...loopClauses("indices", "each_index", "each_key", ["eachIndex", "checkEachIndex"], ["eachKey", "checkEachKey"]),
  clause({
    name: "has",
    types,
    argument: part,
    holds: ({ type, data, argument }) =>
      families.texts.includes(type)
        ? js`${viewed(type, data)}.includes(${viewed(type, argument)})`
        : js`${includesEqual}(${propertyOf(type, "elems", data)}, ${argument})`,
    message: "has",
  }),
  flagClause(
    "uniq",
    types,
    "unique",
    ({ type, data, settings }) => js`${allDistinct}(${propertyOf(type, "elems", data)}, ${settings.maxDepth})`,
  ),
  clause({
    name: "exists",
    types,
    argument: schema,
    attributes: { between: tuple("[min, max]", [nullable(count), nullable(count)]) },
    steps({ type, argument, plan, failure, clause: own }) {
      const inner = plan(argument, families.texts.includes(type) ? "lax" : "member");
      const [[least, most], element] = [wantedCount(own), variable("element")];
      const holds: Condition["holds"] = ({ data, passes }) =>
        call(hasBetween, propertyOf(type, "elems", data), least, most, arrow([element], passes(inner, element)));
      return [{ kind: "check", holds, plans: [inner], needsCertainty: most !== Infinity, failure: failure() }];
    },
    message(inner, phrasing, own) {
      const [min, max] = wantedCount(own);
      const id = max !== Infinity ? "existsBetween" : min === 1 ? "exists" : "existsAtLeast";
      return { id, values: { type: phrasing.mention(inner), min, max } };
    },
  }),
  clause({
    name: "check_exists",
    types,
    argument: expression,
    steps: ({ type, argument, failure }) => [
      {
        kind: "check",
        holds: ({ data }) => some(type, data, (element) => argument.holds(element)),
        failure: failure(),
      },
    ],
    message: quoting("checkExists"),
  }),
];
