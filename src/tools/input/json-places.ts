import type { Place } from "./document.js";
import { type Dialect, JsonTokens } from "./json-tokens.js";

/** The keys and values of a text in the order they are written, as two flat lists, which keeps large files cheap. */
interface Outline {
  readonly offsets: number[];
  /** For each, the index of the first one that is not inside it. */
  readonly ends: number[];
}

function outlineOf(tokens: JsonTokens): Outline {
  const offsets: number[] = [];
  const ends: number[] = [];
  const open: number[] = [];
  let previous = "";
  for (let next = tokens.peek(); next !== ""; previous = next, next = tokens.peek()) {
    const start = tokens.offset;
    if ("{[]},:".includes(next)) tokens.offset++;
    else if (previous !== ":" && tokens.text[offsets[open.at(-1) ?? -1] ?? -1] === "{") tokens.key();
    else tokens.scalar();

    if (next === "{" || next === "[") open.push(offsets.length);
    if (next === "}" || next === "]") ends[open.pop() ?? 0] = offsets.length;
    else if (next !== "," && next !== ":") ends.push(offsets.push(start));
  }
  return { offsets, ends };
}

/** The place of the value in text that is known to be valid. A container is indexed when it is first entered. */
export function placeOfJson(text: string, dialect: Dialect): Place {
  const tokens = new JsonTokens(text, dialect);
  const { offsets, ends } = outlineOf(tokens);
  const indexed = new Map<number, number[] | Map<string, number>>();

  function membersOf(container: number, isHash: boolean): number[] | Map<string, number> {
    const members: number[] = [];
    const step = isHash ? 1 : 0;
    const end = ends[container] ?? 0;
    for (let member = container + 1 + step; member < end; member = (ends[member] ?? end) + step) members.push(member);
    return isHash ? new Map(members.map((member) => [keyOf(member), member])) : members;
  }

  function keyOf(member: number): string {
    tokens.offset = offsets[member - 1] ?? 0;
    return tokens.key();
  }

  function placeAt(index: number, keyOffset?: number): Place {
    const offset = offsets[index] ?? 0;
    return {
      offset,
      keyOffset,
      child(step: string | number): Place | undefined {
        const members = indexed.get(index) ?? membersOf(index, text[offset] === "{");
        indexed.set(index, members);
        const member = Array.isArray(members) ? members[Number(step)] : members.get(String(step));
        if (member === undefined) return undefined;
        return placeAt(member, Array.isArray(members) ? undefined : offsets[member - 1]);
      },
    };
  }

  return placeAt(0);
}
