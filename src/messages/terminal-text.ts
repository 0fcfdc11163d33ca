const unsafe = /[\p{Control}\p{Bidi_Control}\p{Surrogate}\u2028\u2029]/gu;
const shortEscapes: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/**
 * Text that a terminal shows as it is, on one line: control characters, line separators, direction marks and lone
 * surrogates become JSON escapes. Backslashes are left alone, so escaping twice changes nothing, and one line of JSON
 * keeps its value.
 */
export function escapeForTerminal(text: string): string {
  return text.replace(
    unsafe,
    (found) => shortEscapes[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
