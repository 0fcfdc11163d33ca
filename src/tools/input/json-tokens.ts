import { Refusal } from "./input-error.js";
import { watchMemory } from "./memory.js";
import { checkNumber } from "./numbers.js";

/** The two syntaxes that the scanner reads. */
export type Dialect = "json" | "json5";

const syntaxes = {
  json: {
    space: /[ \t\r\n]*/y,
    // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings
    plainText: /[^"\\\0-\x1F]*/y,
    number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y,
    escape: /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y,
  },
  json5: {
    space: /\s*/y,
    plainText: /[^"'\\\r\n]*/y,
    number: /[-+]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)/y,
    escape: /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n|[^ux\d])/y,
  },
};
const keyword = /true|false|null/y;
const lineComment = /\/\/.*/y;
// Letters are taken in bounded runs, because an unbounded one can exhaust the stack of the regex engine.
const nameLetters = /[$\p{ID_Continue}\u200C\u200D]{1,256}/uy;
const nameEscape = /\\u[\da-fA-F]{4}/y;
const nameStart = /^[$_\p{ID_Start}]/u;
const notInName = /[^$\p{ID_Continue}\u200C\u200D]/u;
const escapes: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

function meaningOfEscape(written: string): string {
  const letter = written.charAt(1);
  if (letter === "u" || letter === "x") return String.fromCharCode(Number.parseInt(written.slice(2), 16));
  return /[\r\n\u2028\u2029]/.test(letter) ? "" : (escapes[letter] ?? letter);
}

/** Names what a text starts with, without quoting more of it than one character or a keyword. */
function describe(text: string, dialect: Dialect): string {
  if (text.startsWith("```")) return "a Markdown code fence";
  const json5 = dialect === "json" ? /^(?:\/[/*]|NaN|-?Infinity)/.exec(text)?.[0] : undefined;
  if (json5) return `${json5.startsWith("/") ? "a comment" : json5}, which needs JSON5`;
  const code = text.codePointAt(0) ?? 0;
  return code > 0x20 && code < 0x7f ? `\`${text[0]}\`` : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Reads the tokens of JSON or JSON5 at `offset`, and refuses bad ones with their place. */
export class JsonTokens {
  offset = 0;
  /** Call it for each piece of a value that is kept. */
  readonly step = watchMemory();
  readonly #syntax: (typeof syntaxes)[Dialect];

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.#syntax = syntaxes[dialect];
  }

  /** Moves past white space and comments, and gives the next character, or `""` at the end. */
  peek(): string {
    for (;;) {
      const next = this.text.charAt(this.offset);
      if (next > " " && next <= "~" && next !== "/") return next;
      if (this.#take(this.#syntax.space) === "" && !this.#skipComment()) return next;
    }
  }

  /** Moves past `punctuation` if it comes next. */
  accept(punctuation: string): boolean {
    const found = this.peek() === punctuation;
    if (found) this.offset++;
    return found;
  }

  /** The error for finding something other than `wanted` here. */
  expected(wanted: string): Refusal {
    const rest = this.text.slice(this.offset, this.offset + 16);
    return new Refusal(
      `Expected ${wanted}, ${rest ? `found ${describe(rest, this.dialect)}` : "but the text ends"}`,
      this.offset,
    );
  }

  /** Reads a string, a number, a boolean or null. */
  scalar(): unknown {
    if (this.#isQuote(this.peek())) return this.#string();
    const start = this.offset;
    const literal = this.#take(this.#syntax.number);
    if (literal !== "") return this.#number(literal, start);
    const word = this.#take(keyword);
    if (word === "") throw this.expected("a value");
    return word === "null" ? null : word === "true";
  }

  /** Reads a key, up to its colon. */
  key(): string {
    if (this.#isQuote(this.peek())) return this.#string();
    if (this.dialect === "json") throw this.expected("a key in double quotes");
    const start = this.offset;
    let name = "";
    for (;;) {
      const piece = this.#take(nameLetters) || this.#take(nameEscape);
      if (piece === "") break;
      name += piece.startsWith("\\") ? meaningOfEscape(piece) : piece;
    }
    if (nameStart.test(name) && !notInName.test(name)) return name;
    this.offset = start;
    throw this.expected("a key");
  }

  #take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  #skipComment(): boolean {
    if (this.dialect === "json") return false;
    if (!this.text.startsWith("/*", this.offset)) return this.#take(lineComment) !== "";
    const end = this.text.indexOf("*/", this.offset + 2);
    if (end < 0) throw new Refusal("This comment is not closed", this.offset);
    this.offset = end + 2;
    return true;
  }

  #isQuote(character: string): boolean {
    return character === '"' || (character === "'" && this.dialect === "json5");
  }

  #number(literal: string, start: number): number {
    if (/[\w.]/.test(this.text.charAt(this.offset))) throw new Refusal("This is not a valid number", start);
    // `Number` takes no sign before a hexadecimal literal.
    const value = literal.startsWith("-") ? -Number(literal.slice(1)) : Number(literal.replace(/^\+/, ""));
    if (/\d/.test(literal)) checkNumber(literal, value, start);
    return value;
  }

  #string(): string {
    const start = this.offset++;
    const quote = this.text.charAt(start);
    let value = "";
    for (;;) {
      value += this.#take(this.#syntax.plainText);
      const next = this.text.charAt(this.offset);
      if (next === "\\") {
        value += this.#escape();
        continue;
      }
      if (next === "" || next === "\n" || next === "\r")
        throw new Refusal("This string is not closed on its line", start);
      if (!this.#isQuote(next)) throw this.expected("an escape in place of a control character");
      this.offset++;
      if (next === quote) return value;
      value += next;
    }
  }

  #escape(): string {
    const written = this.#take(this.#syntax.escape);
    // JSON5 drops a backslash that means nothing, but whoever wrote `C:\Program Files` meant to keep it.
    if (written === "" || (/\p{L}/u.test(written) && meaningOfEscape(written) === written.slice(1))) {
      throw new Refusal("This is not a valid escape. Write a backslash as \\\\", this.offset - written.length);
    }
    this.step();
    return meaningOfEscape(written);
  }
}
