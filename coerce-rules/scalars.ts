import { type Code, call, js } from "../src/model/code/index.js";
import { readPercentage, readShare } from "../src/runtime/rules/numbers.js";
import { readDataSize, readEnglishNumber } from "../src/runtime/rules/quantities.js";
import { readBoolean } from "../src/runtime/values/scalars.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";

const numberRule = <const Name extends string>(name: Name, summary: string, read: (text: string) => unknown) =>
  ({
    name,
    types: ["int", "num", "float"],
    summary,
    takes: "string",
    coerce: ({ data }: RuleContext): Code => call(read, data),
  }) as const;

/** The rules of booleans and numbers. */
export const scalarRules = [
  defineCoerceRule({
    name: "From_float::zero_one",
    types: "bool",
    summary: "The numbers 0 and 1",
    takes: "number",
    byDefault: true,
    coerce: ({ data }) => call(readBoolean, data),
  }),
  defineCoerceRule({
    name: "From_str::common_words",
    types: "bool",
    summary: "The texts 1, true, yes and on, and 0, false, no and off",
    takes: "string",
    byDefault: true,
    args: { ci: { shape: "flag", default: true, summary: "Ignore case; if off, the words must be in lower case" } },
    coerce: ({ data, args }) =>
      args.ci === false
        ? js`${data} === ${data}.toLowerCase() ? ${readBoolean}(${data}) : undefined`
        : call(readBoolean, data),
  }),
  defineCoerceRule({
    name: "From_str::percent",
    types: ["int", "num", "float"],
    summary: 'Text with a percent sign: "12.5%" becomes 0.125',
    takes: "string",
    coerce: ({ data }) => js`${readPercentage}(${data}, true)`,
  }),
  defineCoerceRule({
    name: "From_str::as_percent",
    types: ["num", "float"],
    summary: 'A percentage with or without its sign: "12.5%", "12.5" and 12.5 all become 0.125',
    takes: ["string", "number"],
    coerce: ({ data }) => js`${readPercentage}(${data}, false)`,
  }),
  defineCoerceRule({
    name: "From_str::share",
    types: ["num", "float"],
    summary: 'A share of a whole: 0.4, 40 and "40%" all become 0.4; what is below 0 or above 100% is refused',
    takes: ["string", "number"],
    coerce: ({ data, fail }) => js`${readShare}(${data}, ${fail("share")})`,
  }),
  numberRule("From_str::num_en", "A number with commas, such as 12,345.6", readEnglishNumber),
  numberRule("From_str::suffix_datasize", "A size in bytes; as in Perl, KB is 1024 and KiB is 1000", readDataSize),
  numberRule("From_str::suffix_filesize", "Another name for From_str::suffix_datasize", readDataSize),
] as const;
