import { type Code, call, js } from "../src/model/code/index.js";
import { readEan, readIsbn } from "../src/runtime/rules/check-digits.js";
import { splitAtCommas } from "../src/runtime/rules/text.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";

const textRule = <const Name extends string>(name: Name, summary: string, coerce: (context: RuleContext) => Code) =>
  ({ name, types: ["str", "cistr"], summary, takes: "string", coerce }) as const;

const ean =
  (count: number) =>
  ({ data, fail }: RuleContext): Code =>
    call(readEan, data, count, fail("digitCount", { count }), fail("checkDigit"));

const isbn =
  (length?: number) =>
  ({ data, fail }: RuleContext): Code =>
    js`${readIsbn}(${data}, ${length}, {
      digits: ${fail("isbnDigits")},
      prefix: ${fail("isbnPrefix")},
      check: ${fail("checkDigit")},
      noShortForm: ${fail("isbnWithoutShortForm")},
    })`;

/** The rules that tidy or split text. */
export const textRules = [
  textRule("From_str::to_lower", "Text, put in lower case", ({ data }) => js`${data}.toLowerCase()`),
  textRule("From_str::to_upper", "Text, put in upper case", ({ data }) => js`${data}.toUpperCase()`),
  textRule("From_str::to_ean8", "An EAN-8 with a right check digit, reduced to its digits", ean(8)),
  textRule("From_str::to_ean13", "An EAN-13 with a right check digit, reduced to its digits", ean(13)),
  textRule("From_str::to_isbn", "An ISBN of either length with a right check digit, reduced to its digits", isbn()),
  textRule("From_str::to_isbn10", "As From_str::to_isbn, then converted to 10 digits", isbn(10)),
  textRule("From_str::to_isbn13", "As From_str::to_isbn, then converted to 13 digits", isbn(13)),
  defineCoerceRule({
    name: "From_str::comma_sep",
    types: "array",
    summary: "Comma-separated text; each item is trimmed, and empty items at the end are dropped",
    // To Perl a number is text too, so it is a list of one.
    takes: ["string", "number"],
    coerce: ({ data }) => js`${splitAtCommas}(String(${data}))`,
  }),
] as const;
