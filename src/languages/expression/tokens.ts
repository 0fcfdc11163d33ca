import { exprNumber } from "../../runtime/expression/index.js";
import type { Source } from "./source.js";
import type { Syntax } from "./syntax.js";

const escapes: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f", b: "\b", a: "\x07", e: "\x1b" };

/** Reads a number, if one starts here. A whole number too large to be exact otherwise is a bigint. */
export function readNumeral(source: Source): Syntax | undefined {
  const at = source.position;
  const based = source.match(/0x[\da-fA-F]+|0o[0-7]+|0b[01]+/y)?.[0];
  const digits = based ? String(BigInt(based)) : source.match(/\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y)?.[0];
  return digits === undefined ? undefined : { type: "literal", value: exprNumber(digits), at };
}

/** Reads `$name` or `${name}`, if one starts here. Sah's `$clause:max` is read whole, to be refused by name. */
export function readVariable(source: Source): Syntax | undefined {
  const at = source.position;
  const found = source.match(/\$(?:(clause:\w+|\w+(?:::\w+)*)|\{([^}]+)\})/y);
  return found && { type: "variable", name: found[1] ?? found[2] ?? "", at };
}

/** Reads one escape, or else one character. An unknown escape keeps its backslash, so patterns survive. */
function readCharacter(source: Source): string | undefined {
  const at = source.position;
  const [, octal, short, long] = source.match(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|x\{([\da-fA-F]+)\})/y) ?? [];
  const digits = octal ?? short ?? long;
  if (digits) {
    const point = Number.parseInt(digits, octal ? 8 : 16);
    if (point > 0x10ffff) throw source.fault("No character has this number", at);
    return String.fromCodePoint(point);
  }
  const [character, escaped] = source.match(/\\([tnrfbae'"\\$])|[^"]/y) ?? [];
  return escaped ? (escapes[escaped] ?? escaped) : character;
}

function readDoubleQuoted(source: Source, at: number): Syntax {
  const parts: Syntax[] = [];
  let value = "";
  while (!source.match(/"/y)) {
    const variable = readVariable(source);
    if (variable) {
      if (value) parts.push({ type: "literal", value, at });
      parts.push(variable);
      value = "";
    } else {
      const character = readCharacter(source);
      if (character === undefined) throw source.fault("Unclosed quote", at);
      value += character;
    }
  }
  const last: Syntax = { type: "literal", value, at };
  return parts.length === 0 ? last : { type: "text", parts: value ? [...parts, last] : parts, at };
}

/** Reads quoted text, if it starts here. */
export function readQuoted(source: Source): Syntax | undefined {
  const at = source.position;
  if (source.match(/"/y)) return readDoubleQuoted(source, at);
  if (!source.match(/'/y)) return undefined;
  const inside = source.match(/((?:[^'\\]|\\.)*)'/sy)?.[1];
  if (inside === undefined) throw source.fault("Unclosed quote", at);
  return { type: "literal", value: inside.replace(/\\(['\\])/g, "$1"), at };
}
