import { rangesOf } from "./ranges.js";
import type { Reader } from "./reader.js";
import { listed, type Member } from "./sets.js";

const blanks = "\t\t  \xa0\xa0\u1680\u1680\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000";
const lineBreaks = "\n\r\x85\x85\u2028\u2029";
const scriptSpaces =
  "\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff";

/** Each POSIX class: the ends of its runs in ASCII, and its Unicode form ("^" for all but). */
const posixClasses: Readonly<Record<string, readonly [ascii: string, unicode: string]>> = {
  alpha: ["AZaz", "\\p{Alphabetic}"],
  alnum: ["09AZaz", "\\p{Alphabetic}\\p{Nd}"],
  ascii: ["\0\x7f", "\\p{ASCII}"],
  blank: ["\t\t  ", "\\t\\p{Zs}"],
  cntrl: ["\0\x1f\x7f\x7f", "\\p{Cc}"],
  digit: ["09", "\\p{Nd}"],
  graph: ["!~", "^\\p{White_Space}\\p{Cc}\\p{Cs}\\p{Cn}"],
  lower: ["az", "\\p{Lowercase}"],
  print: [" ~", "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}"],
  punct: ["!/:@[`{~", "\\p{P}$+<=>^`|~"],
  space: ["\t\r  ", "\\p{White_Space}"],
  upper: ["AZ", "\\p{Uppercase}"],
  word: ["09AZ__az", "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}"],
  xdigit: ["09AFaf", "\\p{Hex_Digit}"],
};

const mostProperties = 500;

/** A member made of Unicode properties. They are counted, as the engine takes long to build each. */
export function propertyMember(reader: Reader, source: string): Member {
  reader.propertyCount += source.split("{").length - 1;
  if (reader.propertyCount > mostProperties) {
    reader.fail(`More than ${mostProperties} Unicode properties`, reader.position - 1);
  }
  if (source.startsWith("^")) return { inside: source.slice(1), ranges: undefined, inverted: true };
  return { inside: source, ranges: undefined };
}

/** The POSIX class of this name, if there is one. */
export function posixClass(reader: Reader, name: string, unicode: boolean): Member | undefined {
  if (reader.mode.ignoreCase && (name === "upper" || name === "lower")) {
    return unicode ? propertyMember(reader, "\\p{Cased}") : posixClass(reader, "alpha", false);
  }
  const forms = Object.hasOwn(posixClasses, name) ? posixClasses[name] : undefined;
  return forms && (unicode ? propertyMember(reader, forms[1]) : listed(rangesOf(forms[0])));
}

/** The class of `\d`, `\s`, `\w`, `\h` or `\v`. */
export function escapeClass(reader: Reader, letter: string): Member {
  if (letter === "h" || letter === "v") return listed(rangesOf(letter === "h" ? blanks : lineBreaks));
  const { charset } = reader.mode;
  if (letter === "s" && charset === "d") return { inside: "\\s", ranges: rangesOf(scriptSpaces) };
  if (letter === "s" || charset === "u") {
    return posixClass(reader, letter === "d" ? "digit" : letter === "s" ? "space" : "word", charset === "u") as Member;
  }
  if (letter === "d") return { inside: "\\d", ranges: rangesOf("09") };
  // Under JavaScript's flags i and u, the long s and the Kelvin sign are word characters.
  const widened = !reader.perl && reader.folding === "unicode";
  reader.needsFlags ||= widened;
  return { inside: "\\w", ranges: rangesOf(widened ? "09AZ__az\u017f\u017f\u212a\u212a" : "09AZ__az") };
}
