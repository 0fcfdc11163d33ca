import type { AST } from "toml-eslint-parser";
import { type Place, setKey } from "./document.js";
import { limits, tooDeep } from "./limits.js";
import { checkNumber } from "./numbers.js";

type Key = AST.TOMLBare | AST.TOMLQuoted;

/** For the key `1000`, V8 makes room for a thousand elements, unless the key starts out as an unusual property. */
function setSparsely(table: Record<string, unknown>, key: string, value: unknown): void {
  if (/^\d+$/.test(key)) Object.defineProperty(table, key, { configurable: true });
  setKey(table, key, value);
}

/** A value and where it is written. A table grows as later lines add to it. */
export class TomlPlace implements Place {
  #children: Map<string, TomlPlace> | undefined;

  constructor(
    readonly value: unknown,
    readonly depth: number,
    public offset: number,
    public keyOffset?: number,
  ) {
    if (typeof value === "object" && depth > limits.tomlDepth) throw tooDeep(limits.tomlDepth, offset);
  }

  child(step: string | number): TomlPlace | undefined {
    return this.#children?.get(String(step));
  }

  /** Puts a value into this table or array, and gives its place. */
  add(step: string | number, value: unknown, offset: number, keyOffset?: number): TomlPlace {
    const place = new TomlPlace(value, this.depth + 1, offset, keyOffset);
    if (Array.isArray(this.value)) this.value.push(value);
    else setSparsely(this.value as Record<string, unknown>, String(step), value);
    this.#children ??= new Map();
    this.#children.set(String(step), place);
    return place;
  }
}

const nameOf = (key: Key): string => (key.type === "TOMLBare" ? key.name : key.value);

/** Spells a date or time as RFC 3339 does. TOML also allows a space for `T`, lower case, and no seconds. */
const inRfc3339 = (written: string): string =>
  written
    .toUpperCase()
    .replace(" ", "T")
    .replace(/(?<=(?:^|T)\d\d:\d\d)(?!:)/, ":00");

function scalarOf(node: AST.TOMLValue): unknown {
  switch (node.kind) {
    case "string":
    case "boolean":
      return node.value;
    case "integer": {
      const value = Number(node.bigint);
      checkNumber(String(node.bigint), value, node.range[0]);
      return value;
    }
    case "float":
      if (!/inf|nan/.test(node.number)) checkNumber(node.number, node.value, node.range[0]);
      return node.value;
    default:
      // The library's `Date` would put a local time in this machine's zone, and drop what is below a millisecond.
      return inRfc3339(node.datetime);
  }
}

function addValue(parent: TomlPlace, step: string | number, node: AST.TOMLContentNode, keyOffset?: number): void {
  const add = (value: unknown): TomlPlace => parent.add(step, value, node.range[0], keyOffset);
  if (node.type === "TOMLValue") {
    add(scalarOf(node));
  } else if (node.type === "TOMLArray") {
    const array = add([]);
    for (const [index, element] of node.elements.entries()) addValue(array, index, element);
  } else {
    const table = add({});
    for (const pair of node.body) addPair(table, pair);
  }
}

/** Follows all but the last part of a dotted key, making the tables on the way. An array stands for its last table. */
function parentOf(start: TomlPlace, { keys }: AST.TOMLKey): [parent: TomlPlace, last: Key] {
  let table = start;
  for (const key of keys.slice(0, -1)) {
    table = table.child(nameOf(key)) ?? table.add(nameOf(key), {}, key.range[0]);
    if (Array.isArray(table.value)) table = table.child(table.value.length - 1) as TomlPlace;
  }
  return [table, keys.at(-1) as Key];
}

function addPair(table: TomlPlace, pair: AST.TOMLKeyValue): void {
  const [parent, key] = parentOf(table, pair.key);
  addValue(parent, nameOf(key), pair.value, key.range[0]);
}

/** The table that a `[header]` or `[[header]]` opens. */
function openTable(root: TomlPlace, header: AST.TOMLTable): TomlPlace {
  const [parent, key] = parentOf(root, header.key);
  const [offset] = header.range;
  const isArray = header.kind === "array";
  const place = parent.child(nameOf(key)) ?? parent.add(nameOf(key), isArray ? [] : {}, offset, key.range[0]);
  if (Array.isArray(place.value)) return place.add(place.value.length, {}, offset);
  // An earlier header may have made it in passing, but this is where it is defined.
  place.offset = offset;
  place.keyOffset = key.range[0];
  return place;
}

/** The value of a parsed file, in which the library has found no key defined twice. It keeps no part of the tree. */
export function convertToml({ body: [top] }: AST.TOMLProgram): TomlPlace {
  const root = new TomlPlace({}, 1, top.range[0]);
  for (const item of top.body) {
    if (item.type === "TOMLKeyValue") {
      addPair(root, item);
    } else {
      const table = openTable(root, item);
      for (const pair of item.body) addPair(table, pair);
    }
  }
  return root;
}
