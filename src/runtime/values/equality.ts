import { hashKeys, isHash, keyValue } from "./hashes.js";
import { byteText, hasDateSlot, isBytes, isRegExp, timeOf } from "./objects.js";

/** Text that stands for a date, a buffer or a pattern. Other objects have none, and equal only themselves. */
export function leafText(value: unknown): string | undefined {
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

/** Whether from `least` to `most` members of `list` pass `test`. It asks about no more of them than it must. */
export function hasBetween(
  list: readonly unknown[],
  least: number,
  most: number,
  test: (member: unknown) => boolean,
): boolean {
  const enough = most === Infinity ? least : most + 1;
  let count = 0;
  for (let index = 0; index < list.length && count < enough; index++) if (test(list[index])) count++;
  return count >= least && count <= most;
}

/** The same, for a test that gives a promise. It asks about one member at a time. */
export async function hasBetweenAsync(
  list: readonly unknown[],
  least: number,
  most: number,
  test: (member: unknown) => Promise<boolean>,
): Promise<boolean> {
  const enough = most === Infinity ? least : most + 1;
  let count = 0;
  for (let index = 0; index < list.length && count < enough; index++) if (await test(list[index])) count++;
  return count >= least && count <= most;
}
