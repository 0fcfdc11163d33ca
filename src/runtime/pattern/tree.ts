import { lastCodePoint, type Ranges } from "./ranges.js";

/** Matches one character. */
export interface CharacterSet {
  readonly kind: "set";
  /** An atom of a RegExp, with the other cases written out. */
  readonly source: string;
  /** The members, unless only the engine knows them, as with a Unicode property. */
  readonly ranges: Ranges | undefined;
  /** A shorter atom that means the same under the `i` flag. */
  readonly unfolded?: string;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface Look {
  readonly kind: "look";
  readonly body: Node;
  readonly behind: boolean;
  readonly negated: boolean;
}

/** A test of the characters on either side. */
export interface Anchor {
  readonly kind: "anchor";
  readonly source: string;
  /** The same, as lookarounds of one character each. */
  readonly meaning: Node;
}

export interface Capture {
  readonly kind: "capture";
  readonly body: Node;
  readonly number: number;
  readonly name: string | undefined;
}

export interface Reference {
  readonly kind: "reference";
  /** A group's number or name. */
  readonly target: number | string;
  readonly ignoreCase: boolean;
  readonly position: number;
}

/** A pattern of either dialect, with its flags already applied to each part. */
export type Node =
  | CharacterSet
  | Repeat
  | Look
  | Anchor
  | Capture
  | Reference
  | { readonly kind: "sequence"; readonly items: readonly Node[] }
  | { readonly kind: "choice"; readonly items: readonly Node[] }
  | { readonly kind: "atomic"; readonly body: Node };

/** The items in a row. With none, it matches the empty text. */
export function sequence(...items: Node[]): Node {
  const flat = items.some(({ kind }) => kind === "sequence") ? items.flatMap(itemsOf) : items;
  return flat.length === 1 ? (flat[0] as Node) : { kind: "sequence", items: flat };
}

/** The first of the items that lets the pattern match. */
export const choice = (...items: Node[]): Node => (items.length === 1 ? (items[0] as Node) : { kind: "choice", items });

/** `body{min,max}` */
export function repeat(body: Node, min: number, max: number, lazy: boolean = false): Node {
  if (max === 0) return sequence();
  return min === 1 && max === 1 ? body : { kind: "repeat", body, min, max, lazy };
}

/** `(?=body)` or `(?!body)` */
export const ahead = (body: Node, negated: boolean = false): Look => ({ kind: "look", body, behind: false, negated });

/** `(?<=body)` or `(?<!body)` */
export const behind = (body: Node, negated: boolean = false): Look => ({ kind: "look", body, behind: true, negated });

/** The set of all characters. */
export const anyCharacter = (): CharacterSet => ({ kind: "set", source: "[\\s\\S]", ranges: [[0, lastCodePoint]] });

/** The parts of a sequence; anything else is its own only part. */
export const itemsOf = (node: Node): readonly Node[] => (node.kind === "sequence" ? node.items : [node]);

/** Whether `node` is the sequence of nothing. */
export const isEmpty = (node: Node): boolean => itemsOf(node).length === 0;

/** Whether `node` is the start (`^`) or the end (`$`) of the text. */
export const isEdge = (node: Node | undefined, source: "^" | "$"): boolean =>
  node?.kind === "anchor" && node.source === source;

/** Whether an attempt to match fails at once anywhere but at the start of the text. */
export function isAnchored(node: Node): boolean {
  if (node.kind === "choice") return node.items.every(isAnchored);
  if (node.kind === "sequence") return node.items.slice(0, 1).some(isAnchored);
  if (node.kind === "look") return !node.behind && !node.negated && isAnchored(node.body);
  return node.kind === "atomic" ? isAnchored(node.body) : isEdge(node, "^");
}

/** Whether `test` holds for `node` or anything in it. */
export function contains(node: Node, test: (part: Node) => boolean): boolean {
  if (test(node)) return true;
  return "items" in node
    ? node.items.some((item) => contains(item, test))
    : "body" in node && contains(node.body, test);
}

/** `node` with `change` applied to each of its own parts. */
export function mapParts(node: Node, change: (part: Node) => Node): Node {
  if ("items" in node) return (node.kind === "sequence" ? sequence : choice)(...node.items.map(change));
  return "body" in node ? { ...node, body: change(node.body) } : node;
}

/** The fewest and the most characters that `node` can match. */
export function widthOf(node: Node): readonly [least: number, most: number] {
  switch (node.kind) {
    case "set":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "reference":
      return [0, Infinity];
    case "sequence":
      return node.items.map(widthOf).reduce((sum, width) => [sum[0] + width[0], sum[1] + width[1]], [0, 0]);
    case "choice":
      return node.items.map(widthOf).reduce((one, other) => [Math.min(one[0], other[0]), Math.max(one[1], other[1])]);
    case "repeat": {
      const [least, most] = widthOf(node.body);
      return [node.min && least * node.min, most && node.max && most * node.max];
    }
    default:
      return widthOf(node.body);
  }
}

/** Whether `node` can match without taking a character. */
export const isNullable = (node: Node): boolean => widthOf(node)[0] === 0;

/** Whether all matches of `node` have one length. */
export function isFixed(node: Node): boolean {
  const [least, most] = widthOf(node);
  return least === most;
}
