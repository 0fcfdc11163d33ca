import { quote } from "../code/index.js";
import { byteText, hasDateSlot, isBytes, isRegExp } from "../runtime/objects.js";
import { english } from "./english/index.js";

/** What fills a message's placeholders. */
export type MessageValues = Readonly<Record<string, string | number>>;

/** A user's messages for one language, by the name of the message that each replaces. */
export type Catalogue = Readonly<Record<string, string | ((values: MessageValues) => string)>>;

/** Users' catalogues, by language. */
export type Locales = Readonly<Record<string, Catalogue>>;

const longestList = 10;
const longestValue = 80;

function showWhole(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (isBytes(value)) return quote(byteText(value));
  if (hasDateSlot(value)) return value.toJSON()?.replace("T00:00:00.000Z", "").replace(".000Z", "Z") ?? "NaN";
  if (typeof value === "function") return value.name;
  if (typeof value !== "object" || value === null || isRegExp(value)) return String(value);
  if (Array.isArray(value)) return `[${value.map(showWhole).join(", ")}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return "{…}";
  return `{${Object.entries(value)
    .map(([key, member]) => `${quote(key)}: ${showWhole(member)}`)
    .join(", ")}}`;
}

/** Puts things into words in one language. */
export class Wording {
  readonly #language: string;
  readonly #catalogues: readonly Catalogue[];

  constructor(language: string, locales: Locales) {
    this.#language = language;
    this.#catalogues = [...(Object.hasOwn(locales, language) ? [locales[language] as Catalogue] : []), english];
  }

  /** Whether a catalogue has a message called `id`. */
  knows(id: string): boolean {
    return this.#catalogues.some((catalogue) => Object.hasOwn(catalogue, id));
  }

  /** The message called `id`, filled in. Text that names no message is its own template. */
  say(id: string, values: MessageValues = {}): string {
    const entry = this.#catalogues.find((catalogue) => Object.hasOwn(catalogue, id))?.[id] ?? id;
    if (typeof entry === "function") return entry(values);
    return entry.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(values, name) ? String(values[name]) : whole));
  }

  /** A value from a schema, cut short if it is long. */
  show(value: unknown): string {
    const text = showWhole(value);
    return text.length > longestValue ? `${[...text.slice(0, longestValue)].slice(0, -1).join("")}…` : text;
  }

  /** `a, b, and c`, `a, b, or c`, or with `"plain"` just `a, b, c`. A long list is cut short. */
  list(items: readonly string[], joiner: "and" | "or" | "plain"): string {
    if (items.length > longestList) {
      return this.say("shortenedList", { items: items.slice(0, longestList).join(", "), count: items.length });
    }
    if (joiner === "plain" || items.length < 2) return items.join(", ");
    return new Intl.ListFormat("en", { type: joiner === "and" ? "conjunction" : "disjunction" }).format(items);
  }

  /** `list` of values from a schema. */
  showAll(values: readonly unknown[], joiner: "and" | "or" | "plain"): string {
    return this.list(
      values.map((value) => this.show(value)),
      joiner,
    );
  }

  /** Whole sentences, as the parts of a longer one. */
  within(sentences: readonly string[]): string {
    const parts = sentences
      .slice(0, longestList)
      .map((sentence) => sentence.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()));
    return parts.join("; ") + (sentences.length > longestList ? "; …" : "");
  }

  /** The best translation of a schema's own text: `text` itself, or one of its `alt.lang.*` attributes. */
  translated<Text>(text: Text, attributes: ReadonlyMap<string, unknown>, prefix = ""): Text {
    return (attributes.get(`${prefix}alt.lang.${this.#language}`) as Text | undefined) ?? text;
  }
}
