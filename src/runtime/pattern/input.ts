import { PatternError } from "./reader.js";
import { type Translation, translatePerl, translateRegExp, translateScript } from "./translate.js";

/** A pattern as it was given, not yet parsed. */
export interface Written {
  readonly text: string;
  /** Equal for patterns that are written alike. */
  readonly key: string;
  /** Parses it. Throws a `PatternError`. */
  translate(): Translation;
}

/** A plain copy of a RegExp from any realm. */
function asRegExp(value: unknown): RegExp | undefined {
  if (Object.prototype.toString.call(value) !== "[object RegExp]") return undefined;
  try {
    // The getter throws on an object that only claims to be one.
    Reflect.get(RegExp.prototype, "source", value);
    return new RegExp(value as RegExp);
  } catch {
    return undefined;
  }
}

function fromValue(value: unknown, perl: boolean, ignoreCase: boolean): Written | undefined {
  if (typeof value === "string" || Number.isFinite(value)) {
    const text = String(value);
    const translate = perl ? translatePerl : translateScript;
    return { text, key: `${perl} ${ignoreCase} ${text}`, translate: () => translate(text, ignoreCase) };
  }
  const regExp = asRegExp(value);
  if (!regExp) return undefined;
  const { source } = regExp;
  const own = regExp.flags.replace(/[dgy]/g, "");
  const flags = ignoreCase && !regExp.ignoreCase ? `i${own}` : own;
  const text = `/${source}/${own}`;
  return { text, key: `${ignoreCase} ${text}`, translate: () => translateRegExp(source, flags) };
}

/** Finds the pattern in a RegExp, in text or in a `{ js, perl }` hash. Throws a `PatternError` if there is none. */
export function findPattern(input: unknown, ignoreCase: boolean): Written {
  const direct = fromValue(input, true, ignoreCase);
  if (direct) return direct;
  const hash = Object(input) as Record<string, unknown>;
  const language = ["js", "perl"].find((key) => Object.hasOwn(hash, key) && (hash[key] ?? null) !== null);
  const found = language && fromValue(hash[language], language === "perl", ignoreCase);
  if (found) return found;
  throw new PatternError('Expected text, a RegExp, or a hash with one of them under "js" or "perl"');
}

const mostRemembered = 128;

/** The result of `make` for this pattern, from a cache that forgets its oldest entries. */
export function remembered<Value>(cache: Map<string, Value>, { key }: Written, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    if (cache.size >= mostRemembered) cache.delete(cache.keys().next().value as string);
    cache.set(key, value);
  }
  return value;
}
