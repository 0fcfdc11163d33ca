import { readRegExp } from "../pattern/index.js";

const longestExpression = 1000;

/**
 * Whether `text` selects releases in the language of Module::Release::Select: comparisons of `version`, `date`
 * and `author`, joined by `&`, `|` or `,`. The words of a date, between braces, are not judged.
 */
export function isPerlReleaseExpression(text: string): boolean {
  if (text.length > longestExpression) return false;
  let rest = text.trim();
  const take = (token: RegExp): string | undefined => {
    const found = token.exec(rest)?.[0];
    if (found !== undefined) rest = rest.slice(found.length).trimStart();
    return found;
  };
  const version = (): boolean => {
    const found = take(/^(?:latest|oldest)\s*\(/)
      ? expression() && take(/^\)/)
      : take(/^(?:latest|oldest|v?\d+(?:(?:\.\d+)+(?:_\d+)?)?)/);
    take(/^[+-]\s*\d+/);
    return Boolean(found);
  };
  const comparison = (): boolean => {
    const subject = take(/^(?:version|date|author)/) ?? "version";
    if (!take(/^(?:[=!]~|[!<>]=|[=<>])/) && subject !== "version") return false;
    const pattern = take(/^\/(?:[^\\/]|\\.)*\//s);
    if (pattern) return typeof readRegExp(pattern.slice(1, -1)) === "object";
    if (subject === "version") return version();
    return take(subject === "date" ? /^\{[^{}]+\}/ : /^"(?:[^\\"]|\\.)*"/s) !== undefined;
  };
  const expression = (): boolean => {
    while (comparison()) if (!take(/^[&|,]/)) return true;
    return false;
  };
  return expression() && rest === "";
}
