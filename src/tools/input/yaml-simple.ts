/**
 * Reads the YAML that most files keep to, many times faster than the library and in a fraction of its memory: one
 * document of block hashes and lists, with values and flow collections that end on their line. At anything else, or
 * any fault, it gives up and leaves the file to the library. So it refuses nothing, and never differs.
 */
import { Refusal } from "./input-error.js";
import { limits } from "./limits.js";
import { watchMemory } from "./memory.js";
import { hashItem, Item, listItem, plainItem } from "./yaml-items.js";

const givenUp = Symbol("not simple YAML");
/** Well short of every limit on depth. */
const mostDepth = 50;
/** YAML allows a key 1024 characters. */
const longestKey = 1000;

/** Tabs, spaces other than the plain one, and markers of documents after the first line. */
const unusual = /[^\S \n]|\n(?:---|\.\.\.)|^\.\.\.|^---(?! *\n)/;
const spaces = / */y;
const lineEnd = /(?: +#.*| *)(?:\n|$)/y;
const blankLine = / *(?:#.*)?\n| *#.*$| +$/y;
const dash = /-(?=[ \n]|$)/y;
const colon = /:(?=[ \n]|$)/y;
const quoted = /"[^"\\\n]*"|'[^'\n]*'/y;
const plainStart = /[^-?:,[\]{}#&*!|>'"%@`\s]|-[\w.-]/y;
const blockPlainEnd = /:(?=[ \n]|$)| #|\n|$/g;
const flowPlainEnd = /[,[\]{}\n]|:(?=[ \n,[\]{}]|$)| #|$/g;
const literalHeader = /\|-? *\n/y;

class SimpleReader {
  #offset = 0;
  /** The indentation of the line that is next, or -1 at the end. */
  #indent = 0;
  /** No fewer than the library would count. */
  #tokens = 0;
  readonly #step = watchMemory();

  constructor(private readonly text: string) {}

  document(): Item {
    this.#take(/--- *\n/y);
    this.#nextLine();
    const isFlow = /[[{]/.test(this.text.charAt(this.#offset));
    const item = isFlow ? this.#value(-1, 0, false) : this.#block(this.#indent, 0);
    if (this.#indent >= 0 || this.#tokens >= limits.yamlTokens) throw givenUp;
    return item;
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.text)) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #accept(punctuation: string): boolean {
    this.#take(spaces);
    if (!this.text.startsWith(punctuation, this.#offset)) return false;
    this.#offset += punctuation.length;
    this.#tokens++;
    return true;
  }

  #nextLine(): void {
    this.#tokens += 2;
    while (this.#take(blankLine)) this.#tokens++;
    const start = this.#offset;
    this.#take(spaces);
    this.#indent = this.#offset < this.text.length ? this.#offset - start : -1;
  }

  #isAtDash(): boolean {
    dash.lastIndex = this.#offset;
    return dash.test(this.text);
  }

  #block(indent: number, depth: number): Item {
    if (depth > mostDepth) throw givenUp;
    return this.#isAtDash() ? this.#list(indent, depth + 1) : this.#hash(indent, depth + 1);
  }

  #list(indent: number, depth: number): Item {
    const start = this.#offset;
    const members: Item[] = [];
    do {
      const dashOffset = this.#offset++;
      this.#take(spaces);
      const memberOffset = this.#offset;
      const isBlock = this.#isAtDash() || (this.#text(blockPlainEnd) !== undefined && this.#take(colon));
      this.#offset = isBlock ? memberOffset : dashOffset + 1;
      members.push(
        isBlock ? this.#block(indent + memberOffset - dashOffset, depth) : this.#value(indent, depth, false),
      );
    } while (this.#indent === indent && this.#isAtDash());
    return listItem(members, start);
  }

  #hash(indent: number, depth: number): Item {
    const start = this.#offset;
    const members = new Map<string, Item>();
    do {
      const keyOffset = this.#offset;
      const key = this.#key(members, blockPlainEnd);
      const member = this.#value(indent, depth, true);
      member.keyOffset = keyOffset;
      members.set(key, member);
    } while (this.#indent === indent);
    return hashItem(members, start);
  }

  #key(members: Map<string, Item>, plainEnd: RegExp): string {
    const start = this.#offset;
    const key = this.#text(plainEnd);
    if (key === undefined || key === "<<" || members.has(key)) throw givenUp;
    if (!this.#take(colon) || this.#offset - start > longestKey) throw givenUp;
    this.#tokens += 2;
    return key;
  }

  /** What follows a colon or a dash, up to the next line that is not part of it. */
  #value(indent: number, depth: number, followsKey: boolean): Item {
    const start = this.#offset;
    this.#take(spaces);
    const offset = this.#offset;
    if (this.#take(literalHeader)) return new Item(this.#literal(indent, this.text[offset + 1] === "-"), offset);
    this.#offset = start;
    if (this.#take(lineEnd)) {
      this.#nextLine();
      const isNested = this.#indent > indent || (followsKey && this.#indent === indent && this.#isAtDash());
      return isNested ? this.#block(this.#indent, depth) : new Item(null, offset);
    }
    const item = this.#inline(blockPlainEnd, depth);
    if (!this.#take(lineEnd)) throw givenUp;
    this.#nextLine();
    return item;
  }

  /** The lines under `|`. */
  #literal(parentIndent: number, dropsLastBreak: boolean): string {
    const lines: string[] = [];
    let indent: number | undefined;
    for (;;) {
      this.#step();
      const start = this.#offset;
      this.#take(spaces);
      const width = this.#offset - start;
      const end = this.text.indexOf("\n", start);
      const isBlank = end === this.#offset;
      indent ??= width;
      if (indent <= parentIndent || (isBlank && width > 0)) throw givenUp;
      this.#offset = start;
      if (!isBlank && width < indent) break;
      if (end < 0) throw givenUp;
      lines.push(this.text.slice(start + indent, end));
      this.#offset = end + 1;
    }
    while (lines.at(-1) === "") lines.pop();
    this.#tokens += 2;
    this.#nextLine();
    return lines.join("\n") + (dropsLastBreak ? "" : "\n");
  }

  #inline(plainEnd: RegExp, depth: number): Item {
    this.#step();
    if (depth > mostDepth || this.#tokens >= limits.yamlTokens) throw givenUp;
    this.#take(spaces);
    const offset = this.#offset;
    const first = this.text[offset];
    if (this.#accept("[")) return listItem(this.#flowList(depth + 1), offset);
    if (this.#accept("{")) return hashItem(this.#flowHash(depth + 1), offset);
    const text = this.#text(plainEnd);
    if (text === undefined) throw givenUp;
    this.#tokens++;
    return first === '"' || first === "'" ? new Item(text, offset) : plainItem(text, offset);
  }

  #flowList(depth: number): Item[] {
    const members: Item[] = [];
    if (this.#accept("]")) return members;
    do members.push(this.#inline(flowPlainEnd, depth));
    while (this.#accept(","));
    if (!this.#accept("]")) throw givenUp;
    return members;
  }

  #flowHash(depth: number): Map<string, Item> {
    const members = new Map<string, Item>();
    if (this.#accept("}")) return members;
    do {
      this.#take(spaces);
      const keyOffset = this.#offset;
      const key = this.#key(members, flowPlainEnd);
      const member = this.#inline(flowPlainEnd, depth);
      member.keyOffset = keyOffset;
      members.set(key, member);
    } while (this.#accept(","));
    if (!this.#accept("}")) throw givenUp;
    return members;
  }

  /** Plain text, or quoted text with no escapes, if either comes next. */
  #text(plainEnd: RegExp): string | undefined {
    const start = this.#offset;
    if (this.#take(quoted)) return this.text.slice(start + 1, this.#offset - 1);
    if (!this.#take(plainStart)) return undefined;
    plainEnd.lastIndex = this.#offset;
    const text = this.text.slice(start, plainEnd.exec(this.text)?.index).trimEnd();
    this.#offset = start + text.length;
    return text;
  }
}

/** The one document of normalized YAML with no control characters, or `undefined` if the library must read it. */
export function parseSimpleYaml(text: string): Item | undefined {
  if (unusual.test(text)) return undefined;
  try {
    return new SimpleReader(text).document();
  } catch (error) {
    // The library finds a fault of a number again, unless another comes first. A lack of memory has no place.
    if (error === givenUp || (error instanceof Refusal && error.offset !== undefined)) return undefined;
    throw error;
  }
}
