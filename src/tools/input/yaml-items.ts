import { type Place, setKey } from "./document.js";
import { checkNumber } from "./numbers.js";

/** A node of YAML as data. An alias shares the value and the members of its anchor. */
export class Item implements Place {
  keyOffset: number | undefined;

  constructor(
    readonly value: unknown,
    readonly offset: number,
    /** Levels of nesting, from this value down. */
    readonly height = 0,
    readonly members?: Map<string, Item> | Item[],
    readonly literalOffset = offset,
  ) {}

  child(step: string | number): Item | undefined {
    return Array.isArray(this.members) ? this.members[Number(step)] : this.members?.get(String(step));
  }
}

function heightAbove(members: Iterable<Item>): number {
  let height = 0;
  for (const member of members) height = Math.max(height, member.height);
  return height + 1;
}

/** The list of these members. */
export function listItem(members: Item[], offset: number): Item {
  const values = members.map((member) => member.value);
  return new Item(values, offset, heightAbove(members), members);
}

/** The hash of these members. */
export function hashItem(members: Map<string, Item>, offset: number): Item {
  const hash: Record<string, unknown> = {};
  for (const [key, member] of members) setKey(hash, key, member.value);
  return new Item(hash, offset, heightAbove(members.values()), members);
}

const number = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;
const words = new Map<string, unknown>(
  (
    [
      [null, ["", "~", "null", "Null", "NULL"]],
      [true, ["true", "True", "TRUE"]],
      [false, ["false", "False", "FALSE"]],
      [Number.NaN, [".nan", ".NaN", ".NAN"]],
      [Infinity, [".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF"]],
      [-Infinity, ["-.inf", "-.Inf", "-.INF"]],
    ] as const
  ).flatMap(([value, spellings]) => spellings.map((spelling): [string, unknown] => [spelling, value])),
);

/** What the core schema makes of text with no quotes and no tag. */
export function plainItem(source: string, offset: number): Item {
  if (!number.test(source)) return new Item(words.has(source) ? words.get(source) : source, offset);
  checkNumber(source, Number(source), offset);
  return new Item(Number(source), offset);
}
