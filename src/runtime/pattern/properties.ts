import { escapeClass, posixClass, propertyMember } from "./classes.js";
import type { Reader } from "./reader.js";
import { invert, type Member } from "./sets.js";

/** Whether the engine takes `source` as a RegExp. */
export function isRegExpSource(source: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/** Perl ignores case, blanks, hyphens and underscores in a name. */
const loosely = (name: string): string => name.replace(/[\s_-]/g, "").toLowerCase();

/** The engine's spelling of `name`, which it wants exactly. */
function spell(prefix: string, name: string): string | undefined {
  if (!/^[\w\s-]{1,60}$/.test(name)) return undefined;
  const words = name.split(/[\s_-]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean);
  const capitalized = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase());
  return [name, words.join("_"), capitalized.join("_"), name.toUpperCase()]
    .map((spelling) => `\\p{${prefix}${spelling}}`)
    .find((source) => isRegExpSource(source, "u"));
}

/** Perl's own names, as the name of a POSIX class or of a property that the engine has. */
const synonyms: Readonly<Record<string, string>> = {
  all: "Any",
  unicode: "Any",
  "l&": "LC",
  title: "Lt",
  titlecase: "Lt",
  perlspace: "PosixSpace",
  perlword: "PosixWord",
  spaceperl: "Space",
  xperlspace: "Space",
};

function engineProperty(reader: Reader, source: string | undefined): Member | undefined {
  if (source === undefined) return undefined;
  // With case ignored, Perl widens the properties that tell cases apart, and no others.
  if (reader.mode.ignoreCase) {
    if (/[{=](?:L[lut]|(?:Upper|Lower|Title)case_Letter)\}/.test(source)) return propertyMember(reader, "\\p{LC}");
    if (/\{(?:Upper|Lower)(?:case)?\}/.test(source)) return propertyMember(reader, "\\p{Cased}");
  }
  return propertyMember(reader, source);
}

function singleName(reader: Reader, written: string): Member | undefined {
  const key = written === "L_" ? "l&" : loosely(written);
  if (key === "horizspace" || key === "vertspace") return escapeClass(reader, key.charAt(0));
  if (key.startsWith("title") && key.length < 10 && reader.mode.ignoreCase) return singleName(reader, "Cased");
  if (Object.hasOwn(synonyms, key)) return singleName(reader, synonyms[key] as string);
  const [, family, name = ""] = /^(x?posix)?(.*)$/s.exec(key) ?? [];
  // `Punct` alone is the category, without the symbols that POSIX adds.
  const posix = key === "punct" ? undefined : posixClass(reader, name, family !== "posix");
  return posix ?? engineProperty(reader, key === "punct" ? "\\p{P}" : (spell("", written) ?? spell("scx=", written)));
}

function pairedName(reader: Reader, property: string, value: string): Member | undefined {
  const key = loosely(property);
  if (/^(?:gc|(?:general)?category)$/.test(key)) {
    return engineProperty(reader, spell("gc=", value === "L&" || value === "L_" ? "LC" : value));
  }
  if (key === "sc" || key === "script") return engineProperty(reader, spell("Script=", value));
  if (key === "scx" || key === "scriptextensions") return engineProperty(reader, spell("scx=", value));
  const answer = /^(?:(y|yes|t|true)|n|no|f|false)$/i.exec(value);
  const member = answer && !spell("gc=", property) ? engineProperty(reader, spell("", property)) : undefined;
  return member && (answer?.[1] ? member : invert(member));
}

/** The class that Perl's `\p{written}` names, if the engine has it. */
export function perlProperty(reader: Reader, written: string): Member | undefined {
  const negated = written.trimStart().startsWith("^");
  const [name = "", value, ...extra] = written
    .slice(negated ? written.indexOf("^") + 1 : 0)
    .split(/[=:]/)
    .map((part) => part.trim());
  if (extra.length > 0) return undefined;
  const find = (bare: string): Member | undefined =>
    value === undefined ? singleName(reader, bare) : pairedName(reader, bare, value);
  const member = find(name) ?? (/^is/i.test(name) ? find(name.slice(2).replace(/_$/, "")) : undefined);
  return member && negated ? invert(member) : member;
}
