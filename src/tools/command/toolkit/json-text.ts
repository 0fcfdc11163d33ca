import { Buffer, isUtf8 } from "node:buffer";
import { escapeForTerminal } from "../../../messages/terminal-text.js";
import { CommandError } from "./terminal.js";

const lineWidth = 100;

const quoted = (value: unknown): string => escapeForTerminal(JSON.stringify(value));

/** What stands in JSON for a value that it has no notation for. Any other value stands for itself. */
function standIn(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value !== "object") return value === undefined || typeof value === "boolean" ? value : String(value);
  if (value === null || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return value;
  if (value instanceof Uint8Array) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.length);
    return isUtf8(bytes) ? bytes.toString() : { hex: bytes.toString("hex") };
  }
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  return "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
}

/** Whether `JSON.stringify`, which is much quicker than `write`, would give the same. */
function isOrdinary(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value === "string" || typeof value === "boolean" || value == null || value instanceof Date) return true;
  if (Array.isArray(value)) return value.every(isOrdinary);
  return Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isOrdinary);
}

/** With a `margin`, a container that does not fit on its line gets one for each member. */
function write(given: unknown, margin: string | undefined, keyWidth: number): string {
  const value = standIn(given);
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value ?? null);
  const inner = margin === undefined ? undefined : `${margin}  `;
  const members: string[] = [];
  if (Array.isArray(value)) for (const item of value) members.push(write(item, inner, 0));
  else {
    for (const [key, member] of Object.entries(value)) {
      const head = quoted(key) + (margin === undefined ? ":" : ": ");
      if (member !== undefined) members.push(head + write(member, inner, head.length));
    }
  }
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  if (margin === undefined || members.length === 0) return open + members.join(",") + close;
  const line = open + members.join(", ") + close;
  if (margin.length + keyWidth + line.length < lineWidth && !line.includes("\n")) return line;
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${margin}${close}`;
}

/**
 * JSON that is safe on a terminal and keeps what `JSON.stringify` would drop or refuse: a bigint, NaN, an infinity,
 * a pattern, a function and bytes become text, and −0 keeps its sign.
 */
export function jsonText(value: unknown, layout: "line" | "indented" = "line"): string {
  try {
    if (layout === "line" && isOrdinary(value)) return quoted(value ?? null);
    return write(value, layout === "line" ? undefined : "", 0);
  } catch (error) {
    if (error instanceof RangeError) throw new CommandError("The value contains itself, or is too large to print.");
    throw error;
  }
}
