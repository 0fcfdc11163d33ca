import { isPlainObject } from "../../src/model/code/index.js";

function scalarText(value: unknown): string {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(", ")})`;
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** A value as JavaScript, or as JSON if it is that and its keys are quoted. What fits in `width` stays on one line. */
export function valueText(value: unknown, width: number, keys: "bare" | "quoted" = "bare"): string {
  const keyText = (key: string): string =>
    keys === "bare" && /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);

  function write(part: unknown, indent: string, label: string): string {
    const isList = Array.isArray(part);
    if (!isList && !isPlainObject(part)) return label + scalarText(part);
    const inner = `${indent}  `;
    const members = Object.entries(part).map(([key, member]) =>
      write(member, inner, isList ? "" : `${keyText(key)}: `),
    );
    const [open, close, space] = isList ? ["[", "]", ""] : ["{", "}", " "];
    if (members.length === 0) return label + open + close;
    const line = label + open + space + members.join(", ") + space + close;
    if (indent.length + line.length <= width && !line.includes("\n")) return line;
    return `${label}${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return write(value, "", "");
}
