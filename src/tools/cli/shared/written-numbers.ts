import type { Document } from "../../input/index.js";

type Container = Record<string | number, unknown>;

const isContainer = (value: unknown): value is Container => typeof value === "object" && value !== null;

/**
 * The value of a document, with the text that was written in place of each number that a check turned into other
 * text, as `3.10` into `"3.1"`. It is the same value if there is none.
 */
export function withNumbersAsWritten(document: Document, cleaned: unknown): unknown {
  const path: (string | number)[] = [];

  function restoreNumber(given: number, became: unknown): unknown {
    const isText = typeof became === "string" || (Array.isArray(became) && typeof became[0] === "string");
    const literal = isText ? document.literal?.(path) : undefined;
    return literal === undefined || literal === String(given) ? given : literal;
  }

  function restore(given: unknown, became: unknown): unknown {
    if (given === became) return given;
    if (typeof given === "number") return restoreNumber(given, became);
    if (!isContainer(given)) return given;
    const isList = Array.isArray(given);
    let copy: Container | undefined;
    for (const key of isList ? given.keys() : Object.keys(given)) {
      path.push(key);
      // A list may have been joined into one text, or have lost its repeats.
      const counterpart = !isContainer(became) ? became : isList && !(key in became) ? became[0] : became[key];
      const member = restore(given[key], counterpart);
      path.pop();
      if (Object.is(member, given[key])) continue;
      copy ??= (isList ? [...given] : { ...given }) as Container;
      copy[key] = member;
    }
    return copy ?? given;
  }

  return restore(document.value, cleaned);
}
