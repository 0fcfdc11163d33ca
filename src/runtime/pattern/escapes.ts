import { escapeClass, propertyMember } from "./classes.js";
import { isRegExpSource, perlProperty } from "./properties.js";
import { lastCodePoint } from "./ranges.js";
import type { Reader } from "./reader.js";
import { invert, type Member } from "./sets.js";

// Each function starts just past a backslash, and reads an escape that means the same inside and outside brackets.

function readProperty(reader: Reader, start: number): Member {
  const [, braced, letter] = reader.match(/\{([^}]*)\}|([A-Za-z])/y) ?? reader.fail("Missing property name", start);
  const name = braced ?? letter ?? "";
  if (reader.perl) return perlProperty(reader, name) ?? reader.fail("Unknown or unsupported Unicode property", start);
  const source = `\\p{${name}}`;
  if (!isRegExpSource(source, "u")) {
    // Under the v flag, the engine has accepted it as a property of strings.
    if (reader.dialect !== "v") reader.fail("Unknown Unicode property", start);
    reader.opaque = true;
  }
  reader.needsFlags ||= reader.mode.ignoreCase || reader.dialect === "v";
  return propertyMember(reader, source);
}

/** Reads an escape that names a class, if that is what comes next. */
export function readClassEscape(reader: Reader): Member | undefined {
  const start = reader.position - 1;
  const letter = reader.peek() ?? reader.fail("Trailing backslash", start);
  if (!(reader.perl ? "dDsSwWpPhHvV" : reader.unicode ? "dDsSwWpP" : "dDsSwW").includes(letter)) return undefined;
  reader.position++;
  const lower = letter.toLowerCase();
  const member = lower === "p" ? readProperty(reader, start) : escapeClass(reader, lower);
  return letter === lower ? member : invert(member);
}

function codePoint(reader: Reader, digits: string | undefined, radix: number, start: number): number {
  if (digits === undefined) reader.fail("Malformed character code", start);
  const code = Number.parseInt(digits.replaceAll("_", ""), radix);
  return code <= lastCodePoint ? code : reader.fail("Character code beyond Unicode", start);
}

function readPerlCharacter(reader: Reader, start: number): number | undefined {
  if (reader.eat("e")) return 27;
  if (reader.eat("a")) return 7;
  if (reader.eat("x{")) return codePoint(reader, reader.match(/[ \t]*((?:_?[\da-f])+)[ \t]*\}/iy)?.[1], 16, start);
  if (reader.eat("x")) return codePoint(reader, reader.match(/[\da-f]{1,2}/iy)?.[0] ?? "0", 16, start);
  if (reader.eat("o")) return codePoint(reader, reader.match(/\{[ \t]*((?:_?[0-7])+)[ \t]*\}/y)?.[1], 8, start);
  if (reader.eat("N")) {
    if (!reader.match(/\{[ \t]*U\+/y)) reader.fail("Expected a code, as in \\N{U+263A}, after \\N", start);
    return codePoint(reader, reader.match(/([\da-f](?:_?[\da-f])*)[ \t]*\}/iy)?.[1], 16, start);
  }
  if (reader.eat("c")) {
    const [control] = reader.match(/[ -z|-~]/y) ?? reader.fail("Expected a printable ASCII character after \\c", start);
    return control.toUpperCase().charCodeAt(0) ^ 64;
  }
  const octal = reader.match(/[0-7]{1,3}/y);
  return octal ? Number.parseInt(octal[0], 8) : undefined;
}

function readScriptCharacter(reader: Reader, start: number, bracketed: boolean): number | undefined {
  if (reader.eat("v")) return 11;
  if (reader.unicode) {
    if (reader.eat("u{")) return codePoint(reader, reader.match(/([\da-f]+)\}/iy)?.[1], 16, start);
    const pair = reader.match(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0);
  }
  const hexadecimal = reader.match(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y);
  if (hexadecimal) return Number.parseInt(hexadecimal[0].slice(1), 16);
  const control = reader.match(bracketed ? /c\w/y : /c[A-Za-z]/y);
  if (control) return control[0].charCodeAt(1) % 32;
  const octal = reader.match(/[0-3][0-7]{0,2}|[4-7][0-7]?/y);
  if (octal) return Number.parseInt(octal[0], 8);
  // Before a "c" that starts no control character, the backslash stands for itself.
  return !reader.unicode && reader.peek() === "c" ? 92 : undefined;
}

/** Reads an escape that names one character. */
export function readCharacterEscape(reader: Reader, bracketed: boolean): number {
  const start = reader.position - 1;
  const letter = reader.peek() as string;
  const control = "btn fr".indexOf(letter);
  if (control >= 0 && letter !== " ") {
    reader.position++;
    return control + 8;
  }
  const code = reader.perl ? readPerlCharacter(reader, start) : readScriptCharacter(reader, start, bracketed);
  if (code !== undefined) return code;
  if (reader.unicode && /[A-Za-z\d]/.test(letter)) {
    const hint = reader.perl && letter === "u" ? " (a character code is written \\x{263A})" : "";
    reader.fail(`Unknown or unsupported escape \\${letter}${hint}`, start);
  }
  return reader.take();
}
