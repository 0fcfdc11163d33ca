import { isPlainObject } from "../../model/code/index.js";
import { brief, didYouMean, Place, SchemaError } from "../../model/errors/index.js";
import { coreBase, coreTypes, type RxType } from "./core-types.js";
import { Parameters } from "./parameters.js";
import type { Part } from "./site.js";

const deepest = 100;
const largest = 100_000;
const absoluteUri = /^[A-Za-z][\w+.-]*:/;

/** How many schemas a part comes to, and how deep they go, once its learned types are written out. */
interface Extent {
  size: number;
  depth: number;
}

/** Knows a set of prefixes and types, and reads the Rx schemas that use them. */
export class Reader {
  readonly #sortKeys: boolean;
  readonly #types = new Map<string, RxType | { readonly learned: Part }>();
  readonly #prefixes = new Map([
    ["", coreBase],
    [".rx", "tag:codesimply.com,2008:rx/"],
    [".meta", "tag:codesimply.com,2008:rx/meta/"],
  ]);
  /** The extents of the schemas being read, outermost first. A plugin may read more from inside one. */
  readonly #open: Extent[] = [];
  static readonly #extents = new WeakMap<Part, Extent>();

  constructor({ noCoreTypes = false, sortKeys = false } = {}) {
    this.#sortKeys = sortKeys;
    if (!noCoreTypes) for (const [name, type] of Object.entries(coreTypes)) this.#types.set(coreBase + name, type);
  }

  addPrefix(name: unknown, base: unknown): void {
    if (typeof name !== "string" || name.includes("/"))
      throw new SchemaError(`A prefix is text without a slash, not ${brief(name)}.`);
    if (typeof base !== "string" || !absoluteUri.test(base))
      throw new SchemaError(`The prefix ${brief(name)} must stand for the start of a URI, not ${brief(base)}.`);
    const known = this.#prefixes.get(name) ?? base;
    if (known !== base) throw new SchemaError(`The prefix ${brief(name)} already stands for ${brief(known)}.`);
    this.#prefixes.set(name, base);
  }

  /** Adds the type called `name`, which `define` gives once the name is known to be free. */
  addType(name: unknown, define: (uri: string) => RxType | { readonly learned: Part }): void {
    const uri = this.#expand(name, new Place());
    if (this.#types.has(uri)) throw new SchemaError(`The type ${brief(name)} is already defined.`);
    this.#types.set(uri, define(uri));
  }

  /** Checks an Rx schema. Throws a `SchemaError` with the place in it. */
  read(schema: unknown, place = new Place()): Part {
    const extent = { size: 1, depth: 1 };
    const outer = this.#open.at(-1);
    this.#admit(extent, place);
    this.#open.push(extent);
    let part: Part;
    try {
      part = this.#readPart(schema, place);
    } finally {
      this.#open.pop();
    }
    const whole = Reader.#extents.get(part) ?? extent;
    Reader.#extents.set(part, whole);
    if (outer) Object.assign(outer, { size: outer.size + whole.size, depth: Math.max(outer.depth, whole.depth + 1) });
    this.#admit({ size: outer?.size ?? whole.size, depth: whole.depth }, place);
    return part;
  }

  #admit({ size, depth }: Extent, place: Place): void {
    if (this.#open.length + depth > deepest)
      throw new SchemaError(`The Rx schema is more than ${deepest} schemas deep, or contains itself.`);
    if (size > largest)
      throw new SchemaError("The Rx schema has more than 100,000 parts once its learned types are written out.", place);
  }

  #readPart(schema: unknown, place: Place): Part {
    if (typeof schema !== "string" && !isPlainObject(schema))
      throw new SchemaError(`An Rx schema is a type name or a hash with a "type", not ${brief(schema)}.`, place);
    const { type: name, ...given } = typeof schema === "string" ? { type: schema } : schema;
    if (name === undefined) throw new SchemaError('An Rx schema needs a "type", such as "//str".', place);
    const namePlace = typeof schema === "string" ? place : place.at("type");
    const uri = this.#expand(name, namePlace);
    const type = this.#types.get(uri);
    if (!type) throw new SchemaError(`Unknown type ${brief(name)}.${this.#hint(name as string)}`, namePlace);
    const parameters = new Parameters(name as string, given, place, (inner, at) => this.read(inner, at));
    const allowed = "learned" in type ? [] : type.parameters;
    if (allowed) parameters.allow(allowed);
    return "learned" in type ? type.learned : type.read(parameters, this.#sortKeys);
  }

  #expand(name: unknown, place: Place): string {
    if (typeof name === "string" && absoluteUri.test(name)) return name;
    const [, prefix, rest] = (typeof name === "string" && /^\/([^/]*)\/(.+)$/s.exec(name)) || [];
    if (prefix === undefined) {
      const hint = typeof name === "string" ? this.#hint(`//${name}`) : "";
      throw new SchemaError(`A type name is a URI or /prefix/name, not ${brief(name)}.${hint}`, place);
    }
    const base = this.#prefixes.get(prefix);
    if (base !== undefined) return base + rest;
    throw new SchemaError(`Unknown prefix ${brief(prefix)}.${didYouMean(prefix, this.#prefixes.keys())}`, place);
  }

  /** The shortest name of a type. */
  #shorten(uri: string): string {
    const names = [...this.#prefixes]
      .filter(([, base]) => uri.startsWith(base))
      .map(([prefix, base]) => `/${prefix}/${uri.slice(base.length)}`);
    return names.reduce((best, name) => (name.length < best.length ? name : best), uri);
  }

  #hint(name: string): string {
    const uris = [...this.#types.keys()];
    return didYouMean(name, name.startsWith("/") ? uris.map((uri) => this.#shorten(uri)) : uris);
  }
}
