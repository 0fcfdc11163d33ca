import type * as Yaml from "yaml";
import { duplicateKey, excerpt, Refusal } from "./input-error.js";
import { limits, tooDeep } from "./limits.js";
import { watchMemory } from "./memory.js";
import { checkNumber } from "./numbers.js";
import { hashItem, Item, listItem, plainItem } from "./yaml-items.js";

interface Anchor {
  readonly node: Yaml.ParsedNode;
  /** Absent while the node is being converted. */
  item?: Item;
  /** The length of the node's text with its aliases written out. */
  characters: number;
}

/** Whether a tag, in full or as it is written, is one of the core schema. */
export const isKnownTag = (tag: string): boolean =>
  /^(?:!|(?:!!|tag:yaml\.org,2002:)(?:str|int|float|bool|null|seq|map))$/.test(tag);

/**
 * Turns the documents of one YAML file into data. The library's own conversion rounds numbers and stringifies keys
 * silently, and takes quadratic time to find anchors and duplicate keys.
 */
export class YamlConverter {
  readonly #anchors = new Map<string, Anchor>();
  readonly #step = watchMemory();
  #aliasCharacters = 0;

  constructor(private readonly yaml: typeof Yaml) {}

  convert(contents: Yaml.ParsedNode): Item {
    this.#anchors.clear();
    return this.#item(contents, 0);
  }

  #item(node: Yaml.ParsedNode, depth: number): Item {
    this.#step();
    if (this.yaml.isAlias(node)) return this.#alias(node, depth);
    const anchor: Anchor = { node, characters: node.range[1] - node.range[0] };
    if (node.anchor) this.#anchors.set(node.anchor, anchor);
    const before = this.#aliasCharacters;
    if (this.yaml.isScalar(node)) anchor.item = this.#scalar(node);
    else if (depth === limits.yamlDepth) throw tooDeep(limits.yamlDepth, node.range[0]);
    else anchor.item = this.yaml.isMap(node) ? this.#hash(node, depth + 1) : this.#array(node, depth + 1);
    anchor.characters += this.#aliasCharacters - before;
    return anchor.item;
  }

  #scalar({ value, source, tag, type, range: [offset] }: Yaml.Scalar.Parsed): Item {
    if (tag && type === "PLAIN" && !isKnownTag(tag)) return plainItem(source, offset);
    if (typeof value === "number" && /\d/.test(source)) checkNumber(source, value, offset);
    return new Item(value, offset);
  }

  /** Finds the anchor of an alias, and counts it against the limit. */
  #expand({ source, range: [offset] }: Yaml.Alias.Parsed): Anchor {
    const anchor = this.#anchors.get(source);
    if (anchor === undefined) throw new Refusal(`No anchor &${excerpt(source)} comes before this alias`, offset);
    this.#aliasCharacters += anchor.characters;
    if (this.#aliasCharacters <= limits.aliasCharacters) return anchor;
    const limit = limits.aliasCharacters.toLocaleString("en");
    throw new Refusal(`Aliases expand to more than the limit of ${limit} characters`, offset);
  }

  #alias(alias: Yaml.Alias.Parsed, depth: number): Item {
    const [offset] = alias.range;
    const anchor = this.#expand(alias);
    // An anchor on a key has only been read as text so far.
    const item = anchor.item ?? (this.yaml.isScalar(anchor.node) ? this.#scalar(anchor.node) : undefined);
    if (item === undefined) throw new Refusal("This alias is inside the value that it refers to", offset);
    if (depth + item.height > limits.yamlDepth) throw tooDeep(limits.yamlDepth, offset);
    return new Item(item.value, offset, item.height, item.members, item.literalOffset);
  }

  #array(node: Yaml.YAMLSeq.Parsed, depth: number): Item {
    const items = node.items.map((item) => this.#item(item, depth));
    return listItem(items, node.range[0]);
  }

  /** A key is the text that was written, so that `1.10` and `010` stay what they are. */
  #key(node: Yaml.ParsedNode): string {
    const key = this.yaml.isAlias(node) ? this.#expand(node).node : node;
    if (!this.yaml.isScalar(key)) throw new Refusal("A key must be text, not a list or a hash", node.range[0]);
    if (node.anchor) this.#anchors.set(node.anchor, { node, characters: key.source.length });
    return key.source;
  }

  #hash(node: Yaml.YAMLMap.Parsed, depth: number): Item {
    const members = new Map<string, Item>();
    const written = new Set<string>();
    let merged = false;
    for (const pair of node.items) {
      const key = this.#key(pair.key);
      const [keyOffset] = pair.key.range;
      const isMerge = key === "<<" && this.yaml.isScalar(pair.key) && pair.key.type === "PLAIN" && !pair.key.tag;
      if (isMerge ? merged : written.has(key)) throw duplicateKey(key, keyOffset);
      const item = pair.value ? this.#item(pair.value, depth) : new Item(null, keyOffset);
      item.keyOffset = keyOffset;
      if (isMerge) {
        merged = true;
        merge(members, item);
      } else {
        written.add(key);
        members.set(key, item);
      }
    }
    return hashItem(members, node.range[0]);
  }
}

/** Adds the keys of a hash, or of a list of hashes, that are not there yet. */
function merge(members: Map<string, Item>, from: Item): void {
  for (const source of Array.isArray(from.value) ? (from.members?.values() ?? []) : [from]) {
    if (!(source.members instanceof Map)) {
      throw new Refusal("Only a hash, or a list of hashes, can be merged with <<", source.offset);
    }
    for (const [key, member] of source.members) if (!members.has(key)) members.set(key, member);
  }
}
