import { hashKeys, isHash, keyValue } from "./hashes.js";
import { byteText, hasDateSlot, isBytes, isRegExp, timeOf } from "./objects.js";

/** Text that stands for a date, a buffer or a pattern. Other objects have none, and equal only themselves. */
function leafText(value: unknown): string | undefined {
  if (hasDateSlot(value)) return `d${timeOf(value)}`;
  if (isBytes(value)) return `b${byteText(value)}`;
  return isRegExp(value) ? `r${value}` : undefined;
}

/** Sah's equality: deep, blind to key order, and telling `5` from `"5"`. It goes no deeper than `expected`. */
export function deepEqual(value: unknown, expected: unknown): boolean {
  if (value === expected || Object.is(value, expected) || (value == null && expected == null)) return true;
  if (typeof value !== "object" || typeof expected !== "object") return false;
  if (Array.isArray(expected)) {
    if (!Array.isArray(value) || value.length !== expected.length) return false;
    for (let index = 0; index < value.length; index++) if (!deepEqual(value[index], expected[index])) return false;
    return true;
  }
  if (isHash(expected)) {
    const keys = hashKeys(expected);
    if (!isHash(value) || hashKeys(value).length !== keys.length) return false;
    return keys.every((key) => keyValue(value, key) !== undefined && deepEqual(value[key], expected[key]));
  }
  const text = leafText(expected);
  return text !== undefined && text === leafText(value);
}

/** Whether `list` has a member equal to `value`. */
export function includesEqual(list: readonly unknown[], value: unknown): boolean {
  for (const member of list) if (deepEqual(member, value)) return true;
  return false;
}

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

/** Whether no two members are equal, in linear time. Throws a `RangeError` on cyclic or too deep data. */
export function allDistinct(members: readonly unknown[], maxDepth: number): boolean {
  const scalars = new Set<unknown>();
  const objects = new Set<number>();
  let numberOf: ((value: unknown) => number) | undefined;
  let count = 0;
  for (const member of members) {
    if (typeof member === "object" && member !== null) {
      numberOf ??= numbering(maxDepth - 1);
      objects.add(numberOf(member));
    } else scalars.add(member ?? null);
    if (scalars.size + objects.size !== ++count) return false;
  }
  return true;
}
