import { type Range, type Ranges, touches, union } from "./ranges.js";

/** Which characters count as one letter: by the rules of the `iu` flags, of `i` alone, or of Perl's `iaa`. */
export type Folding = "unicode" | "legacy" | "apart";

type Partners = ReadonlyMap<number, readonly number[]>;

const pastLastCased = 0x1f000;
const partnersByFlags: Record<string, Partners> = {};

/** The other cases of each character that has any, as this engine sees them. */
function findPartners(flags: string): Partners {
  const families = new Map<string, string[]>();
  const cased = /\p{Changes_When_Casemapped}/u;
  for (let code = 0; code < pastLastCased; code++) {
    const character = String.fromCodePoint(code);
    if (!cased.test(character)) continue;
    const key = character.toLowerCase().toUpperCase();
    families.set(key, [...(families.get(key) ?? []), character]);
  }
  // Case mapping joins a few that folding keeps apart, such as "i" and the dotless "ı".
  const twice = new RegExp("^(.)\\1$", flags);
  const codeOf = (character: string): number => character.codePointAt(0) as number;
  const partners = new Map<number, number[]>();
  for (const family of families.values()) {
    for (const one of family) {
      partners.set(codeOf(one), family.filter((other) => other !== one && twice.test(one + other)).map(codeOf));
    }
  }
  return partners;
}

function asciiPartners(ranges: Ranges, folding: Folding): Range[] {
  const found: Range[] = [];
  for (const [first, last] of ranges) {
    if (first <= 90 && last >= 65) found.push([Math.max(first, 65) + 32, Math.min(last, 90) + 32]);
    if (first <= 122 && last >= 97) found.push([Math.max(first, 97) - 32, Math.min(last, 122) - 32]);
  }
  if (folding !== "unicode") return found;
  // The long s and the Kelvin sign.
  if (touches(ranges, 83) || touches(ranges, 115)) found.push([0x17f, 0x17f]);
  if (touches(ranges, 75) || touches(ranges, 107)) found.push([0x212a, 0x212a]);
  return found;
}

/** The other cases of the characters in `ranges`. */
export function otherCases(ranges: Ranges, folding: Folding): Ranges {
  if (!touches(ranges, 0x80, pastLastCased)) return union(asciiPartners(ranges, folding));
  const flags = folding === "legacy" ? "i" : "iu";
  partnersByFlags[flags] ??= findPartners(flags);
  const partners = partnersByFlags[flags];
  const found: Range[] = [];
  const add = (code: number): void => {
    for (const other of partners.get(code) ?? []) {
      if (!touches(ranges, other) && (folding !== "apart" || code < 0x80 === other < 0x80)) found.push([other, other]);
    }
  };
  if (ranges.reduce((count, [first, last]) => count + last - first + 1, 0) > partners.size) {
    for (const code of partners.keys()) if (touches(ranges, code)) add(code);
  } else {
    for (const [first, last] of ranges) for (let code = first; code <= last; code++) add(code);
  }
  return union(found);
}
