import { readString } from "./scalars.js";

// These tests ask for the internal slot, so they hold across realms and cannot be met by a look-alike.

/** Whether `value` is a `Date`, valid or not. */
export function hasDateSlot(value: unknown): value is Date {
  if (typeof value !== "object" || Object.prototype.toString.call(value) !== "[object Date]") return false;
  try {
    timeOf(value as Date);
    return true;
  } catch {
    return false;
  }
}

/** A date's epoch milliseconds. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}

/** Whether `value` is a valid `Date`. */
export function isDate(value: unknown): value is Date {
  return hasDateSlot(value) && !Number.isNaN(timeOf(value));
}

/** Whether `value` is a `RegExp`. */
export function isRegExp(value: unknown): value is RegExp {
  if (typeof value !== "object" || Object.prototype.toString.call(value) !== "[object RegExp]") return false;
  try {
    return typeof Reflect.get(RegExp.prototype, "global", value) === "boolean";
  } catch {
    return false;
  }
}

/** Whether `value` is a `Uint8Array`, as a Node `Buffer` is. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Reads a `buf`. */
export function readBytes(value: unknown): Uint8Array | undefined {
  if (isBytes(value)) return value;
  const text = readString(value);
  return text === undefined ? undefined : new TextEncoder().encode(text);
}

/** Text with one character for each byte. */
export function byteText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return text;
}

/** Whether `value` is an `obj`: an object other than a plain hash or an array. */
export function isInstance(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const plain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return !plain || Object.prototype.toString.call(value) !== "[object Object]";
}

function* lineage(object: object): Generator<object> {
  for (let link: object | null = object; link !== null; link = Object.getPrototypeOf(link)) yield link;
}

/** Whether `object` is of a class called `name`, or of a subclass. Perl's `Regexp` means `RegExp`. */
export function isOfClass(object: object, name: string): boolean {
  if (name === "Regexp" && isRegExp(object)) return true;
  return [...lineage(object)]
    .slice(1)
    .some((link) => Object.getOwnPropertyDescriptor(link, "constructor")?.value?.name === name);
}

/** The names of an object's methods, without those that every object has. */
export function methodNames(object: object): string[] {
  const names = [...lineage(object)].slice(0, -1).flatMap((link) =>
    Object.entries(Object.getOwnPropertyDescriptors(link))
      .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
      .map(([name]) => name),
  );
  return [...new Set(names)];
}
