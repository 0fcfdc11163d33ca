import { type DirectoryEntry, entriesOf } from "./files.js";

/** The most characters in a wildcard, alternatives from its braces, and directory entries read for one value. */
export const wildcardLimits = { length: 4096, count: 1024, entries: 200_000 } as const;

/** The searching done for one value. Once it passes a limit, it finds nothing more. */
export class Search {
  #allowance: number = wildcardLimits.entries;

  /** Whether a limit was passed, so that what was found is incomplete. */
  get failed(): boolean {
    return this.#allowance < 0;
  }

  /** Counts paths that were formed without reading a directory. */
  counted(paths: string[]): string[] {
    this.#allowance -= paths.length;
    return this.failed ? [] : paths;
  }

  /** The entries of a directory. */
  entries(directory: string): DirectoryEntry[] {
    const entries = this.failed ? [] : entriesOf(directory);
    // Opening a directory costs about as much as ten entries, and empty ones must count too.
    this.#allowance -= entries.length + 10;
    return entries;
  }

  /** The patterns that the braces in `pattern` stand for, in order. */
  alternatives(pattern: string): string[] {
    if (pattern.length > wildcardLimits.length || pattern.includes("\0")) this.#allowance = -1;
    const done: string[] = [];
    const waiting = [pattern];
    while (waiting.length > 0 && !this.failed) {
      const next = waiting.pop() as string;
      const choices = splitBraces(next);
      if (choices) waiting.push(...choices.reverse());
      else done.push(next);
      if (done.length + waiting.length > wildcardLimits.count) this.#allowance = -1;
    }
    return this.failed ? [] : done;
  }
}

/** One pattern for each choice in the leftmost braces that hold a comma. */
function splitBraces(pattern: string): string[] | undefined {
  // For each open brace, its position and those of its own commas.
  const open: number[][] = [];
  let leftmost: number[] = [];
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "\\") index++;
    else if (character === "{") open.push([index]);
    else if (character === ",") open.at(-1)?.push(index);
    else if (character === "}") {
      const marks = open.pop() ?? [];
      if (marks.length > 1 && (marks[0] as number) < (leftmost[0] ?? Infinity)) leftmost = [...marks, index];
    }
  }
  if (leftmost.length === 0) return undefined;
  const [before, after] = [pattern.slice(0, leftmost[0]), pattern.slice((leftmost.at(-1) as number) + 1)];
  return leftmost.slice(0, -1).map((mark, turn) => before + pattern.slice(mark + 1, leftmost[turn + 1]) + after);
}

/** A pattern's parts: runs of stars, sets in brackets, and single characters with their backslash, if any. */
function tokensOf(pattern: string): string[] {
  return pattern.match(/\*+|\[(?:[!^]|(?![!^]))[^/][^\]/]*\]|\\?./gsu) ?? [];
}

const isMagic = (token: string): boolean => /^(?:[*?]|\[.)/s.test(token);
const unescaped = (token: string): string => token.replace(/^\\(?=.)/s, "");

/** The one name that a pattern without `*`, `?` and brackets stands for. */
export function plainText(pattern: string): string | undefined {
  const tokens = tokensOf(pattern);
  return tokens.some(isMagic) ? undefined : tokens.map(unescaped).join("");
}

function characterTest(token: string): (character: string) => boolean {
  if (!isMagic(token)) {
    const wanted = unescaped(token);
    return (character) => character === wanted;
  }
  if (!token.startsWith("[")) return (character) => character !== "/" || token.startsWith("**");
  const negated = /^\[[!^]/.test(token);
  const pointOf = (character: string): number => character.codePointAt(0) as number;
  const ranges = [...token.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)].map(
    ([, first = "", last = first]) => [pointOf(first), pointOf(last)] as const,
  );
  return (character) => {
    const point = pointOf(character);
    return character !== "/" && ranges.some(([first, last]) => point >= first && point <= last) !== negated;
  };
}

/** Tests whole names against `?`, `*`, `[a-z]` and `[!a-z]`, which stop at a slash, and `**`, which does not. */
export function wildcardTest(pattern: string): (name: string) => boolean {
  const steps = tokensOf(pattern).map((token) => ({ repeats: token.startsWith("*"), takes: characterTest(token) }));
  return (name) => {
    const characters = [...name];
    // Every position that the steps so far can reach is kept at once, so nothing is ever tried twice.
    let reached = [true];
    for (const { repeats, takes } of steps) {
      const next = [repeats && reached[0] === true];
      for (const [index, character] of characters.entries()) {
        const advances = (repeats ? next : reached)[index] === true && takes(character);
        next.push(advances || (repeats && reached[index + 1] === true));
      }
      if (!next.includes(true)) return false;
      reached = next;
    }
    return reached[characters.length] === true;
  };
}
