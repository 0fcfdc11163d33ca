import { setKey } from "./document.js";
import { duplicateKey, Refusal } from "./input-error.js";
import { type Dialect, JsonTokens } from "./json-tokens.js";
import { limits, tooDeep } from "./limits.js";

/**
 * The exact reader of JSON and JSON5. Unlike `JSON.parse` and the JSON5 library, it refuses duplicate keys and
 * numbers that lose digits, and gives the place of every fault.
 */
export function scanJson(text: string, dialect: Dialect): unknown {
  const tokens = new JsonTokens(text, dialect);
  const value = scanValue(tokens, 0);
  const next = tokens.peek();
  if (next === "") return value;
  if (next !== "{" && next !== "[") throw tokens.expected("nothing after the value");
  throw new Refusal("A second value starts here. For several, use JSON Lines, with one on each line", tokens.offset);
}

function scanValue(tokens: JsonTokens, depth: number): unknown {
  tokens.step();
  const next = tokens.peek();
  if (next !== "{" && next !== "[") return tokens.scalar();
  if (depth === limits.jsonDepth) throw tooDeep(limits.jsonDepth, tokens.offset);
  tokens.offset++;
  return next === "{" ? scanHash(tokens, depth + 1) : scanArray(tokens, depth + 1);
}

function scanArray(tokens: JsonTokens, depth: number): unknown[] {
  const array: unknown[] = [];
  if (tokens.accept("]")) return array;
  do array.push(scanValue(tokens, depth));
  while (continues(tokens, "]"));
  // A list that has grown has room to spare, which for a short one is most of its size.
  return array.length < 16 ? array.slice() : array;
}

function scanHash(tokens: JsonTokens, depth: number): Record<string, unknown> {
  const hash: Record<string, unknown> = {};
  if (tokens.accept("}")) return hash;
  do {
    const start = tokens.offset;
    const key = tokens.key();
    if (Object.hasOwn(hash, key)) throw duplicateKey(key, start);
    if (!tokens.accept(":")) throw tokens.expected("`:` after the key");
    setKey(hash, key, scanValue(tokens, depth));
  } while (continues(tokens, "}"));
  return hash;
}

/** Reads what follows a member, and tells whether another comes. If so, the tokens are left at its start. */
function continues(tokens: JsonTokens, closer: string): boolean {
  if (tokens.accept(closer)) return false;
  const comma = tokens.offset;
  if (!tokens.accept(",")) throw tokens.expected(`\`,\` or \`${closer}\``);
  if (!tokens.accept(closer)) return true;
  if (tokens.dialect === "json") throw new Refusal("JSON allows no trailing comma", comma);
  return false;
}
