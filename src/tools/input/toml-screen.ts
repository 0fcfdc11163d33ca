import { Refusal } from "./input-error.js";
import { limits, tooDeep } from "./limits.js";

/** Stops just past the limit, so that a long string cannot fill the stack of the regular expression. */
const upToLimit = `{0,${limits.tomlTokenLength}}`;

/** Finds the same strings and comments as the parser in valid TOML. Closing quotes are optional, so it never goes back. */
const token = new RegExp(
  [
    String.raw`#[^\n]*`,
    String.raw`"""(?:\\[^]|(?!""")[^\\])${upToLimit}"{0,5}`,
    `'''(?:(?!''')[^])${upToLimit}'{0,5}`,
    String.raw`"(?:\\.|[^"\\\n])${upToLimit}"?`,
    String.raw`'[^'\n]*'?`,
    String.raw`[\w:+-]+(?:\.\d[\w:+-]*)?`,
    String.raw`\S`,
  ].join("|"),
  "g",
);

/** Refuses TOML on which the library would run out of stack or memory, and the line ending that it would misread. */
export function screenToml(text: string): void {
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) throw new Refusal("A line of TOML must end in LF or CRLF, not in CR alone", loneReturn);
  let tokens = 0;
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(token)) {
    // `1.2` may be a number, or two keys and a dot.
    tokens += /^[\w:+-]+\./.test(found) ? 3 : 1;
    if (tokens > limits.tomlTokens) {
      throw new Refusal(`This file has more than the limit of ${limits.tomlTokens.toLocaleString("en")} tokens`, index);
    }
    if (found.length > limits.tomlTokenLength && !found.startsWith("#")) {
      const limit = limits.tomlTokenLength.toLocaleString("en");
      throw new Refusal(`This key or value is longer than the limit of ${limit} characters`, index);
    }
    if (found === "]" || found === "}") depth--;
    // The file's own table is the first level.
    else if ((found === "[" || found === "{") && ++depth >= limits.tomlDepth) throw tooDeep(limits.tomlDepth, index);
  }
}
