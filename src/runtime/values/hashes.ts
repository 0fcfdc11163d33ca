/** A value that has passed `isHash`. */
export type Hash = Record<string, unknown>;

/** Whether `value` is a `hash`: an object tagged `[object Object]`. */
export function isHash(value: unknown): value is Hash {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
}

/** The value of a key. What `Object.prototype` has, by birth or by pollution, is never inherited as one. */
export function keyValue(hash: Hash, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(hash, key) ? undefined : hash[key];
}

/** The keys that a hash has. One whose value is `undefined` is absent. */
export function hashKeys(hash: Hash): string[] {
  const keys: string[] = [];
  for (const key in hash) if (keyValue(hash, key) !== undefined) keys.push(key);
  return keys;
}

/** The values of a hash's keys. */
export function hashValues(hash: Hash): unknown[] {
  return hashKeys(hash).map((key) => hash[key]);
}

/** How many of `keys` a hash has. */
export function countKeys(hash: Hash, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (keyValue(hash, key) !== undefined) count++;
  return count;
}

/** How many properties `for…in` finds, which is never fewer than the hash's keys. */
export function propertyCount(hash: Hash): number {
  let count = 0;
  for (const _ in hash) count++;
  return count;
}

/** The keys of a hash that are not among `known`. */
export function unknownKeys(hash: Hash, known: ReadonlySet<string>): string[] {
  return hashKeys(hash).filter((key) => !known.has(key));
}

/**
 * A hash's keys, with any of `wanted` that its class provides, on an object with no prototype, from which
 * they can be read directly. `undefined` if `value` is no hash.
 */
export function hashView(value: unknown, wanted: Iterable<string>): Hash | undefined {
  if (!isHash(value)) return undefined;
  if (Object.getPrototypeOf(value) === null) return value;
  const view: Hash = Object.create(null);
  for (const key of [...hashKeys(value), ...wanted]) {
    const member = keyValue(value, key);
    if (member !== undefined) view[key] = member;
  }
  return view;
}

/** Whether a hash may have a key that is a whole number. Those come first. */
export function mayHaveIndex(hash: Hash): boolean {
  for (const key in hash) return (key.charCodeAt(0) - 48) >>> 0 < 10;
  return false;
}

/** Like `hashView`, but with only `wanted`, on an ordinary object. */
export function narrowView(value: unknown, wanted: readonly string[]): Hash | undefined {
  if (!isHash(value)) return undefined;
  const entries = wanted.map((key) => [key, keyValue(value, key)]);
  return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}

/** Sets a key as an ordinary property, even `__proto__`. */
export function setKey(hash: Hash, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(hash, key, { value, writable: true, enumerable: true, configurable: true });
  } else hash[key] = value;
}

/** A plain copy of a hash, with only the keys that `keep` accepts. */
export function copyHash(hash: Hash, keep?: (key: string) => boolean): Hash {
  const copy: Hash = {};
  for (const key of hashKeys(hash)) if (!keep || keep(key)) setKey(copy, key, hash[key]);
  return copy;
}

/** A copy that was made of `original`, with those of `keys` that it lacks only because a class's getters give them. */
export function withGetters(copy: Hash, original: unknown, keys: readonly string[]): Hash {
  if (!isHash(original)) return copy;
  const [result, listed] = [copyHash(copy), new Set(hashKeys(original))];
  for (const key of keys) {
    const value = listed.has(key) || Object.hasOwn(copy, key) ? undefined : keyValue(original, key);
    if (value !== undefined) setKey(result, key, value);
  }
  return result;
}
