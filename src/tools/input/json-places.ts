import type { Place } from "./document.js";
import { type Dialect, JsonTokens } from "./json-tokens.js";
import { Offsets } from "./offsets.js";

/** The keys and values of a text in the order they are written, as two flat lists, which keeps large files cheap. */
interface Outline {
  readonly offsets: Offsets;
  /** For each, the index of the first one that is not inside it. */
  readonly ends: Offsets;
}

/** Gives the index in the outline of a container's member. */
type Finder = (step: string | number) => number | undefined;

/** A container with fewer keys and values inside it is quick to index again, so its index is not kept. */
const worthKeeping = 64;

function outlineOf(tokens: JsonTokens): Outline {
  const offsets = new Offsets();
  const ends = new Offsets();
  const open: number[] = [];
  let previous = "";
  for (let next = tokens.peek(); next !== ""; previous = next, next = tokens.peek()) {
    const start = tokens.offset;
    if ("{[]},:".includes(next)) tokens.offset++;
    else if (previous !== ":" && tokens.text[offsets.get(open.at(-1) ?? 0)] === "{" && open.length > 0) tokens.key();
    else tokens.scalar();

    if (next === "{" || next === "[") open.push(offsets.length);
    if (next === "}" || next === "]") ends.set(open.pop() ?? 0, offsets.length);
    else if (next !== "," && next !== ":") {
      offsets.push(start);
      ends.push(offsets.length);
    }
  }
  return { offsets, ends };
}

/** Finds members by key in a table outside the heap. A `Map` of millions of keys would not fit beside the data. */
function finderByKey(members: Offsets, keyOf: (member: number) => string): Finder {
  const table = new Uint32Array(members.length * 2 + 1);
  function slotOf(key: string): number {
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
    let slot = (hash >>> 0) % table.length;
    while (table[slot] && keyOf(table[slot] ?? 0) !== key) slot = (slot + 1) % table.length;
    return slot;
  }
  for (let index = 0; index < members.length; index++) table[slotOf(keyOf(members.get(index)))] = members.get(index);
  return (step) => table[slotOf(String(step))] || undefined;
}

/** The place of the value in text that is known to be valid. A container is indexed when it is first entered. */
export function placeOfJson(text: string, dialect: Dialect): Place {
  const tokens = new JsonTokens(text, dialect);
  const { offsets, ends } = outlineOf(tokens);
  const finders = new Map<number, Finder>();

  function finderOf(container: number, isHash: boolean): Finder {
    const members = new Offsets();
    const keys = isHash ? 1 : 0;
    const end = ends.get(container);
    for (let member = container + 1 + keys; member < end; member = ends.get(member) + keys) members.push(member);
    const finder: Finder = isHash ? finderByKey(members, keyOf) : (step) => members.get(Number(step)) || undefined;
    if (end - container >= worthKeeping) finders.set(container, finder);
    return finder;
  }

  function keyOf(member: number): string {
    tokens.offset = offsets.get(member - 1);
    return tokens.key();
  }

  function placeAt(index: number, keyOffset?: number): Place {
    const offset = offsets.get(index);
    return {
      offset,
      keyOffset,
      child(step: string | number): Place | undefined {
        const isHash = text[offset] === "{";
        const member = (finders.get(index) ?? finderOf(index, isHash))(step);
        return member === undefined ? undefined : placeAt(member, isHash ? offsets.get(member - 1) : undefined);
      },
    };
  }

  return placeAt(0);
}
