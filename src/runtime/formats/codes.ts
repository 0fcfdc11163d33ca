const uuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const base64 = /^[A-Za-z\d+/]*={0,2}$/;
const strayTilde = /~(?![01])/;
const levelsUp = /^(?:0|[1-9]\d*)(?:[+-][1-9]\d*)?/;

/** Whether `text` is a UUID of any version (RFC 4122). */
export function isUuidText(text: string): boolean {
  return uuid.test(text);
}

/** Whether `text` is padded base 64 (RFC 4648). */
export function isBase64Text(text: string): boolean {
  return text.length % 4 === 0 && base64.test(text);
}

/** Whether `text` is a JSON Pointer (RFC 6901). */
export function isJsonPointerText(text: string): boolean {
  return text === "" || (text[0] === "/" && !strayTilde.test(text));
}

/** Whether `text` is a Relative JSON Pointer, such as `1/name` or `0#`. */
export function isRelativeJsonPointerText(text: string): boolean {
  const rest = text.replace(levelsUp, "");
  return rest !== text && (rest === "#" || isJsonPointerText(rest));
}

function parses(source: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/**
 * Whether `text` is an ECMAScript pattern. The loose syntax that the u flag forbids is let pass, but for an escaped
 * letter that means nothing, such as `\Z`: that is the mark of another dialect.
 */
export function isRegexText(text: string): boolean {
  const properties = new Set<string>();
  let foreign = false;
  // The engine builds a large table for each property that it reads, so it is shown each only once.
  const plain = text.replace(/\\(?:[pP]\{[\w=]*\}|.)/gs, (escaped: string): string => {
    foreign ||= /\\[^\W\d_bBcdDfknrsStuvwWx]/.test(escaped);
    if (escaped.length === 2) return escaped;
    properties.add(escaped);
    return "\\d";
  });
  if (parses(plain, "u")) return [...properties].every((property) => parses(property, "u"));
  return !foreign && parses(text, "");
}
