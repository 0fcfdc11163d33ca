import { quote } from "../code/index.js";

const longestText = 60;

/** A short, safe mention of a part of a schema, for a `SchemaError`. */
export function brief(value: unknown): string {
  if (typeof value === "string") return quote(value.length > longestText ? `${value.slice(0, longestText)}…` : value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "symbol") return "a symbol";
  if (typeof value !== "object" || value === null) return String(value);
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === "Object" ? "a hash" : `a ${tag}`;
}
