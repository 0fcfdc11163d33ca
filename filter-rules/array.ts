import { type Code, call, js } from "../src/model/code/index.js";
import { caselessKey, isSequence, numberKey, textKey, withoutNil } from "../src/runtime/rules/arrays.js";
import { withoutRepeats } from "../src/runtime/values/distinct.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";

type Key = (member: unknown) => unknown;

const array = { takes: "array", gives: "array" } as const;
const reverse = { shape: "flag", default: false, summary: "Refuse an array without duplicates instead" } as const;

const distinct = ({ data, options }: RuleContext, ...key: Key[]): Code =>
  call(withoutRepeats, data, options.maxDepth, ...key);

function checkDistinct(context: RuleContext, ...key: Key[]): Code {
  const { data, args, fail } = context;
  const isDistinct = js`${distinct(context, ...key)} === ${data}`;
  return args.reverse
    ? js`${isDistinct} ? ${fail("unique.not")} : ${data}`
    : js`${isDistinct} ? ${data} : ${fail("unique")}`;
}

/** A check of the order of numbers. `follows` writes the test of two neighbours. */
const orderCheck = <const Name extends string>(name: Name, order: string, message: string, follows: () => Code) =>
  ({
    name,
    summary: `Refuse all but ${order}`,
    ...array,
    filter: ({ data, fail }: RuleContext): Code =>
      js`${isSequence}(${data}, ${follows()}) ? ${data} : ${fail(message)}`,
  }) as const;

export const arrayFilters = [
  defineFilter({
    name: "Array::arrayify",
    summary: "Make an array of one element out of anything but an array",
    gives: "array",
    filter: ({ data }) => js`Array.isArray(${data}) ? ${data} : [${data}]`,
  }),
  defineFilter({
    name: "Array::remove_undef",
    summary: "Remove nil elements",
    ...array,
    filter: ({ data }) => call(withoutNil, data),
  }),
  defineFilter({
    name: "Array::uniq",
    summary: "Keep the first of equal elements, by the deep equality of the uniq clause",
    ...array,
    filter: (context) => distinct(context),
  }),
  defineFilter({
    name: "Array::uniqstr",
    summary: 'Keep the first of elements that are the same as text, such as 7 and "7"',
    ...array,
    filter: (context) => distinct(context, textKey),
  }),
  defineFilter({
    name: "Array::uniqnum",
    summary: 'Keep the first of elements that are the same number, such as 7 and "7.0"',
    ...array,
    filter: (context) => distinct(context, numberKey),
  }),
  defineFilter({
    name: "Array::check_uniq",
    summary: "Refuse an array that Array::uniq would shorten",
    ...array,
    args: { reverse },
    filter: (context) => checkDistinct(context),
  }),
  defineFilter({
    name: "Array::check_uniqstr",
    summary: "Refuse an array that Array::uniqstr would shorten",
    ...array,
    args: { reverse, ci: { shape: "flag", default: false, summary: "Ignore case" } },
    filter: (context) => checkDistinct(context, context.args.ci ? caselessKey : textKey),
  }),
  defineFilter({
    name: "Array::check_uniqnum",
    summary: "Refuse an array that Array::uniqnum would shorten",
    ...array,
    args: { reverse },
    filter: (context) => checkDistinct(context, numberKey),
  }),
  orderCheck(
    "Array::check_elems_numeric_sorted",
    "numbers in ascending order",
    "ascending",
    () => js`(previous, next) => previous <= next`,
  ),
  orderCheck(
    "Array::check_elems_numeric_reverse_sorted",
    "numbers in descending order",
    "descending",
    () => js`(previous, next) => previous >= next`,
  ),
  orderCheck(
    "Array::check_elems_numeric_monotonically_increasing",
    "numbers in strictly ascending order",
    "strictlyAscending",
    () => js`(previous, next) => previous < next`,
  ),
  orderCheck(
    "Array::check_elems_numeric_monotonically_decreasing",
    "numbers in strictly descending order",
    "strictlyDescending",
    () => js`(previous, next) => previous > next`,
  ),
  orderCheck(
    "Array::check_elems_int_contiguous",
    "consecutive integers",
    "consecutive",
    () => js`(previous, next) => Number.isInteger(next) && next - previous === 1`,
  ),
] as const;
