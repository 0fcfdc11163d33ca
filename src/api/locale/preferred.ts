import { canonicalLanguage, fallbackLocale, withParents } from "../../messages/language.js";
import { brief, SchemaError } from "../../model/errors/index.js";

type Environment = Readonly<Record<string, string | undefined>>;

/** Where to read preferences: an `Accept-Language` header, a list of languages, or environment variables. */
export type LocaleSource = string | readonly string[] | Environment;

interface Host {
  readonly process?: { readonly env?: Environment };
  readonly navigator?: { readonly languages?: readonly string[] };
}

// A header comes from a stranger, and no real one is longer.
const mostLanguages = 32;
const longestTag = 35;

/** A language, or `*` for all others. A weight of 0 refuses it. */
interface Range {
  readonly language: string;
  readonly weight: number;
}

/** The ranges of a header, best first. One with a malformed weight is left out. */
function rangesIn(header: string): Range[] {
  const ranges = header.split(",", mostLanguages).map((range) => {
    const [spelling = "", parameter = "q=1"] = range.split(";", 2).map((part) => part.trim());
    const weight = Number(/^q=([01](?:\.\d*)?)$/i.exec(parameter)?.[1]);
    return { language: canonicalLanguage(spelling) ?? spelling, weight };
  });
  return ranges.filter(({ weight }) => weight >= 0).sort((left, right) => right.weight - left.weight);
}

/** As RFC 9110 has it, a tag has the weight of the narrowest range that covers it. */
function isRefused(tag: string, ranges: readonly Range[]): boolean {
  const covering = [...withParents(tag), "*"].flatMap((name) => ranges.filter(({ language }) => language === name));
  return covering[0]?.weight === 0;
}

function fromHeader(header: string): string[] {
  const ranges = rangesIn(header);
  const wanted = ranges.filter(({ weight }) => weight > 0).map(({ language }) => language);
  return withBroaderTags(wanted).filter((tag) => !isRefused(tag, ranges));
}

/** As in POSIX, the first variable that is set decides alone. */
function fromEnvironment({ LC_ALL, LC_MESSAGES, LANG }: Environment): string[] {
  const language = LC_ALL || LC_MESSAGES || LANG;
  return language ? [language] : [];
}

function fromHost(): readonly string[] {
  const { process, navigator } = globalThis as Host;
  const set = fromEnvironment(process?.env ?? {});
  return set.length > 0 ? set : (navigator?.languages ?? []);
}

function spellingsIn(source: Exclude<LocaleSource, string> | null): readonly unknown[] {
  if (source === null) return [];
  if (Array.isArray(source)) return source;
  if (typeof source === "object") return fromEnvironment(source as Environment);
  throw new SchemaError(`Expected a header, a list of languages or environment variables, not ${brief(source)}.`);
}

/**
 * The languages that a reader wants, best first, as BCP 47 tags, each followed by its broader forms:
 * `["fr-CA", "fr"]`. Without an argument it reads `LC_ALL`, `LC_MESSAGES` and `LANG`, or else asks the browser.
 * The list is empty where there is no preference, as with `LANG=C` or a missing header.
 */
export function preferredLocales(...given: [source?: LocaleSource | null | undefined]): string[] {
  // A request without the header must not get the server's own language.
  if (given.length === 0) return withBroaderTags(fromHost());
  const [source = null] = given;
  return typeof source === "string" ? fromHeader(source) : withBroaderTags(spellingsIn(source));
}

function withBroaderTags(spellings: readonly unknown[]): string[] {
  const families = spellings
    .map((spelling) => (typeof spelling === "string" ? canonicalLanguage(spelling) : undefined))
    .filter((tag): tag is string => tag !== undefined && tag !== fallbackLocale && tag.length <= longestTag)
    .map(withParents);
  // In "en-US, en-GB", plain "en" waits until both have had their turn.
  const tags = families.flatMap((family, index) =>
    family.filter((tag, depth) => depth === 0 || !families[index + 1]?.includes(tag)),
  );
  return [...new Set(tags)];
}
