import { type Code, js } from "../src/model/code/index.js";
import { roundHalfEven, roundToStep } from "../src/runtime/rules/numbers.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";

const number = { takes: "number", gives: "number" } as const;

function rounding(direction: Parameters<typeof roundToStep>[2], toInteger: (data: Code) => Code) {
  return {
    ...number,
    args: { nearest: { shape: "number", default: 1, summary: "Round to a multiple of this" } },
    filter({ data, args: { nearest } }: RuleContext): Code {
      if ((nearest as number) <= 0) throw new RangeError('"nearest" must be greater than 0.');
      // Adding zero turns −0 into 0.
      return nearest === 1 ? js`${toInteger(data)} + 0` : js`${roundToStep}(${data}, ${nearest}, ${direction})`;
    },
  } as const;
}

export const floatFilters = [
  defineFilter({ name: "Float::ceil", summary: "Round up", ...rounding("up", (data) => js`Math.ceil(${data})`) }),
  defineFilter({ name: "Float::floor", summary: "Round down", ...rounding("down", (data) => js`Math.floor(${data})`) }),
  defineFilter({
    name: "Float::round",
    summary: "Round to the nearest; a tie goes to the even one, so 2.5 becomes 2",
    ...rounding("nearest", (data) => js`${roundHalfEven}(${data})`),
  }),
  defineFilter({
    name: "Float::check_int",
    summary: "Refuse a number that is not whole",
    ...number,
    filter: ({ data, fail }) => js`Number.isInteger(${data}) ? ${data} : ${fail("wholeNumber")}`,
  }),
  defineFilter({
    name: "Float::check_has_fraction",
    summary: "Refuse a number that has no fraction",
    ...number,
    filter: ({ data, fail }) => js`${data} % 1 ? ${data} : ${fail("fractionalNumber")}`,
  }),
] as const;
