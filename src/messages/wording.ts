import { brief, inUserCode } from "../model/errors/index.js";
import type { Translations } from "./catalogues.js";
import { type CatalogueEntry, type MessageValues, readLocales, type Source, sourcesFor } from "./catalogues.js";
import { type Joiner, joinWords, Listing } from "./grammar.js";
import { baseLanguage, canonicalLanguage, readerTags } from "./language.js";
import { showValue } from "./show.js";
import { type Filling, fillTemplate } from "./template.js";

/** What fills a message's placeholders. An array becomes a list. */
export type Fillers = Readonly<Record<string, string | number | readonly (string | number)[] | Listing>>;

const entryOf = ({ entries }: Source, id: string): CatalogueEntry | undefined =>
  Object.hasOwn(entries, id) ? (entries[id] as CatalogueEntry | undefined) : undefined;

/** The number that a value stands for. Words that are no number name one thing. */
function countOf(value: Fillers[string] | undefined): number {
  if (value instanceof Listing) return value.count;
  if (Array.isArray(value)) return value.length;
  return Number.isNaN(Number(value)) ? 1 : Number(value);
}

/** Puts things into words for one reader. */
export class Wording {
  readonly #languages: readonly string[];
  readonly #locales: readonly unknown[];
  #more: readonly Translations[] = [];
  #found: readonly Source[] | undefined;
  #tags: string[][] | undefined;

  /** `lang` is the reader's language, or several, best first. `locales` are users' catalogues, the best first. */
  constructor(lang: string | readonly string[], ...locales: unknown[]) {
    this.#languages = typeof lang === "string" ? [lang] : lang;
    this.#locales = locales;
  }

  /** The same, with more of our own translations. */
  with(...more: Translations[]): Wording {
    const wording = new Wording(this.#languages, ...this.#locales);
    wording.#more = [...this.#more, ...more];
    return wording;
  }

  /** The catalogues in their order of look-up. A validator without messages never asks. */
  get sources(): readonly Source[] {
    this.#found ??= sourcesFor(this.#languages, this.#locales.flatMap(readLocales), this.#more);
    return this.#found;
  }

  /** Whether a catalogue has a message called `id`. */
  knows(id: string): boolean {
    return this.sources.some((source) => entryOf(source, id) !== undefined);
  }

  /** The message called `id`, filled in. Text that names no message is its own template. */
  say(id: string, values: Fillers = {}): string {
    return this.#sayFrom(this.sources, id, values) ?? this.#fill(id, values, this.sources.slice(-1));
  }

  /** A template of the first of `sources`, filled in. The others supply what it lacks to join a list. */
  #fill(entry: string, values: Fillers, sources: readonly Source[]): string {
    const fillingOf = (name: string): Filling | undefined => {
      const value = Object.hasOwn(values, name) ? this.#plain(values[name], sources) : undefined;
      if (value === undefined) return undefined;
      const given = values[name];
      return { text: String(value), count: countOf(given) };
    };
    return entry.includes("{") ? fillTemplate(entry, (sources[0] as Source).language, fillingOf) : entry;
  }

  /** What an entry that is a function gets. */
  #plainValues(values: Fillers, sources: readonly Source[]): MessageValues {
    const entries = Object.entries(values).map(([name, value]) => [name, this.#plain(value, sources)]);
    return Object.fromEntries(entries);
  }

  /**
   * The summary of something built in. Its English stands beside its definition, and a translation is the message
   * `id`. Where one of our translations lacks it, there is none, rather than English amid another language.
   */
  summary(id: string, inEnglish: string | undefined): string | undefined {
    const isEnglish = this.sources.filter(({ builtIn }) => builtIn).length === 1;
    return this.#sayFrom(this.sources, id, {}) ?? (isEnglish ? inEnglish : undefined);
  }

  /** A value from a schema, cut short if it is long. */
  show(value: unknown): string {
    return showValue(value);
  }

  /** A list of values from a schema. */
  showAll(values: readonly unknown[], joiner: Joiner): Listing {
    return Listing.of(values, joiner, showValue);
  }

  /** A sentence as a part of a longer one. */
  within(sentence: string): string {
    // Only an ordinary word loses its capital: URL and Foo::Bar stay as they are.
    return sentence.replace(/^\p{Lu}(?=\p{Ll}*(?:[\s\u2019',;]|-\p{Ll}|:\s|$))/u, (first) => first.toLowerCase());
  }

  /**
   * The best form of a schema's own text: one of the `alt.lang.*` among `attributes`, after `prefix`, or else `text`
   * itself, which is written in `ownLanguage`.
   */
  translated<Text>(text: Text, attributes: ReadonlyMap<string, unknown>, prefix: string, ownLanguage = "en"): Text {
    const start = `${prefix}alt.lang.`;
    const forms: [tag: string | undefined, text: Text][] = [];
    for (const [name, form] of attributes)
      if (name.startsWith(start) && form !== "")
        forms.push([canonicalLanguage(name.slice(start.length)), form as Text]);
    if (forms.length === 0) return text;
    if (text !== undefined) forms.push([canonicalLanguage(ownLanguage), text]);
    // A reader whose languages we lack reads our messages in English, and so the schema's too.
    const inEnglish = (this.sources[0] as Source).language === "en";
    this.#tags ??= readerTags(inEnglish ? [...this.#languages, "en"] : this.#languages);
    for (const tags of this.#tags) {
      const exact = tags.flatMap((wanted) => forms.filter(([tag]) => tag === wanted));
      const best = exact[0] ?? forms.find(([tag]) => tag !== undefined && tags.includes(baseLanguage(tag)));
      if (best) return best[1];
    }
    return text;
  }

  #sayFrom(sources: readonly Source[], id: string, values: Fillers): string | undefined {
    for (const [index, source] of sources.entries()) {
      const entry = entryOf(source, id);
      if (typeof entry === "string") return this.#fill(entry, values, sources.slice(index));
      if (typeof entry !== "function") continue;
      const text = inUserCode(`The message ${brief(id)} for ${brief(source.language)}`, undefined, () => {
        const result: unknown = entry(this.#plainValues(values, sources.slice(index)));
        // Empty text is how a validator says that all is well.
        if (result == null || (typeof result === "string" && result !== "")) return result;
        throw new TypeError(`It must return a message, or nothing, not ${brief(result)}.`);
      });
      if (text) return text;
    }
    return undefined;
  }

  #plain(value: Fillers[string] | undefined, sources: readonly Source[]): string | number | undefined {
    const list = Array.isArray(value) ? Listing.of(value, "plain", String) : value;
    if (!(list instanceof Listing)) return list as string | number | undefined;
    const { words, length, joiner } = list;
    const { language } = sources[0] as Source;
    if (length === 0) return "[]";
    if (joiner !== "plain" && length === words.length) return joinWords(language, words, joiner);
    const kin = this.sources.filter((source) => baseLanguage(source.language) === baseLanguage(language));
    const say = (id: string, parts: Fillers = {}): string => this.#sayFrom([...kin, ...sources], id, parts) as string;
    const items = words.join(say("listSeparator"));
    return length === words.length ? items : say("shortenedList", { items, count: length });
  }
}
