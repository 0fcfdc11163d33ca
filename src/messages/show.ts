import { quote } from "../model/code/index.js";
import { byteText, hasDateSlot, isBytes, isRegExp } from "../runtime/values/objects.js";

const longestValue = 80;

function showWhole(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (isBytes(value)) return quote(byteText(value));
  if (hasDateSlot(value)) return value.toJSON()?.replace("T00:00:00.000Z", "").replace(".000Z", "Z") ?? "NaN";
  if (typeof value === "function") return value.name;
  if (typeof value !== "object" || value === null || isRegExp(value)) return String(value);
  if (Array.isArray(value)) return `[${value.map(showWhole).join(", ")}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return "{…}";
  return `{${Object.entries(value)
    .map(([key, member]) => `${quote(key)}: ${showWhole(member)}`)
    .join(", ")}}`;
}

/** Text of at most `most` UTF-16 units, with `…` for what is left off. */
export function cutShort(text: string, most: number): string {
  return text.length > most ? `${[...text.slice(0, most)].slice(0, -1).join("")}…` : text;
}

/** A value from a schema as it is written in any language, cut short if it is long. */
export function showValue(value: unknown): string {
  return cutShort(showWhole(value), longestValue);
}
