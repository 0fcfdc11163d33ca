import { js } from "../src/model/code/index.js";
import { functionIfWritten, patternIfDelimited, patternOrLiteral } from "../src/runtime/rules/code-text.js";
import { defineFilter } from "../src/vocabulary/definition/rules.js";

const off = { shape: "flag", default: false } as const;

/** The filters that turn text into a pattern or a function. */
export const codeTextFilters = [
  defineFilter({
    name: "Re::re_from_str",
    summary:
      "Make a RegExp of text: a pattern if it is written /…/ or qr(…), with any of the flags i, m and s, and else the text itself",
    takes: "string",
    args: {
      always_quote: { ...off, summary: "Take even /…/ and qr(…) as plain text" },
      anchored: { ...off, summary: "Plain text must match from start to end" },
      case_insensitive: { ...off, summary: "Ignore case" },
    },
    filter: ({ data, args, fail }) => js`${patternOrLiteral}(${data}, ${args}, ${fail("isPattern")})`,
  }),
  defineFilter({
    name: "Str::maybe_convert_to_re",
    summary: "Make a RegExp of text written /…/ or qr(…), and leave other text as it is",
    takes: "string",
    filter: ({ data, fail }) => js`${patternIfDelimited}(${data}, ${fail("isPattern")})`,
  }),
  defineFilter({
    name: "Str::maybe_eval",
    summary:
      "Under the option allowEval only, evaluate text that starts like a JavaScript function; this runs whatever code the text holds",
    takes: "string",
    filter: ({ data, options, fail }) =>
      options.allowEval ? js`${functionIfWritten}(${data}, ${fail("functionText")})` : data,
  }),
] as const;
