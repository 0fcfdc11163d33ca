import { leafText } from "./equality.js";
import type { Hash } from "./hashes.js";
import { hashKeys, isHash, keyValue } from "./hashes.js";

/** A container whose members are being numbered. */
interface Visit {
  readonly container: object;
  readonly members: readonly unknown[];
  next: number;
  /** The numbers of the members so far. */
  text: string;
}

function visitOf(value: unknown): Visit | undefined {
  if (Array.isArray(value)) return { container: value, members: value, next: 0, text: "[" };
  if (!isHash(value)) return undefined;
  const members: unknown[] = [];
  for (const key of hashKeys(value).sort()) members.push(key, value[key]);
  return { container: value, members, next: 0, text: "{" };
}

/** Gives equal values the same number, without recursion, and looks at a shared container only once. */
function numbering(maxDepth: number): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byText = new Map<unknown, number>();
  const open = -1;
  let count = 0;
  const intern = (numbers: Map<unknown, number>, key: unknown): number => {
    if (!numbers.has(key)) numbers.set(key, count++);
    return numbers.get(key) as number;
  };
  return (root) => {
    const stack: Visit[] = [];
    for (let value = root; ; ) {
      let number = byValue.get(value ?? null);
      const visit = number === undefined ? visitOf(value) : undefined;
      if (number === open || (visit && stack.length >= maxDepth)) throw new RangeError("Data is nested too deeply");
      if (visit) {
        byValue.set(value, open);
        stack.push(visit);
      } else if (number === undefined) {
        const text = leafText(value);
        number = text === undefined ? intern(byValue, value ?? null) : intern(byText, text);
      }
      for (let top = stack.at(-1); ; top = stack.at(-1)) {
        if (top === undefined) return number as number;
        if (number !== undefined) top.text += `${number},`;
        if (top.next < top.members.length) {
          value = top.members[top.next++];
          break;
        }
        number = intern(byText, top.text);
        byValue.set(top.container, number);
        stack.pop();
      }
    }
  };
}

const mix = (digest: number, part: number): number => Math.imul(digest ^ (digest >>> 15) ^ part, 0x2c1b3c6d);

function textDigest(text: string): number {
  let digest = 1;
  for (let index = 0; index < text.length; index++) digest = mix(digest, text.charCodeAt(index));
  return digest;
}

/** A number that equal values share, or `undefined` for a value that is more than `depth` containers deep. */
function digestOf(value: unknown, depth: number): number | undefined {
  if (typeof value === "string") return textDigest(value);
  if (typeof value === "number") return mix(mix(2, value), (value % 1) * 2 ** 30);
  if (typeof value !== "object" || value === null) return value ? 3 : 4;
  const isList = Array.isArray(value);
  if (!isList && !isHash(value)) return textDigest(leafText(value) ?? "");
  if (depth <= 0) return undefined;
  let digest = 5;
  if (isList) {
    for (const member of value) {
      const part = digestOf(member, depth - 1);
      if (part === undefined) return undefined;
      digest = mix(digest, part);
    }
    return digest;
  }
  for (const key in value) {
    const member = keyValue(value, key);
    const part = digestOf(member, depth - 1);
    if (part === undefined) return undefined;
    // A sum, since the order of keys does not count.
    if (member !== undefined) digest = (digest + mix(mix(textDigest(key), part), 6)) | 0;
  }
  return digest;
}

const deepestDigest = 8;

/** Whether a value is plain data at most `depth` containers deep. */
function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (depth <= 0) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) if (!isShallow(value[index], depth - 1)) return false;
    return true;
  }
  if (value.constructor !== Object) return false;
  for (const key in value) if (!isShallow((value as Hash)[key], depth - 1)) return false;
  return true;
}

/** Whether a quick look finds a difference between two shallow values. It goes no further than `one` does. */
function surelyDiffer(one: unknown, other: unknown): boolean {
  if (typeof one === "string" || typeof one === "boolean") return one !== other;
  if (typeof one === "number") return one !== other && !Number.isNaN(one);
  if (typeof one !== "object" || one === null) return false;
  if (typeof other !== "object" || other === null) return true;
  for (const key in one) if (surelyDiffer((one as Hash)[key], (other as Hash)[key])) return true;
  return false;
}

/** Up to this many members, comparing each pair is faster than any table, and allocates nothing. */
const mostPaired = 24;

function differInPairs(members: readonly unknown[], depth: number): boolean {
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (!isShallow(member, depth)) return false;
    for (let before = 0; before < index; before++) if (!surelyDiffer(member, members[before])) return false;
  }
  return true;
}

/** Whether no two members are equal, in linear time. Throws a `RangeError` on cyclic or too deep data. */
export function allDistinct(members: readonly unknown[], maxDepth: number): boolean {
  const isSure = members.length <= mostPaired && differInPairs(members, Math.min(deepestDigest, maxDepth - 1));
  return isSure || differByDigests(members, maxDepth);
}

function differByDigests(members: readonly unknown[], maxDepth: number): boolean {
  const scalars = new Set<unknown>();
  // An object alone with its digest needs no more. The others are numbered, so forged collisions cost little.
  const alone = new Map<number | undefined, unknown>();
  const numbers = new Set<number>();
  let numberOf: ((value: unknown) => number) | undefined;
  for (const member of members) {
    if (typeof member !== "object" || member === null) {
      if (scalars.size === scalars.add(member ?? null).size) return false;
      continue;
    }
    const whole = digestOf(member, Math.min(deepestDigest, maxDepth - 1));
    const digest = whole && whole >> 2;
    if (digest !== undefined && !alone.has(digest)) {
      alone.set(digest, member);
      continue;
    }
    numberOf ??= numbering(maxDepth - 1);
    const first = alone.get(digest);
    if (first) numbers.add(numberOf(first));
    alone.set(digest, undefined);
    if (numbers.size === numbers.add(numberOf(member)).size) return false;
  }
  return true;
}

/** The first of each set of members whose keys are equal: the same array if there are no others. Throws as above. */
export function withoutRepeats(
  members: readonly unknown[],
  maxDepth: number,
  keyOf: (member: unknown) => unknown = (member) => member,
): readonly unknown[] {
  const numberOf = numbering(maxDepth - 1);
  const seen = new Set<number>();
  const kept = [...members].filter((member) => seen.size < seen.add(numberOf(keyOf(member))).size);
  return kept.length === members.length ? members : kept;
}
