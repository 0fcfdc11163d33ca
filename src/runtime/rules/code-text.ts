import { readRegExp } from "../pattern/index.js";

function compiled(source: string, invalid: unknown): unknown {
  const result = readRegExp(source);
  return typeof result === "string" ? invalid : result;
}

const isDelimited = (text: string): boolean => /^(?:\/.*\/|qr\(.*\))[ims]*$/s.test(text);
const inQuoteOperator = (text: string): string => (text.startsWith("/") ? `qr${text}` : text);

/** The RegExp for text such as `/a+/i` or `qr(a+)i`, or `invalid` if it is malformed. Other text stays as it is. */
export function patternIfDelimited(text: string, invalid: unknown): unknown {
  return isDelimited(text) ? compiled(inQuoteOperator(text), invalid) : text;
}

/** Like `patternIfDelimited`, but other text becomes a RegExp that finds that very text. */
export function patternOrLiteral(
  text: string,
  options: Readonly<Record<"always_quote" | "anchored" | "case_insensitive", boolean>>,
  invalid: unknown,
): unknown {
  const flags = options.case_insensitive ? "i" : "";
  if (!options.always_quote && isDelimited(text)) return compiled(inQuoteOperator(text) + flags, invalid);
  const quoted = text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return compiled(`qr(${options.anchored ? `^${quoted}$` : quoted})${flags}`, invalid);
}

/** Evaluates text that starts like a JavaScript function, giving `invalid` if it is none. Other text stays as it is. */
export function functionIfWritten(text: string, invalid: unknown): unknown {
  if (!/^(?:async\b\s*)?(?:function\b[^(]*\(|(?:[\w$]+|\(.*\))\s*=>)/s.test(text)) return text;
  try {
    const value: unknown = new Function(`"use strict"; return (${text}\n);`)();
    return typeof value === "function" ? value : invalid;
  } catch {
    return invalid;
  }
}
