import { readPattern } from "../../../languages/pattern/index.js";
import { completeEan, completeIsbn10 } from "../../../runtime/rules/check-digits.js";
import type { RuleArguments } from "../../../vocabulary/definition/index.js";
import type { Task } from "../basis/task.js";
import { emailOf, urlOf, wordOf } from "../text/words.js";
import type { Expansion, Subject } from "./expansion.js";

/**
 * Something that a rule asks of a value: a clause with its argument, or a hint. `draft` writes a text to
 * start from, `instead` one that the rule converts to the value,
 * `finish` puts the last touch to a value, and `whole` asks for a number with no fraction.
 */
type Implication = readonly [name: string, argument: unknown];

const matching = (source: string): Implication => ["match", readPattern(source)];

function withCheckDigit(code: unknown): unknown {
  if (typeof code !== "string") return code;
  return (code.length === 10 ? completeIsbn10 : completeEan)(code.slice(0, -1));
}

const productCode = (source: string) => (): Implication[] => [
  matching(`\\A(?:${source})\\z`),
  ["finish", withCheckDigit],
];

function jsonText(kinds: readonly ("number" | "text" | "array" | "hash")[]): () => Implication[] {
  const draft = ({ choices }: Task): string => {
    const [word, number] = [wordOf(choices), choices.number(99)];
    return JSON.stringify({ number, text: word, array: [word, number], hash: { [word]: number } }[choices.pick(kinds)]);
  };
  return () => [["draft", draft]];
}

const perlVersion = ({ choices }: Task): string => `${choices.number(9)}.${choices.number(89) + 10}`;
const encoded = (): Implication[] => [
  ["finish", (value: unknown) => (typeof value === "string" ? JSON.stringify(value) : value)],
];
const distinct = ({ reverse }: RuleArguments): Implication[] => [["uniq", !reverse]];
const lowerCase = (): Implication[] => [matching("\\A[^\\p{Lu}\\p{Lt}]*\\z")];
const upperCase = (): Implication[] => [matching("\\A[^\\p{Ll}\\p{Lt}]*\\z")];

/** Puts the numbers of an array in ascending order, or with a `direction` of −1 in descending order. */
const sorted = (direction: number): Implication => [
  "finish",
  (value: unknown) =>
    Array.isArray(value) ? value.toSorted((left, right) => direction * (Number(left) - Number(right))) : value,
];
const consecutive = (value: unknown): unknown =>
  Array.isArray(value) ? value.map((_, index) => (Math.trunc(Number(value[0])) || 0) + index) : value;

function range({ choices }: Task): string {
  const from = choices.number(20);
  return `${from}-${from + choices.number(20)}`;
}

/** What the built-in rules ask, for those that can refuse a value or would change a valid one into an invalid one. */
const implications = new Map<string, (args: RuleArguments) => Implication[]>([
  ["From_str::to_ean8", productCode("[0-9]{8}")],
  ["From_str::to_ean13", productCode("[0-9]{13}")],
  ["From_str::to_isbn", productCode("[0-9]{10}|97[89][0-9]{10}")],
  ["From_str::to_isbn10", productCode("[0-9]{10}")],
  ["From_str::to_isbn13", productCode("97[89][0-9]{10}")],
  ["JSON::check_decode", jsonText(["number", "text", "array", "hash"])],
  ["JSON::check_decode_array", jsonText(["array"])],
  ["JSON::check_decode_hash", jsonText(["hash"])],
  ["JSON::decode", encoded],
  ["JSON::decode_str", encoded],
  ["Str::check", (args) => Object.entries(args).filter(([, value]) => value !== undefined)],
  ["Str::check_lowercase", lowerCase],
  ["Str::check_uppercase", upperCase],
  ["Str::check_oneline", () => [matching("\\A\\V*\\z")]],
  ["Str::try_center", ({ width }) => [["max_len", width]]],
  ["Array::check_uniq", distinct],
  ["Array::check_uniqstr", distinct],
  ["Array::check_uniqnum", distinct],
  ["Array::check_elems_numeric_sorted", () => [sorted(1)]],
  ["Array::check_elems_numeric_reverse_sorted", () => [sorted(-1)]],
  ["Array::check_elems_numeric_monotonically_increasing", () => [["uniq", true], sorted(1)]],
  ["Array::check_elems_numeric_monotonically_decreasing", () => [["uniq", true], sorted(-1)]],
  ["Array::check_elems_int_contiguous", () => [["finish", consecutive]]],
  ["IntRange::check_int_range", () => [["draft", range]]],
  ["IntRange::check_uint_range", () => [["draft", range]]],
  ["IntRange::check_simple_int_range", () => [["draft", range]]],
  ["IntRange::check_simple_uint_range", () => [["draft", range]]],
  ["Perl::check_module_release_expr", () => [["draft", perlVersion]]],
  ["From_str::perl_version", () => [["instead", perlVersion]]],
  ["Float::check_int", () => [["whole", true]]],
]);

/** Adds what a filter or a coercion rule asks of the value. What any other rule asks is left to the validator. */
export function expandRule(
  expansion: Expansion,
  name: string,
  args: RuleArguments,
  negated: boolean,
  subject: Subject,
): void {
  const implied = implications.get(name)?.(args) ?? [];
  // Another rule may change the value on the way, so now and then the hints are done without.
  if (implied.length === 0 || (!negated && expansion.pick([false, true], subject.place, [50, 1]))) return;
  expansion.every(implied, negated, subject.place, ([clause, argument], denied) =>
    expansion.state(clause, argument, denied, subject),
  );
}

/** Drafts for the named schemas whose patterns allow far more than people write. */
export const namedDrafts: ReadonlyMap<string, (task: Task) => string> = new Map([
  ["email", ({ choices }) => emailOf(choices)],
  ["url", ({ choices }) => urlOf(choices)],
  ["net::hostname", ({ choices }) => `${wordOf(choices)}.${wordOf(choices)}.example`],
  ["date::tz_name", ({ choices }) => choices.pick(["Asia/Jakarta", "Europe/Paris", "America/Chicago", "UTC"])],
  ["base64", ({ choices }) => btoa(wordOf(choices))],
  ["semver", ({ choices }) => `${choices.number(9)}.${choices.number(20)}.${choices.number(12)}`],
]);
