import { quote } from "../../model/code/index.js";

/** A type as the texts of its alternatives. With none it is `never`. */
export type Union = readonly string[];

export const unknown: Union = ["unknown"];
export const nil: Union = ["null", "undefined"];

/** Whether a type is that of given data or of final values. */
export type Side = "input" | "output";

function primitiveOf(text: string): string | undefined {
  if (/^"(?:[^"\\]|\\.)*"$/.test(text)) return "string";
  if (/^-?\d[\d.e+-]*n?$/.test(text)) return text.endsWith("n") ? "bigint" : "number";
  return text === "true" || text === "false" ? "boolean" : undefined;
}

/** Several types as one, with nil last and without a literal that another alternative covers. */
export function join(...unions: readonly Union[]): Union {
  const all = new Set(unions.flat());
  if (all.has("unknown")) return unknown;
  const kept = [...all].filter((text) => !nil.includes(text) && !all.has(primitiveOf(text) ?? ""));
  return [...kept, ...nil.filter((text) => all.has(text))];
}

export const textOf = (union: Union): string => (union.length === 0 ? "never" : union.join(" | "));

/** The text of a type, fit to stand before `[]`, `?` or `&`. */
export const operandOf = (union: Union): string =>
  union.length > 1 || textOf(union).includes(" & ") ? `(${textOf(union)})` : textOf(union);

/** The type whose only value is `value`, if there is one. */
export function literalType(value: unknown): string | undefined {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "boolean" || Number.isFinite(value) ? String(value) : undefined;
}

/** An object type of these members, each of which may have several lines. */
export function objectType(members: readonly string[]): string {
  return `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
}
