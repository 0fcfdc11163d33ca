import { isRegExpSource } from "../../runtime/pattern/properties.js";

// The escapes and classes that both dialects read alike.
const escapes = /\\[dDwWsStnrf^$\\.*+?()[\]{}|/-]/g;
const classes = /\[(?!\^?\])[^[\]\\]*\]/g;
/** Left once those are gone: a rarer escape or group, an odd class, or `.`, which in Perl takes a carriage return. */
const doubtful = /^qr|[\\.[\]]|\(\?[^:=!]/;

/** Whether the source of an ECMAScript pattern surely has the same meaning as text in Perl's dialect. */
export function meansTheSameInPerl(source: string): boolean {
  return !doubtful.test(source.replace(escapes, "_").replace(classes, "_")) && isRegExpSource(source, "u");
}
