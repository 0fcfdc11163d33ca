import type { Choices } from "../basis/choices.js";
import type { Random } from "../basis/random.js";

const list = (text: string): string[] => text.trim().split(/\s+/);

const words = list(`
  ash bay elk fig fox ivy jam oak owl sky tea yew
  barn cove dune fern gull hill kite lake mint moss pear reed sage tide vine wren
  amber birch brook cedar cloud coral delta ember field grove heron lemon maple ocean olive pearl river stone tulip wheat
  acorns autumn badger bamboo breeze candle canyon cherry cobalt falcon forest garden ginger harbor island meadow
  orchid pebble pepper quartz ribbon saddle silver spruce summit timber valley velvet walnut willow winter
  almanac blossom compass dolphin feather glacier harvest juniper lantern morning orchard prairie saffron thistle
  blanket mountain lavender marigold notebook sapphire sunlight woodland
`);
const givenNames = list(
  "Ada Ayu Bao Chen Dara Elif Femi Hana Ines Ivan Juno Kofi Lena Mateo Nia Omar Priya Rosa Sven Yuki",
);
const familyNames = list(
  "Adler Bakker Costa Diaz Endo Fofana Gupta Haddad Ito Kim Larsen Moreau Novak Okafor Park Rossi Sari Weber",
);
const cities = list(
  "Accra Bandung Bergen Cairo Denver Hanoi Kyoto Leeds Lima Lyon Nairobi Oslo Perth Porto Pune Quito",
);

/** A word, of a length in the range if there is one. */
export function wordOf(choices: Choices, min = 0, max = Infinity): string {
  const fitting = words.filter(({ length }) => length >= min && length <= max);
  return choices.pick(fitting.length > 0 ? fitting : words);
}

/** From `min` to `max` words, with spaces between. */
export function phraseOf(choices: Choices, min: number, max: number, longest?: number): string {
  const length = choices.count(min, max, (random) => random.between(min, max));
  return Array.from({ length }, (_, index) => wordOf(choices.item(index), 0, longest)).join(" ");
}

/** The characters of words and the spaces between them, without end. */
export function* endlessWords(random: Random): Generator<string, undefined> {
  for (;;) yield* ` ${words[random.between(0, words.length - 1)]}`;
}

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const handleOf = (choices: Choices): string => choices.pick(givenNames).toLowerCase();

/** An address under a domain that is reserved for examples. */
export const emailOf = (choices: Choices): string => `${handleOf(choices)}.${wordOf(choices)}@example.com`;
/** A URL under a domain that is reserved for examples. */
export const urlOf = (choices: Choices): string => `https://example.com/${wordOf(choices)}/${wordOf(choices)}`;

/** What text a key is likely to hold, by how its name ends. */
const topics: readonly (readonly [RegExp, (choices: Choices) => string])[] = [
  [/e_?mail$/i, emailOf],
  [/(?:url|website|homepage)$/i, urlOf],
  [/(?:user_?name|login)$/i, (choices) => handleOf(choices) + choices.number(99)],
  [/(?:first|given)_?name$/i, (choices) => choices.pick(givenNames)],
  [/(?:last|family|sur)_?name$/i, (choices) => choices.pick(familyNames)],
  [/^(?:(?:full_?)?name|author)$/i, (choices) => `${choices.pick(givenNames)} ${choices.pick(familyNames)}`],
  [/city$/i, (choices) => choices.pick(cities)],
  [/^(?:street|address)$/i, (choices) => `${choices.number(98) + 1} ${capitalized(wordOf(choices))} Road`],
  [/phone$/i, (choices) => `+1 202 555 01${choices.number(89) + 10}`],
  [/(?:title|subject)$/i, (choices) => capitalized(phraseOf(choices, 2, 3))],
  [/(?:description|summary|comment|note|message)$/i, (choices) => `${capitalized(phraseOf(choices, 3, 6))}.`],
];

/** The maker of text that suits a key, if its name says what it holds. */
export const topicOf = (key: string | undefined): ((choices: Choices) => string) | undefined =>
  key === undefined ? undefined : topics.find(([name]) => name.test(key))?.[1];
