import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A real JSON Schema with real documents, all valid. */
export interface CorpusEntry {
  readonly name: string;
  readonly schema: Record<string, unknown>;
  /** Each as JSON text. */
  readonly lines: readonly string[];
}

/** The folders of a corpus that hold a `schema.json` and an `instances.jsonl`. */
export const corpusNames = (corpus: string): string[] =>
  readdirSync(corpus)
    .filter((name) => existsSync(join(corpus, name, "instances.jsonl")))
    .sort();

/** Reads one folder of a corpus. */
export function readCorpusEntry(corpus: string, name: string): CorpusEntry {
  const read = (file: string): string => readFileSync(join(corpus, name, file), "utf8");
  return {
    name,
    schema: JSON.parse(read("schema.json")),
    lines: read("instances.jsonl")
      .split("\n")
      .filter((line) => line.trim()),
  };
}

const strangers: readonly unknown[] = [
  null,
  true,
  false,
  0,
  -1,
  1.5,
  1e6,
  "",
  "spoilt ?",
  "1",
  [],
  [null],
  ["a", "a"],
  {},
  { stray: 1 },
];

/** A document with one change, the same for the same seed: a member replaced, removed, repeated, moved or added. */
export function spoil(line: string, seed: number): unknown {
  let state = seed;
  const pick = <Item>(items: readonly Item[]): Item => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
    return items[(state >>> 8) % items.length] as Item;
  };
  const top = [JSON.parse(line)];
  const slots: [owner: Record<string, unknown>, key: string][] = [[top as never, "0"]];
  for (const [owner, key] of slots) {
    const value = owner[key] as Record<string, unknown>;
    if (typeof value === "object" && value !== null) for (const inner of Object.keys(value)) slots.push([value, inner]);
  }
  pick(slots);
  const [[owner, key], [otherOwner, otherKey]] = [pick(slots), pick(slots)];
  const [stranger, other] = structuredClone([pick(strangers), otherOwner[otherKey]]);
  const changes: (() => unknown)[] = [
    () => Reflect.set(owner, key, stranger),
    () => Reflect.set(owner, key, other),
    () => (Array.isArray(owner) ? owner.splice(Number(key), 1) : delete owner[key]),
    () =>
      Array.isArray(owner) ? owner.push(structuredClone(owner[Number(key)])) : Reflect.set(owner, "stray", stranger),
    () => (Array.isArray(owner) ? owner.push(stranger) : Reflect.set(owner, otherKey, other)),
  ];
  pick(changes)();
  return top[0] ?? null;
}
