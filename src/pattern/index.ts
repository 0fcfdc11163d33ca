import { type Code, hoist, js } from "../code/index.js";
import { Fault } from "../errors/fault.js";
import { readRegExp } from "../runtime/pattern/index.js";

/** A pattern that has been read and checked. */
export interface Pattern {
  /** As written, for messages. */
  readonly text: string;
  /** With `flags`, an equivalent JavaScript RegExp. */
  readonly source: string;
  readonly flags: string;
  /** Whether matching may take more than linear time in the text. */
  readonly backtracks: boolean;
}

/** Reads a RegExp, a `{ js, perl }` hash or pattern text. Throws a `Fault` for anything else. */
export function readPattern(input: unknown, options: { ignoreCase?: boolean } = {}): Pattern {
  const { js: script, perl } = Object(input) as { js?: unknown; perl?: unknown };
  const given = script ?? perl ?? (typeof input === "number" ? String(input) : input);
  const read = readRegExp(given);
  if (!(read instanceof RegExp)) throw new Fault("Not a valid pattern");
  const flags = read.flags.replace(/[gy]/g, "") + (options.ignoreCase && !read.ignoreCase ? "i" : "");
  return { text: String(given), source: read.source, flags, backtracks: true };
}

/** The source of an equivalent RegExp that has the `u` flag alone, if there is one. */
export function flaglessSource(pattern: Pattern): string | undefined {
  return pattern.flags === "u" ? pattern.source : undefined;
}

/** Tests the string `text` with a RegExp. */
export function matchesPlainly(pattern: Pattern, text: Code): Code {
  return js`${hoist("pattern", js`new RegExp(${pattern.source}, ${pattern.flags})`)}.test(${text})`;
}

/** Tests the string `text`. */
export function matches(pattern: Pattern, text: Code, _options: { compact?: boolean } = {}): Code {
  return matchesPlainly(pattern, text);
}
