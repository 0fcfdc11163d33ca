import { countsFollow, readAtom, readCounts, reference } from "./atoms.js";
import { triesInOneOrder } from "./perl-checks.js";
import { type Mode, plainMode, type Reader } from "./reader.js";
import { ahead, choice, contains, isFixed, type Node, sequence } from "./tree.js";

const deepestNesting = 100;

/** No string is this long, so a greater count means no more than this one. */
export const greatestCount = 0x40000000;

/** Applies flags such as `^i`, `x-s` or `aa`, written at `position`. */
export function applyFlags(reader: Reader, flags: string, position: number): void {
  const [, reset, on, off = ""] = /^(\^?)([imsxnpadu]*)(?:-([imsxn]*))?$/.exec(flags) ?? [];
  const charset = on?.replace(/[^adu]/g, "") ?? "";
  if (on === undefined || (reset && /[-d]/.test(flags)) || !/^(?:[du]|a{0,2})$/.test(charset)) {
    reader.fail("Unknown, unsupported or conflicting flags", position);
  }
  const base = reset ? plainMode : reader.mode;
  const setting = (letter: string, before: boolean): boolean =>
    !off.includes(letter) && (before || on.includes(letter));
  reader.mode = {
    ignoreCase: setting("i", base.ignoreCase),
    multiline: setting("m", base.multiline),
    dotAll: setting("s", base.dotAll),
    noCapture: setting("n", base.noCapture),
    extended: off.includes("x") ? 0 : on.split("x").length - 1 || base.extended,
    charset: (charset as Mode["charset"]) || base.charset,
  };
}

/** Passes over comments and quote marks, and over white space under the x flag. */
function skipIgnored(reader: Reader): void {
  while (reader.perl) {
    reader.skipQuoteMarks();
    const start = reader.position;
    if (reader.quoting) return;
    if (reader.eat("(?#")) reader.match(/[^)]*\)/y) ?? reader.fail("Unterminated comment", start);
    else if (!reader.mode.extended || !reader.match(/[\t-\r \x85\u200e\u200f\u2028\u2029]+|#[^\n]*/y)) return;
  }
}

function atomic(reader: Reader, body: Node, position: number): Node {
  if (isFixed(body)) return body;
  if (!triesInOneOrder(body))
    reader.unsupported("An atomic repeat of something that prefers to match nothing", position);
  return { kind: "atomic", body };
}

/** Perl's words for kinds of group, as in `(*atomic:…)`. */
const spelledOut: Readonly<Record<string, string>> = {
  pla: "=",
  positive_lookahead: "=",
  nla: "!",
  negative_lookahead: "!",
  plb: "<=",
  positive_lookbehind: "<=",
  nlb: "<!",
  negative_lookbehind: "<!",
  atomic: ">",
};

/** Reads what follows "(" in a group that captures nothing, and returns its symbol. */
function readGroupSymbol(reader: Reader, start: number): string | undefined {
  const [, symbol] = reader.match(reader.perl ? /\?([:>|]|<?[=!])/y : /\?(:|<?[=!])/y) ?? [];
  if (symbol !== undefined || !reader.eat("*")) return symbol;
  const [, word = ""] = reader.match(/(\w+):/y) ?? [];
  return Object.hasOwn(spelledOut, word) ? spelledOut[word] : reader.unsupported("A control verb or script run", start);
}

function readGroupName(reader: Reader): string | undefined {
  const form = reader.perl ? /\?P?<([A-Za-z_]\w*)>|\?'([A-Za-z_]\w*)'/y : /\?<([^>]+)>/y;
  const [, angled, quoted] = reader.match(form) ?? [];
  return angled ?? quoted;
}

function refuseGroup(reader: Reader, start: number): never {
  if (reader.match(/\?(?:R|[+-]?\d|&|P>)/y)) reader.unsupported("Recursion", start);
  if (reader.match(/\?\??\{/y)) reader.unsupported("Embedded code", start);
  if (reader.eat("?(")) reader.unsupported("A conditional group", start);
  if (reader.eat("?[")) reader.unsupported("An extended bracketed class", start);
  reader.fail(reader.match(/\?P?[<']/y) ? "Malformed group name" : "Unknown kind of group", start);
}

/** Reads a group from just past its "(". Flags alone, as in `(?i)`, give no node. */
function readGroup(reader: Reader, depth: number): Node | undefined {
  const start = reader.position - 1;
  const outerMode = reader.mode;
  const readBody = (): Node => {
    if (depth >= deepestNesting) reader.fail(`Groups nested more than ${deepestNesting} deep`, start);
    const body = readChoice(reader, depth + 1);
    if (!reader.eat(")")) reader.fail('Unmatched "("', start);
    reader.mode = outerMode;
    return body;
  };
  if (reader.match(/\*F(?:AIL)?\)/y)) return ahead(sequence(), true);
  const symbol = readGroupSymbol(reader, start);
  reader.renumbered ||= symbol === "|";
  if (symbol === ":" || symbol === "|") return readBody();
  if (symbol === ">") return atomic(reader, readBody(), start);
  if (symbol !== undefined) {
    const look = { kind: "look", body: readBody(), behind: symbol[0] === "<", negated: symbol.endsWith("!") } as const;
    // JavaScript matches a lookbehind from right to left, which would change what these mean.
    if (reader.perl && look.behind && contains(look.body, ({ kind }) => kind === "atomic" || kind === "reference")) {
      reader.unsupported("An atomic group or backreference in a lookbehind", start);
    }
    return look;
  }
  const name = readGroupName(reader);
  if (name !== undefined || reader.peek() !== "?") {
    if (name === undefined && reader.mode.noCapture) return readBody();
    return { kind: "capture", number: reader.groups.push(name), name, body: readBody() };
  }
  const [, target] = reader.match(/\?P=(\w+)\)/y) ?? [];
  if (target !== undefined) return reference(reader, target, start);
  const [, flags = "", end] = reader.match(/\?([a-z^-]*)([:)])/y) ?? refuseGroup(reader, start);
  applyFlags(reader, flags, start);
  // Newer engines have such groups too, with their own reading of case.
  reader.opaque ||= !reader.perl;
  return end === ":" ? readBody() : undefined;
}

function readQuantifier(reader: Reader): readonly [min: number, max: number] | undefined {
  skipIgnored(reader);
  if (reader.quoting) return undefined;
  if (reader.eat("*")) return [0, Infinity];
  if (reader.eat("+")) return [1, Infinity];
  if (reader.eat("?")) return [0, 1];
  return reader.peek() === "{" ? readCounts(reader) : undefined;
}

function readRepeat(reader: Reader, body: Node): Node {
  const start = reader.position;
  const counts = readQuantifier(reader);
  if (!counts) return body;
  if (counts[0] > counts[1]) reader.fail("Repeat counts out of order", start);
  skipIgnored(reader);
  const lazy = !reader.quoting && reader.eat("?");
  const possessive = !reader.quoting && !lazy && reader.eat("+");
  skipIgnored(reader);
  if (!reader.quoting && (/[*+?]/.test(reader.peek() ?? "") || countsFollow(reader))) {
    reader.fail("Nested quantifiers", reader.position);
  }
  const max = counts[1] < greatestCount ? counts[1] : Infinity;
  const node: Node = { kind: "repeat", body, min: Math.min(counts[0], greatestCount), max, lazy };
  return possessive ? atomic(reader, node, start) : node;
}

function readSequence(reader: Reader, depth: number): Node {
  const items: Node[] = [];
  for (skipIgnored(reader); reader.peek() !== undefined; skipIgnored(reader)) {
    if (!reader.quoting && (reader.peek() === "|" || reader.peek() === ")")) break;
    const atom = !reader.quoting && reader.eat("(") ? readGroup(reader, depth) : readAtom(reader);
    if (atom) items.push(readRepeat(reader, atom));
  }
  return sequence(...items);
}

function readChoice(reader: Reader, depth: number): Node {
  const items = [readSequence(reader, depth)];
  while (reader.eat("|")) items.push(readSequence(reader, depth));
  return choice(...items);
}

/** Reads the rest of the text as a pattern. */
export function parse(reader: Reader): Node {
  const tree = readChoice(reader, 0);
  if (reader.peek() !== undefined) reader.fail('Unmatched ")"', reader.position);
  return tree;
}
