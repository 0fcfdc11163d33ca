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

function fromHeader(header: string): string[] {
  const weighted = header.split(",", mostLanguages).map((range) => {
    const [language = "", parameter = "q=1"] = range.split(";", 2).map((part) => part.trim());
    return { language, weight: Number(/^q=([01](?:\.\d*)?)$/i.exec(parameter)?.[1] ?? 0) };
  });
  return weighted
    .filter(({ weight }) => weight > 0)
    .sort((left, right) => right.weight - left.weight)
    .map(({ language }) => language);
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

function spellingsIn(source: LocaleSource | null): readonly unknown[] {
  if (typeof source === "string") return fromHeader(source);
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
  const spellings = given.length === 0 ? fromHost() : spellingsIn(given[0] ?? null);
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
