import { isSurrogate, touches } from "../../../runtime/pattern/ranges.js";
import type { CharacterSet } from "../../../runtime/pattern/tree.js";
import type { CharacterClass } from "./language.js";

/** Whether a character is in a set. */
export type Membership = (character: string) => boolean;

/** The characters of readable text, the most readable first. */
export const plainCharacters =
  "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_. /:@+,=#!$%&*?;~^|()[]{}<>'\"`\\";
/** Characters that programs tend to get wrong. */
export const awkwardCharacters = "éñßÉΩжЖ中あ😀\u00a0\u0301\u2028\t\n\r\0";

const rareMembers = 24;

/** Whether a character is fit to read. */
export const isReadable = (character: string): boolean => /^[^\p{C}\p{M}\p{Z}]$|^ $/u.test(character);

/** The test for a set of a pattern with these flags. */
export function membershipOf({ ranges, source }: CharacterSet, flags: string): Membership {
  if (ranges) return (character) => touches(ranges, character.codePointAt(0) as number);
  const pattern = new RegExp(`^(?:${source})$`, flags);
  return (character) => pattern.test(character);
}

/** Some members of a set, the most readable first: all those in ASCII, and a few of the others. */
export function membersOf({ ranges }: CharacterSet, has: Membership, lastCode: number): string[] {
  const fits = (character: string): boolean => (character.codePointAt(0) as number) <= lastCode && has(character);
  const members = [...plainCharacters, ...awkwardCharacters].filter(fits);
  // Where only a test knows the members, they are searched for, unless some are at hand.
  for (const [first, last] of ranges?.slice(0, 100) ?? (members.length > 0 ? [] : [[0, 0x1ffff]])) {
    const end = members.length + rareMembers;
    for (let code = first; code <= Math.min(last, lastCode) && members.length < end; code++) {
      if (!isSurrogate(code) && has(String.fromCodePoint(code))) members.push(String.fromCodePoint(code));
    }
  }
  const distinct = [...new Set(members)];
  return [...distinct.filter(isReadable), ...distinct.filter((member) => !isReadable(member))];
}

/** A class, with the members to choose from. */
export interface Letters extends CharacterClass {
  readonly members: string[];
  /** The class as lookbehinds see it, which is all that matters once the character is passed. */
  readonly passed: CharacterClass;
}

/** Sorts characters into the classes that some sets make. */
export class Alphabet {
  /** The classes that have members to choose from, the most readable first. */
  readonly classes: Letters[] = [];
  readonly edge: CharacterClass = { id: 0, sets: new Set() };
  readonly #sets: readonly (readonly [CharacterSet, Membership])[];
  readonly #behind: ReadonlySet<CharacterSet>;
  readonly #byCharacter = new Map<string, Letters>();
  readonly #bySets = new Map<string, Letters>();
  readonly #passed = new Map<string, CharacterClass>();

  /** `behind` are the sets in lookbehinds, and `lastCode` is the highest character allowed. */
  constructor(sets: ReadonlyMap<CharacterSet, Membership>, behind: ReadonlySet<CharacterSet>, lastCode: number) {
    this.#sets = [...sets];
    this.#behind = behind;
    const distinct = new Map(this.#sets.map((entry) => [entry[0].source || entry[0], entry]));
    const pool = [...new Set([...distinct.values()].flatMap(([set, has]) => membersOf(set, has, lastCode)))];
    for (const character of [...pool.filter(isReadable), ...pool.filter((member) => !isReadable(member))]) {
      const letters = this.classOf(character);
      if (letters.members.push(character) === 1) this.classes.push(letters);
    }
  }

  /** The class of any character. */
  classOf(character: string): Letters {
    let letters = this.#byCharacter.get(character);
    if (letters) return letters;
    const flags = this.#sets.map(([, has]) => Number(has(character)));
    letters = this.#bySets.get(flags.join(""));
    if (!letters) {
      const sets = new Set(this.#sets.filter((_, index) => flags[index]).map(([set]) => set));
      const id = this.#bySets.size + 1;
      const seen = [...this.#behind].map((set) => Number(sets.has(set))).join("");
      const passed = this.#passed.get(seen) ?? { id, sets };
      this.#passed.set(seen, passed);
      letters = { id, sets, members: [], passed };
      this.#bySets.set(flags.join(""), letters);
    }
    this.#byCharacter.set(character, letters);
    return letters;
  }
}
