import { Doubt } from "../results/control.js";
import { type Hash, hashKeys, isHash, keyValue } from "../values/hashes.js";
import { readNumber } from "../values/scalars.js";
import { textLength } from "../values/text.js";
import { checkSize, exprFloat, exprList, exprText, scalarOf } from "./values.js";

/** An array's element, or an object's property: its own or its class's, but no method and nothing that all objects have. */
function memberOf(container: unknown, key: unknown): unknown {
  if (Array.isArray(container)) {
    const index = Math.trunc(typeof key === "string" ? (readNumber(key) ?? Number.NaN) : exprFloat(key));
    const place = index < 0 ? index + container.length : index;
    return place >= 0 && place < container.length ? container[place] : undefined;
  }
  const name = exprText(key);
  if (typeof container !== "object" || container === null) return undefined;
  try {
    const value = keyValue(container as Hash, name);
    return typeof value === "function" && !Object.hasOwn(container, name) ? undefined : value;
  } catch {
    throw new Doubt("");
  }
}

/** `container[key]`, or `null`. A negative index counts from the end. */
export function exprAt(container: unknown, key: unknown): unknown {
  return memberOf(container, key) ?? null;
}

/** `exists(container, key)` */
export function exprExists(container: unknown, key: unknown): boolean {
  return memberOf(container, key) !== undefined;
}

/** `keys(container)`: a hash's own keys, or an array's indices. */
export function exprKeys(container: unknown): (string | number)[] {
  if (Array.isArray(container)) return [...exprList(container).keys()];
  if (!isHash(container)) throw new TypeError("Expected a hash or an array");
  return hashKeys(container).filter((key) => Object.hasOwn(container, key));
}

/** `values(container)` */
export function exprValues(container: unknown): unknown[] {
  return exprKeys(container).map((key) => exprAt(container, key));
}

/** `len(value)`: the elements of an array, the keys of a hash, or the code points of text. */
export function exprLength(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  return isHash(value) ? exprKeys(value).length : textLength(exprText(value));
}

/** `reverse(value)` of an array or of text. */
export function exprReverse(value: unknown): unknown[] | string {
  if (Array.isArray(value)) return exprList(value).reverse();
  const text = exprText(value);
  checkSize(text.length);
  return [...text].reverse().join("");
}

/** `is_palindrome(text)` */
export function exprIsPalindrome(text: string): boolean {
  return text === exprReverse(text);
}

/** `contains(whole, part)`: whether text has a part, or an array has an element that is `eq` to it. */
export function exprContains(whole: unknown, part: string): boolean {
  if (!Array.isArray(whole)) return exprText(whole).includes(part);
  return exprList(whole).some((element) => scalarOf(element) !== undefined && exprText(element) === part);
}

/** `uniq(array)`: the elements that are not `eq` to an earlier one. */
export function exprUnique(array: unknown): unknown[] {
  const seen = new Set<string>();
  return exprList(array).filter((element) => seen.size < seen.add(exprText(element)).size);
}
