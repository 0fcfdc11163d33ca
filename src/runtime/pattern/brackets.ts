import { posixClass, propertyMember } from "./classes.js";
import { readCharacterEscape, readClassEscape } from "./escapes.js";
import { isRegExpSource } from "./properties.js";
import type { Reader } from "./reader.js";
import { characterSource, classSet, invert, type Member } from "./sets.js";
import type { CharacterSet } from "./tree.js";

/** A member, with its code if it is one character and so can end a range. */
type Part = Member & { readonly code?: number };

function character(reader: Reader, code: number, written: boolean): Part {
  return { inside: characterSource(reader, code, "\\[]^-", written), ranges: [[code, code]], literal: true, code };
}

function readPosix(reader: Reader): Member | undefined {
  const start = reader.position;
  if (reader.match(/\[([=.])[\w-]*\1\]/y)) reader.unsupported("A POSIX collating element", start);
  const [, negated, name] = reader.match(/\[:(\^?)(\w+):\]/y) ?? [];
  if (name === undefined) return undefined;
  const member = posixClass(reader, name, reader.mode.charset === "u") ?? reader.fail("Unknown POSIX class", start);
  return negated ? invert(member) : member;
}

function readPart(reader: Reader): Part {
  if (!reader.quoting) {
    if (reader.eat("\\")) return readClassEscape(reader) ?? character(reader, readCharacterEscape(reader, true), false);
    const posix = reader.perl && reader.peek() === "[" && readPosix(reader);
    if (posix) return posix;
  }
  return character(reader, reader.take(), true);
}

/** Moves to the next part of the class opened at `start`. Returns its first character, unless that is quoted. */
function advance(reader: Reader, start: number): string | undefined {
  while (reader.skipQuoteMarks() || (reader.mode.extended > 1 && !reader.quoting && reader.match(/[ \t]+/y)));
  const next = reader.peek() ?? reader.fail('Unmatched "["', start);
  return reader.quoting ? undefined : next;
}

/** A class under the v flag, which nests and subtracts, is left for the engine to read. */
function readNestedClass(reader: Reader, start: number): CharacterSet {
  for (let depth = 1; depth > 0; ) {
    const [token] = reader.match(/\\p\{|\\?./isy) ?? reader.fail('Unmatched "["', start);
    if (token === "[") depth++;
    else if (token === "]") depth--;
    else if (token.length === 3) propertyMember(reader, token);
  }
  const source = reader.text.slice(start, reader.position);
  reader.needsFlags = true;
  // Only a class that may hold strings cannot be negated.
  reader.opaque ||= !isRegExpSource(`[^${source}]`, "v");
  return { kind: "set", source, ranges: undefined };
}

/** Reads a bracketed class, from just past its "[". */
export function readBrackets(reader: Reader): CharacterSet {
  const start = reader.position - 1;
  if (reader.dialect === "v") return readNestedClass(reader, start);
  const negated = advance(reader, start) === "^" && reader.eat("^");
  const members: Member[] = [];
  const hyphen = (bare: boolean): Member => ({ ...character(reader, 45, true), inside: bare ? "-" : "\\-" });
  // In Perl, a "]" that comes first is a member.
  for (let next = advance(reader, start); next !== "]" || (reader.perl && members.length === 0); ) {
    const place = reader.position;
    const first = readPart(reader);
    const after = advance(reader, start);
    if (after !== "-") {
      members.push(next === "-" ? hyphen(after === "]" || members.length === 0) : first);
    } else if (reader.eat("-") && advance(reader, start) === "]") {
      members.push(first, hyphen(true));
    } else if (first.code === undefined && reader.perl) {
      members.push(first, hyphen(false));
    } else {
      const last = readPart(reader);
      if (first.code === undefined || last.code === undefined) members.push(first, hyphen(false), last);
      else if (first.code > last.code) reader.fail("Range out of order", place);
      else members.push({ inside: `${first.inside}-${last.inside}`, ranges: [[first.code, last.code]], literal: true });
    }
    next = advance(reader, start);
  }
  reader.position++;
  return classSet(reader, members, negated);
}
