/** The name of the locale that every language falls back on. */
export const fallbackLocale = "C";

/**
 * The BCP 47 tag for any spelling of a language: `fr_CA.UTF-8`, `FR-ca` and `fra-CA` are all `fr-CA`. `C` and
 * `POSIX` are `C`. Text that is no language gives `undefined`.
 */
export function canonicalLanguage(spelling: string): string | undefined {
  // The default language needs no Intl, whose first use is slow.
  if (spelling === "en") return spelling;
  const tag = spelling.replace(/[.@].*/s, "").replaceAll("_", "-");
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
export function suitableTags(tag: string): string[] {
  if (tag === fallbackLocale) return [];
  if (tag === "en") return ["en", "en-US"];
  const { language, script, region } = new Intl.Locale(tag).maximize();
  const parents = withParents(tag);
  const implied = [[script, region], [region], [script]]
    .filter((subtags) => subtags.every(Boolean))
    .map((subtags) => [language, ...subtags].join("-"));
  return [...new Set([tag, ...parents.slice(0, -1), ...implied, language])];
}
