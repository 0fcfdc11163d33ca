import { Listing, type MessageId } from "../../messages/index.js";
import { and, binary, type Code, constant, item, js, type Ordering, or, ordered } from "../../model/code/index.js";
import type { TypeName } from "../../model/type-names.js";
import { deepEqual, includesEqual } from "../../runtime/values/equality.js";
import { textOrder } from "../../runtime/values/text.js";
import { dataTypes, families } from "../data-types/index.js";
import { applied, type Clause, type ClauseName, clause, type Message, type Phrasing } from "../definition/index.js";
import { bound, listOf, nullable, tuple, value } from "../definition/shapes.js";

/** Beyond this many choices, a look-up is faster than a chain of comparisons. */
const longestChain = 8;

/** Whether `===` and `Set` agree with Sah's equality for a value. */
const isSimple = (known: unknown): boolean => known != null && typeof known !== "object" && !Number.isNaN(known);

/** The form in which values of `type` are compared. */
export const viewed = (type: TypeName, code: Code): Code => applied(dataTypes[type].view, code);

function compare(type: TypeName, data: Code, operator: Ordering, limit: Code): Code {
  const [left, right] = [viewed(type, data), viewed(type, limit)];
  // Units and code points only order differently when both texts have a character from U+D800 up.
  const needsCodePoints =
    families.texts.includes(type) && !/^[\0-\ud7ff]*$/.test(String(right.known?.value ?? "\uffff"));
  if (needsCodePoints) return ordered(js`${textOrder}(${left}, ${right})`, operator, 0);
  return (type === "float" || !right.known ? binary : ordered)(left, operator, right);
}

function isAmong(type: TypeName, data: Code, choices: Code): Code {
  const { view } = dataTypes[type];
  const subject = viewed(type, data);
  if (!choices.known) return js`${includesEqual}(${view ? js`${choices}.map(${view})` : choices}, ${subject})`;
  // Nil never gets this far.
  const given = (choices.known.value as unknown[]).filter((choice) => choice !== null);
  const known = view ? given.map((choice) => view(choice as never)) : given;
  if (!known.every(isSimple)) return js`${includesEqual}(${constant("choices", known)}, ${subject})`;
  if (known.length > (view ? 1 : longestChain)) return js`${constant("choices", new Set(known))}.has(${subject})`;
  return or(known.map((choice) => binary(subject, "===", choice)));
}

/** The message of a clause whose argument is `[min, max]`. */
export function rangeMessage(id: MessageId) {
  return ([min, max]: readonly [unknown, unknown], phrasing: Phrasing): Message => ({
    id,
    values: { min: phrasing.show(min), max: phrasing.show(max) },
  });
}

/** The message for a value that must be among `choices`. */
export function choicesMessage(choices: readonly unknown[], phrasing: Phrasing): Message {
  if (choices.length === 0) return { id: "ok", negated: true };
  if (choices.length === 1) return { id: "is", values: { value: phrasing.show(choices[0]) } };
  return { id: "oneOf", values: { value: Listing.of(choices, "plain", (choice) => phrasing.show(choice)) } };
}

function limitClause(name: ClauseName, operator: Ordering, message: MessageId): Clause {
  return clause({
    name,
    types: families.sortable,
    argument: bound,
    holds: ({ type, data, argument }) => compare(type, data, operator, argument),
    message,
  });
}

function rangeClause(name: ClauseName, low: Ordering, high: Ordering, id: MessageId): Clause {
  return clause({
    name,
    types: families.sortable,
    argument: tuple("[min, max]", [bound, bound]),
    holds: ({ type, data, argument }) =>
      and([compare(type, data, low, item(argument, 0)), compare(type, data, high, item(argument, 1))]),
    message: rangeMessage(id),
  });
}

/** Sah's Comparable and Sortable roles. */
export const comparisonClauses: readonly Clause[] = [
  clause({
    name: "is",
    types: families.comparable,
    argument: value,
    holds({ type, data, argument }) {
      const [left, right] = [viewed(type, data), viewed(type, argument)];
      return isSimple(right.known?.value) ? binary(left, "===", right) : js`${deepEqual}(${left}, ${right})`;
    },
    message: "is",
  }),
  clause({
    name: "in",
    types: families.comparable,
    argument: listOf(nullable(value)),
    holds: ({ type, data, argument }) => isAmong(type, data, argument),
    message: choicesMessage,
  }),
  limitClause("min", ">=", "atLeast"),
  limitClause("xmin", ">", "above"),
  limitClause("max", "<=", "atMost"),
  limitClause("xmax", "<", "below"),
  rangeClause("between", ">=", "<=", "between"),
  rangeClause("xbetween", ">", "<", "strictlyBetween"),
];
