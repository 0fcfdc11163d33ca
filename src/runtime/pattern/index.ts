/** Turns pattern text into a RegExp. Anything else, and bad text, comes back unchanged. */
export function readRegExp(value: unknown): unknown {
  if (typeof value !== "string") return value;
  try {
    return new RegExp(value.replaceAll("\\A", "^").replaceAll("\\z", "$"), "u");
  } catch {
    return value;
  }
}

/** Whether `text` matches a pattern that is known only at run time. A bad pattern matches nothing. */
export function matchesComputed(pattern: unknown, text: string, ignoreCase: boolean): boolean {
  const read = readRegExp(pattern);
  return read instanceof RegExp && new RegExp(read.source, ignoreCase ? "iu" : "u").test(text);
}
