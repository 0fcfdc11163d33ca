import { translatePerl } from "./translate.js";

/** Turns text in Perl's dialect into a RegExp. Anything else, and text that is no such pattern, comes back unchanged. */
export function readRegExp(value: unknown): unknown {
  if (typeof value !== "string") return value;
  try {
    const { source, flags } = translatePerl(value, false);
    return new RegExp(source, flags);
  } catch {
    return value;
  }
}
