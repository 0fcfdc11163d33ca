import { ignoresPairs } from "../../languages/pattern/pairs.js";
import { printTree } from "../../runtime/pattern/printer.js";
import {
  complement,
  lastCodePoint,
  printRanges,
  type Range,
  type Ranges,
  touches,
  union,
} from "../../runtime/pattern/ranges.js";
import { type CharacterSet, contains, isAnchored, mapParts, type Node } from "../../runtime/pattern/tree.js";
import { cannotExpress } from "./losses.js";
import { treeOf } from "./patterns.js";

// OpenAPI 3.0 has the patterns of ECMAScript 5, which see a character beyond U+FFFF as a pair of UTF-16 units.

const [high, low] = ["[\\ud800-\\udbff]", "[\\udc00-\\udfff]"];
/** Passes over whole characters, so that no match starts inside a pair. */
const wholeCharacters = `^(?:[^\\ud800-\\udbff]|${high}${low}|${high}(?!${low}))*?`;
const newerSyntax = /\\[pPu]\{|\\k<|\(\?<|\\u[dD][89a-fA-F]|[\ud800-\udfff]/;

const within = (ranges: Ranges, first: number, last: number): Ranges =>
  complement(union([...complement(ranges), ...complement([[first, last]])]));

const classOf = (ranges: Ranges): string => `[${printRanges(ranges, false)}]`;

const properties = /* @__PURE__ */ new Map<string, Ranges>();

/** The members of a set. For a Unicode property the engine is asked about each character. */
function membersOf({ source, ranges }: CharacterSet): Ranges {
  const known = ranges ?? properties.get(source);
  if (known) return known;
  const [pattern, found] = [new RegExp(source, "u"), [] as Range[]];
  for (let code = 0; code <= lastCodePoint; code++) {
    const first = code;
    while (code <= lastCodePoint && pattern.test(String.fromCodePoint(code))) code++;
    if (code > first) found.push([first, code - 1]);
  }
  properties.set(source, found);
  return found;
}

/** The pairs for the characters beyond U+FFFF among `ranges`. First halves with the same second halves share a class. */
function pairsOf(ranges: Ranges): string[] {
  const highs = new Map<string, Range[]>();
  for (let unit = 0xd800, start = 0x10000; start < lastCodePoint; unit++, start += 0x400) {
    if (!touches(ranges, start, start + 0x3ff)) continue;
    const shift = 0xdc00 - start;
    const lows = classOf(within(ranges, start, start + 0x3ff).map(([first, last]) => [first + shift, last + shift]));
    if (!highs.has(lows)) highs.set(lows, []);
    highs.get(lows)?.push([unit, unit]);
  }
  return [...highs].map(([lows, units]) => classOf(union(units)) + lows);
}

/** An atom for a set. Unless it `countsPairs`, it may take a pair one half at a time. */
function atomOf(set: CharacterSet, countsPairs: boolean): string {
  const ranges = membersOf(set);
  const isBasic = !touches(ranges, 0xd800, 0xdfff) && !touches(ranges, 0x10000, lastCodePoint);
  if ((isBasic || !countsPairs) && !newerSyntax.test(set.source)) return set.source;
  if (isBasic) return classOf(ranges);
  const others = complement(ranges);
  if (!countsPairs) return `[^${printRanges(others, false)}]`;
  const refused = union([...others, [0xd800, 0xdbff]]);
  const [units, alone] = [within(complement(refused), 0, 0xffff), within(ranges, 0xd800, 0xdbff)];
  // A negated class keeps its meaning in the many tools that match code points after all.
  const singles = touches(others, 0x10000, lastCodePoint)
    ? units.length > 0 && classOf(units)
    : `[^${printRanges(refused, false)}]`;
  const choices = [singles, ...pairsOf(ranges), alone.length > 0 && `${classOf(alone)}(?!${low})`];
  return `(?:${choices.filter(Boolean).join("|")})`;
}

/** A pattern that means without flags what `source` means with the `u` flag, in the syntax of ECMAScript 5. */
export function es5Source(source: string): string {
  const tree = treeOf(source);
  const countsPairs = !ignoresPairs(tree);
  if (!countsPairs && !newerSyntax.test(source)) return source;
  const numbers = new Map<number | string | undefined, number>();
  const rewrite = (node: Node): Node => {
    if (node.kind === "set") return { ...node, source: atomOf(node, countsPairs) };
    if (node.kind === "look" && node.behind) cannotExpress("a lookbehind in OpenAPI 3.0");
    if (node.kind === "reference")
      return { ...node, target: numbers.get(node.target) ?? cannotExpress("a reference to a later group") };
    if (node.kind !== "capture") return mapParts(node, rewrite);
    numbers.set(node.number, node.number).set(node.name, node.number);
    return mapParts({ ...node, name: undefined }, rewrite);
  };
  const printed = printTree(rewrite(tree));
  const takesHalves = (node: Node): boolean => node.kind === "set" && touches(membersOf(node), 0xdc00, 0xdfff);
  return countsPairs && !isAnchored(tree) && contains(tree, takesHalves) ? `${wholeCharacters}(?:${printed})` : printed;
}
