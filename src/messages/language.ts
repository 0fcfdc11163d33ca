/** The name of the locale that every language falls back on. */
export const fallbackLocale = "C";

/**
 * The BCP 47 tag for any spelling of a language: `fr_CA.UTF-8`, `FR-ca` and `fra-CA` are all `fr-CA`. `C` and
 * `POSIX` are `C`. Text that is no language gives `undefined`.
 */
export function canonicalLanguage(spelling: string): string | undefined {
  const tag = spelling.replace(/[.@].*/s, "").replaceAll("_", "-");
  // The usual spellings of the default language need no Intl, whose first use is slow.
  if (tag === "en" || tag === "en-US") return tag;
  if (/^(?:C|POSIX)$/i.test(tag)) return fallbackLocale;
  if (!/^[a-z]{2,3}(?:-|$)/i.test(tag)) return undefined;
  try {
    return new Intl.Locale(tag).baseName;
  } catch {
    return undefined;
  }
}

/** A canonical tag and the broader ones behind it: `zh-Hans-CN`, `zh-Hans`, `zh`. */
export function withParents(tag: string): string[] {
  const parts = tag.split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

/**
 * The tags whose text suits a reader of `tag`, best first. Beyond its parents these are what it implies: `zh-TW`
 * implies `zh-Hant`, and a bare `id` implies `id-ID`.
 */
function suitableTags(tag: string): string[] {
  if (tag === "en" || tag === fallbackLocale) return ["en", "en-US"];
  if (tag === "en-US") return [tag, "en"];
  const { language, script, region } = new Intl.Locale(tag).maximize();
  const parents = withParents(tag);
  const implied = [[script, region], [region], [script]]
    .filter((subtags) => subtags.every(Boolean))
    .map((subtags) => [language, ...subtags].join("-"));
  return [...new Set([tag, ...parents.slice(0, -1), ...implied, baseLanguage(tag)])];
}

/** `fr` for `fr-CA`. */
export const baseLanguage = (tag: string): string => tag.split("-", 1)[0] as string;

/** For each language that a reader asks for, the tags that suit it. `fr-CA, fr-BE` is one language. */
export function readerTags(spellings: readonly string[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const tag of spellings.map(canonicalLanguage)) {
    if (tag === undefined) continue;
    const language = tag === fallbackLocale ? "en" : baseLanguage(tag);
    groups.set(language, [...(groups.get(language) ?? []), tag]);
  }
  return [...groups].map(([language, tags]) => [
    ...new Set([...(tags.length > 1 ? tags : []), ...tags.flatMap(suitableTags), language]),
  ]);
}
