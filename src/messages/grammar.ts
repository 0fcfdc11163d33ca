/** How the items of a list are joined: `a, b, and c`, `a, b, or c`, or just `a, b, c`. */
export type Joiner = "and" | "or" | "plain";

// Making an Intl object takes far longer than compiling a small schema, so each is made once, and English needs none.
// For a language that Intl lacks, "en" keeps the host's own from stepping in.
const made = new Map<string, unknown>();

function once<Made>(key: string, make: () => Made): Made {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as Made;
}

/** The plural category of a number: `one`, `other` and so on. */
export function pluralCategory(language: string, count: number, type: Intl.PluralRuleType): string {
  if (language === "en" && type === "cardinal") return Math.abs(count) === 1 ? "one" : "other";
  return once(`${type} ${language}`, () => new Intl.PluralRules([language, "en"], { type })).select(count);
}

/** Joins words with "and" or "or". */
export function joinWords(language: string, words: readonly string[], joiner: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  if (language === "en")
    return `${words.slice(0, -1).join(", ")}${words.length > 2 ? "," : ""} ${joiner} ${words.at(-1)}`;
  const type = joiner === "and" ? "conjunction" : "disjunction";
  return once(`${type} ${language}`, () => new Intl.ListFormat([language, "en"], { type })).format(words);
}

/** The most items that a message lists. */
export const longestList = 10;

/** A list in a message. It becomes text only there, so that it has the language of the sentence around it. */
export class Listing {
  /** The items that are shown: the first few. */
  readonly words: readonly string[];
  readonly length: number;
  readonly joiner: Joiner;

  constructor(words: readonly string[], joiner: Joiner, length = words.length) {
    this.words = words.slice(0, longestList);
    this.length = length;
    this.joiner = joiner;
  }

  /** Lists items, putting only those that are shown into words. */
  static of<Item>(items: readonly Item[], joiner: Joiner, toWords: (item: Item) => string): Listing {
    return new Listing(items.slice(0, longestList).map(toWords), joiner, items.length);
  }

  /** The number that a noun agrees with: "the keys a and b", but "the key a or b". */
  get count(): number {
    return this.joiner === "or" ? 1 : this.length;
  }
}
