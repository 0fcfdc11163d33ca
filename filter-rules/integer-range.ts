import { type Code, js } from "../src/model/code/index.js";
import { isIntegerRange } from "../src/runtime/rules/quantities.js";
import type { RuleContext } from "../src/vocabulary/definition/rules.js";

const rangeCheck = <const Schema extends string>(schema: Schema, { isSigned = false, isList = false }) =>
  ({
    name: `IntRange::check_${schema}`,
    summary: `Refuse text that is no ${schema}`,
    takes: "string",
    gives: "string",
    filter({ data, fail }: RuleContext): Code {
      const refusal = fail(isSigned ? "integerRange" : "unsignedRange", { example: isList ? "1,3-5" : "3-5" });
      return js`${isIntegerRange}(${data}, ${isSigned}, ${isList}) ? ${data} : ${refusal}`;
    },
  }) as const;

/** The checks of ranges of integers, written as text. */
export const integerRangeFilters = [
  rangeCheck("int_range", { isSigned: true, isList: true }),
  rangeCheck("uint_range", { isList: true }),
  rangeCheck("simple_int_range", { isSigned: true }),
  rangeCheck("simple_uint_range", {}),
] as const;
