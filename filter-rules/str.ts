import { matches, type Pattern } from "../src/languages/pattern/index.js";
import { type Code, conditional, constant, js, quote } from "../src/model/code/index.js";
import { centered, withoutComments, withoutWhitespace, wrapped } from "../src/runtime/rules/text.js";
import { keyValue } from "../src/runtime/values/hashes.js";
import { textLength } from "../src/runtime/values/text.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";

const text = { takes: "string", gives: "string" } as const;

/** A filter from text to text that has no arguments. */
const textFilter = <const Name extends string>(name: Name, summary: string, filter: (context: RuleContext) => Code) =>
  ({ name, summary, ...text, filter }) as const;

const lower = ({ data }: RuleContext): Code => js`${data}.toLowerCase()`;
const upper = ({ data }: RuleContext): Code => js`${data}.toUpperCase()`;

const replacing =
  (pattern: RegExp, replacement: string) =>
  ({ data }: RuleContext): Code =>
    js`${data}.replace(${constant("pattern", pattern)}, ${replacement})`;

const lineBreak = /[\n-\r\x85\u2028\u2029]/;
const commentMarkers = new Map([
  ["shell", "#"],
  ["cpp", "//"],
]);

/** A width is bounded, so that a schema cannot ask for more padding than memory holds. */
function widthOf(given: unknown, name: string, least: number): number {
  if ((given as number) >= least && (given as number) <= 100_000) return given as number;
  throw new RangeError(`"${name}" must be from ${least} to 100000.`);
}

function check({ data, args, fail }: RuleContext): Code {
  const { min_len: least, max_len: most, in: allowed } = args as { min_len?: number; max_len?: number; in?: string[] };
  const pattern = (args.match as Code | undefined)?.known?.value as Pattern | undefined;
  const tests: [holds: Code, refusal: Code][] = [];
  if (least !== undefined) tests.push([js`${textLength}(${data}) >= ${least}`, fail("minLength", { value: least })]);
  if (most !== undefined) tests.push([js`${textLength}(${data}) <= ${most}`, fail("maxLength", { value: most })]);
  if (pattern) tests.push([matches(pattern, data), fail("match", { value: pattern.text })]);
  if (allowed) {
    const refusal = fail("oneOf", { value: allowed.map(quote) });
    tests.push([js`${constant("allowed", new Set(allowed))}.has(${data})`, refusal]);
  }
  return tests.reduceRight((rest, [holds, refusal]) => conditional(holds, rest, refusal), data);
}

export const strFilters = [
  textFilter("Str::trim", "Remove white space from both ends", ({ data }) => js`${data}.trim()`),
  textFilter("Str::ltrim", "Remove white space from the start", ({ data }) => js`${data}.trimStart()`),
  textFilter("Str::rtrim", "Remove white space from the end", ({ data }) => js`${data}.trimEnd()`),

  textFilter("Str::downcase", "Convert to lower case", lower),
  textFilter("Str::lc", "Another name for Str::downcase", lower),
  textFilter("Str::lowercase", "Another name for Str::downcase", lower),
  textFilter("Str::upcase", "Convert to upper case", upper),
  textFilter("Str::uc", "Another name for Str::upcase", upper),
  textFilter("Str::uppercase", "Another name for Str::upcase", upper),
  textFilter(
    "Str::lcfirst",
    "Put the first character in lower case",
    ({ data }) => js`${data}.replace(/^./u, (first) => first.toLowerCase())`,
  ),
  textFilter(
    "Str::ucfirst",
    "Put the first character in upper case",
    ({ data }) => js`${data}.replace(/^./u, (first) => first.toUpperCase())`,
  ),

  textFilter("Str::remove_whitespace", "Remove all white space", ({ data }) => js`${withoutWhitespace}(${data})`),
  textFilter("Str::remove_nondigit", "Keep only the digits 0 to 9", replacing(/\D+/g, "")),
  textFilter("Str::remove_non_latin_alphanum", "Keep only ASCII letters and digits", replacing(/[^A-Za-z0-9]+/g, "")),
  textFilter(
    "Str::underscore_non_latin_alphanum",
    "Write _ for each character that is no ASCII letter or digit",
    replacing(/[^A-Za-z0-9]/gu, "_"),
  ),
  textFilter(
    "Str::underscore_non_latin_alphanums",
    "Write one _ for each run of characters that are no ASCII letters or digits",
    replacing(/[^A-Za-z0-9]+/g, "_"),
  ),
  textFilter("Str::replace_dashes_with_underscores", "Write _ for each -", replacing(/-/g, "_")),
  textFilter("Str::oneline", "Write a space for each line break", replacing(/\r\n|[\n-\r\x85\u2028\u2029]/g, " ")),
  textFilter(
    "Str::ensure_trailing_newline",
    "End with a line break, unless the text is empty",
    ({ data }) =>
      js`${data} === "" || ${constant("lineBreak", lineBreak)}.test(${data}.slice(-1)) ? ${data} : ${data} + "\n"`,
  ),

  defineFilter({
    name: "Str::remove_comment",
    summary: "Remove comments and the white space before them; quotes do not protect a comment sign",
    ...text,
    args: { style: { shape: "text", default: "shell", summary: '"shell" for # or "cpp" for //' } },
    filter({ data, args }) {
      const marker = commentMarkers.get(args.style as string);
      if (marker === undefined) throw new RangeError('"style" must be "shell" or "cpp".');
      return js`${withoutComments}(${data}, ${marker})`;
    },
  }),
  defineFilter({
    name: "Str::replace_map",
    summary: "Replace a whole value that is a key of a map",
    takes: ["string", "number"],
    args: { map: { shape: "hash", required: true, summary: "The replacement for each value; null replaces nothing" } },
    filter({ data, args }) {
      const map = args.map as object;
      // An array or a hash must be a fresh copy at each call.
      const canShare = Object.values(map).every((value) => typeof value !== "object" || value === null);
      return js`${keyValue}(${canShare ? constant("replacements", map) : map}, String(${data})) ?? ${data}`;
    },
  }),
  defineFilter({
    name: "Str::wrap",
    summary: "Break long lines at blanks, or within a word that is too long",
    ...text,
    args: { columns: { shape: "count", default: 72, summary: "Each line is shorter than this" } },
    filter: ({ data, args }) => js`${wrapped}(${data}, ${widthOf(args.columns, "columns", 2) - 1})`,
  }),
  defineFilter({
    name: "Str::try_center",
    summary: "Pad both ends with spaces, and refuse text that is too wide",
    ...text,
    args: { width: { shape: "count", required: true, summary: "The length of the result" } },
    filter({ data, args, fail }) {
      const width = widthOf(args.width, "width", 0);
      return js`${centered}(${data}, ${width}) ?? ${fail("maxLength", { value: width })}`;
    },
  }),

  defineFilter({
    name: "Str::check",
    summary: "Refuse text as the clauses of the same names would, between two other filters",
    ...text,
    args: {
      min_len: { shape: "count" },
      max_len: { shape: "count" },
      match: { shape: "pattern" },
      in: { shape: "texts" },
    },
    filter: check,
  }),
  textFilter(
    "Str::check_lowercase",
    "Refuse text that is not in lower case",
    ({ data, fail }) => js`${data} === ${data}.toLowerCase() ? ${data} : ${fail("lowerCase")}`,
  ),
  textFilter(
    "Str::check_uppercase",
    "Refuse text that is not in upper case",
    ({ data, fail }) => js`${data} === ${data}.toUpperCase() ? ${data} : ${fail("upperCase")}`,
  ),
  textFilter(
    "Str::check_oneline",
    "Refuse text with a line break, even at its end",
    ({ data, fail }) => js`${constant("lineBreak", lineBreak)}.test(${data}) ? ${fail("singleLine")} : ${data}`,
  ),
] as const;
