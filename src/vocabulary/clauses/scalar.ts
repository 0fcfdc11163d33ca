import { matches, type Pattern } from "../../languages/pattern/index.js";
import { type Code, item, js } from "../../model/code/index.js";
import type { TypeName } from "../../model/type-names.js";
import { matchesComputed, readRegExp } from "../../runtime/pattern/index.js";
import { isMultipleOf } from "../../runtime/values/multiples.js";
import { byteText, isOfClass } from "../../runtime/values/objects.js";
import { modulo } from "../../runtime/values/scalars.js";
import { families } from "../data-types/index.js";
import { type Clause, clause, flagClause } from "../definition/index.js";
import { number, pattern, text, tuple, value, where, word } from "../definition/shapes.js";

const divisor = where(value, "an integer other than 0", (given) => Number(given) !== 0);

// A computed divisor may be zero, on which a bigint would throw.
const dividing = (by: Code, condition: Code): Code => (by.known ? condition : js`${by} != 0 && ${condition}`);

/** The text of a value, in its own case. */
const textOf = (type: TypeName, data: Code): Code => (type === "buf" ? js`${byteText}(${data})` : data);

/** The clauses of single types: integers, floats, booleans, texts and objects. */
export const scalarClauses: readonly Clause[] = [
  clause({
    name: "div_by",
    types: families.integers,
    argument: divisor,
    holds: ({ type, data, argument }) => dividing(argument, js`${data} % ${argument} === ${type === "int" ? 0 : 0n}`),
    message: "divisible",
  }),
  clause({
    name: "mod",
    types: families.integers,
    argument: tuple("[divisor, remainder]", [divisor, value]),
    holds: ({ data, argument }) =>
      dividing(item(argument, 0), js`${modulo}(${data}, ${item(argument, 0)}) === ${item(argument, 1)}`),
    message: ([by, left]) => ({ id: "remainder", values: { divisor: String(by), remainder: String(left) } }),
  }),
  clause({
    name: "multiple_of",
    types: [...families.integers, "num", "float"],
    mayBeHidden: true,
    argument: where(number, "a number above 0", (given) => given > 0),
    holds: ({ data, argument }) => js`${isMultipleOf}(${data}, ${argument})`,
    message: (step, { wording }) => ({ id: "multipleOf", values: { value: wording.show(step) } }),
  }),
  flagClause("is_nan", ["float"], "notANumber", ({ data }) => js`Number.isNaN(${data})`),
  flagClause("is_inf", ["float"], "infinite", ({ data }) => js`Math.abs(${data}) === Infinity`),
  flagClause("is_pos_inf", ["float"], "positiveInfinity", ({ data }) => js`${data} === Infinity`),
  flagClause("is_neg_inf", ["float"], "negativeInfinity", ({ data }) => js`${data} === -Infinity`),
  flagClause("is_true", ["bool"], "isTrue", ({ data }) => data),
  clause({ name: "encoding", types: families.texts, argument: word(["utf8"]) }),
  clause({
    name: "match",
    types: families.texts,
    argument: pattern,
    holds: ({ type, data, argument, compact }) =>
      argument.known
        ? matches(argument.known.value as Pattern, textOf(type, data), { compact })
        : js`${matchesComputed}(${argument}, ${textOf(type, data)}, ${type === "cistr"})`,
    message: (known) => ({ id: "match", values: { value: known.text } }),
  }),
  flagClause(
    "is_re",
    families.texts,
    "isPattern",
    ({ type, data }) => js`typeof ${readRegExp}(${textOf(type, data)}) === "object"`,
  ),
  clause({
    name: "can",
    types: ["obj"],
    argument: text,
    holds: ({ data, argument }) => js`typeof Reflect.get(${data}, ${argument}) === "function"`,
    message: "method",
  }),
  clause({
    name: "isa",
    types: ["obj"],
    argument: text,
    holds: ({ data, argument }) => js`${isOfClass}(${data}, ${argument})`,
    message: (name) => ({ id: "instanceOf", values: { value: name } }),
  }),
];
