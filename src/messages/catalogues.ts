import { isPlainObject } from "../model/code/index.js";
import { brief, SchemaError } from "../model/errors/index.js";
import { chinese } from "./chinese/index.js";
import { english, type MessageId } from "./english/index.js";
import { french } from "./french/index.js";
import { indonesian } from "./indonesian/index.js";
import { canonicalLanguage, fallbackLocale, readerTags } from "./language.js";

/** What a message that is a function gets: the values of its placeholders, with each list already joined. */
export type MessageValues = Readonly<Record<string, string | number>>;

/** A template, or a function that gives the finished text. By giving nothing it leaves the message to the next catalogue. */
export type CatalogueEntry = string | ((values: MessageValues) => string | undefined);

/** Messages in one language, by name. */
export type Catalogue = Readonly<Partial<Record<MessageId | (string & {}), CatalogueEntry>>>;

/** Catalogues by language: `fr`, `fr_CA` or `fr-CA`, and `C` for every language. */
export type Locales = Readonly<Record<string, Catalogue>>;

/** A catalogue in a reader's order of look-up. */
export interface Source {
  /** The language whose plurals and lists its messages take. */
  readonly language: string;
  readonly entries: Readonly<Record<string, unknown>>;
  readonly builtIn: boolean;
}

/** Messages of ours by language, each behind a function so that importing sahc builds none. */
export type Translations = Readonly<Record<string, () => Source["entries"]>>;

/** The translations that every validator may need. The others come with what uses them. */
export const translations: Translations = { fr: french, id: indonesian, zh: chinese };

const inEnglish: Source = { language: "en", entries: english, builtIn: true };
const built = new Map<unknown, Source>();

function ours(tag: string, parts: readonly Translations[]): Source[] {
  return parts.flatMap((part) => {
    if (!Object.hasOwn(part, tag)) return [];
    const build = part[tag] as Translations[string];
    const source = built.get(build) ?? { language: tag, entries: build(), builtIn: true };
    built.set(build, source);
    return [source];
  });
}

/** A user's catalogues with their canonical languages. Throws a `SchemaError` for what is no language or no hash. */
export function readLocales(locales: unknown): Source[] {
  if (!isPlainObject(locales)) throw new SchemaError(`In locales: Expected a hash, not ${brief(locales)}.`);
  return Object.entries(locales).map(([spelling, entries]) => {
    const language = canonicalLanguage(spelling);
    if (language === undefined) {
      throw new SchemaError(`In locales: ${brief(spelling)} is not a language such as "fr", "fr_CA" or "C".`);
    }
    if (isPlainObject(entries)) return { language, entries, builtIn: false };
    throw new SchemaError(`In locales, ${brief(spelling)}: Expected a hash, not ${brief(entries)}.`);
  });
}

/** Throws a `SchemaError` unless `locales` holds catalogues of messages. */
export function checkLocales(locales: unknown): asserts locales is Locales {
  for (const { language, entries } of readLocales(locales)) {
    for (const [id, entry] of Object.entries(entries)) {
      if (typeof entry === "function" || entry === undefined || (typeof entry === "string" && entry !== "")) continue;
      const reason = `Expected a message or a function, not ${brief(entry)}.`;
      throw new SchemaError(`In locales, ${brief(language)}, ${brief(id)}: ${reason}`);
    }
  }
}

/** The catalogues for a reader of `languages`, best first: the user's and then ours for each, the user's `C`, English. */
export function sourcesFor(
  languages: readonly string[],
  own: readonly Source[],
  more: readonly Translations[],
): Source[] {
  const sources: Source[] = [];
  for (const tags of readerTags(languages)) {
    sources.push(...tags.flatMap((tag) => own.filter(({ language }) => language === tag)));
    // Ours are for bare languages. English is complete, so no language after it has a turn.
    if (tags.includes("en")) break;
    sources.push(...tags.flatMap((tag) => ours(tag, [translations, ...more])));
  }
  const general = own.filter(({ language }) => language === fallbackLocale);
  return [...new Set(sources), ...general.map((source) => ({ ...source, language: "en" })), inEnglish];
}
