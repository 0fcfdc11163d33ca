import { isPlainObject, quote } from "../../../model/code/index.js";
import { atPlace, brief, SchemaError } from "../../../model/errors/index.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import type { Dialect, Draft } from "./dialects.js";
import { declaredDialect, dialectOf, isSince, publishedDraft } from "./dialects.js";
import { isSchemaValue, keywordsOf } from "./keywords.js";
import type { Sources } from "./shelf.js";
import { shelfOf } from "./shelf.js";
import type { Resource } from "./spot.js";
import { Spot } from "./spot.js";
import { keysOfPointer, resolveUri, shownUri, unknownBase } from "./uris.js";

/** How documents are read. */
export interface LibraryOptions extends Sources {
  /** For a document that does not name its draft. */
  readonly draft?: Draft | undefined;
  /** Where the main document was found. */
  readonly uri?: string | undefined;
  /** What another document is called in errors. Default: its URI. */
  readonly nameOf?: ((uri: string) => string) | undefined;
}

const deepest = 400;
const mostSchemas = 1_000_000;
/** Their values are data, in which an id means nothing. */
const dataKeywords = new Set(["const", "enum", "default", "examples", "example"]);

/** The version of OpenAPI that a document is written in, if it is no schema. */
export function openApiVersion(document: unknown): string | undefined {
  const version = isPlainObject(document) ? document.openapi : undefined;
  return typeof version === "string" || typeof version === "number" ? String(version) : undefined;
}

/** The documents of one import. It checks each schema's keywords, and knows what references lead to. */
export class Library {
  /** The top of the main document. */
  readonly top: Spot;
  readonly #options: LibraryOptions;
  readonly #find: (uri: string) => unknown;
  readonly #resources = new Map<string, Resource>();
  /** Documents that have not been searched for ids under unknown keywords. */
  readonly #unsearched: Spot[] = [];
  readonly #strays = new Map<string, Spot>();
  #count = 0;

  constructor(document: unknown, options: LibraryOptions) {
    const [uri] = resolveUri(options.uri ?? "", unknownBase);
    this.#options = options;
    this.#find = shelfOf(options, uri);
    this.top = this.#open(new Spot(document), uri, dialectOf(options.draft ?? "draft-2020-12")).top;
  }

  /** Reads a spot as a schema, with all the schemas in it. */
  read(spot: Spot): Spot {
    let owner = spot;
    while (!owner.resource) owner = owner.parent as Spot;
    if (owner !== spot) this.#read(spot, owner.resource);
    return spot;
  }

  /** The schema that the reference at `from` leads to. */
  resolve(reference: string, from: Spot, base: Resource): Spot {
    const [uri, fragment] = resolveUri(reference, base.uri);
    const resource = uri === base.uri ? base : this.#resource(uri, base.dialect);
    if (!resource) {
      const advice = "Nothing is fetched: give that document in the option refs.";
      throw new SchemaError(`The reference leads to the unknown document ${quote(shownUri(uri))}. ${advice}`, from);
    }
    const found = this.#within(resource, fragment);
    if (!found) throw new SchemaError(`The reference ${quote(reference)} leads nowhere.`, from);
    return this.read(found);
  }

  #within(resource: Resource, fragment: string): Spot | undefined {
    if (fragment !== "" && !fragment.startsWith("/"))
      return resource.anchors.get(fragment) ?? this.#stray(`${resource.uri}#${fragment}`);
    // Many documents give their parts ids, and still point from the top of the file.
    for (let start: Spot | undefined = resource.top; start; start = start.parent) {
      if (start.resource?.top !== start) continue;
      const found = keysOfPointer(fragment).reduce((spot, key) => spot.at(key), start);
      if (found.value !== undefined) return found;
    }
    return undefined;
  }

  #resource(uri: string, dialect: Dialect): Resource | undefined {
    const known = this.#resources.get(uri);
    if (known) return known;
    const document = this.#find(uri);
    if (document !== undefined)
      return this.#open(new Spot(document, this.#options.nameOf?.(uri) ?? shownUri(uri)), uri, dialect);
    const stray = this.#stray(`${uri}#`);
    return stray && { ...(this.read(stray).resource as Resource), uri, top: stray };
  }

  /** Finds an id where the draft sees none: under an unknown keyword, or spelt as in another draft. */
  #stray(name: string): Spot | undefined {
    const search = (spot: Spot, base: string): void => {
      if (typeof spot.value !== "object" || spot.value === null) return;
      this.#admit(spot);
      const { $id, id, $anchor } = spot.value as Hash;
      const [own, inner] = [$id ?? id, spot.resource?.uri ?? base];
      for (const written of [own, typeof $anchor === "string" && `#${$anchor}`])
        if (typeof written === "string") this.#strays.set(resolveUri(written, base).join("#"), spot);
      for (const member of spot.members) if (!dataKeywords.has(member.key as string)) search(member, inner);
    };
    for (const top of this.#unsearched.splice(0)) search(top, (top.resource as Resource).uri);
    return this.#strays.get(name);
  }

  #open(top: Spot, uri: string, fallback: Dialect): Resource {
    const version = openApiVersion(top.value);
    if (version !== undefined && !/^3(?:\.[0-2]\b|$)/.test(version))
      throw new SchemaError(`OpenAPI ${brief(version)} is not supported. Versions 3.0 to 3.2 are.`, top.at("openapi"));
    const implied =
      version === undefined ? fallback : dialectOf(/^3(?:\.0|$)/.test(version) ? "openapi-3.0" : "draft-2020-12");
    const dialect = this.#dialect(top.at(version === undefined ? "$schema" : "jsonSchemaDialect"), implied);
    const resource: Resource = { uri, top, dialect, anchors: new Map(), dynamicAnchors: new Map() };
    this.#resources.set(uri, resource);
    this.#unsearched.push(top);
    // A file of parts may be a list.
    if (Array.isArray(top.value) && top.schemaName !== undefined) top.resource = resource;
    else this.#read(top, resource);
    if (version !== undefined) for (const component of top.at("components").at("schemas").members) this.read(component);
    this.#resources.set(uri, top.resource as Resource);
    return top.resource as Resource;
  }

  #dialect(named: Spot, fallback: Dialect): Dialect {
    const { value } = named;
    if (value === undefined) return fallback;
    if (typeof value !== "string")
      throw new SchemaError(`Expected the URI of a meta-schema, not ${brief(value)}.`, named);
    const draft = publishedDraft(value);
    if (draft) return draft === fallback.draft && fallback.without.length === 0 ? fallback : dialectOf(draft);
    const meta = this.#find(resolveUri(value, unknownBase)[0]);
    if (isPlainObject(meta)) {
      const own = publishedDraft(String(meta.$schema)) ?? fallback.draft;
      const { $vocabulary } = meta;
      return isPlainObject($vocabulary) ? atPlace(named, () => declaredDialect(own, $vocabulary)) : dialectOf(own);
    }
    if (this.#options.draft !== undefined || named.depth > 1) return fallback;
    const advice = "Give it in the option refs, or name a draft with the option draft.";
    throw new SchemaError(`The meta-schema ${quote(value)} is unknown. ${advice}`, named);
  }

  #admit(spot: Spot): void {
    if (spot.depth > deepest)
      throw new SchemaError(
        `The document is nested more than ${deepest} levels deep. If it contains itself, use "$ref".`,
      );
    if (++this.#count > mostSchemas) throw new SchemaError("The documents hold more than a million schemas.");
  }

  #read(spot: Spot, outer: Resource): void {
    if (spot.resource) return;
    const { value } = spot;
    if (!isSchemaValue(value))
      throw new SchemaError(`A schema is an object, true or false, not ${brief(value)}.`, spot);
    this.#admit(spot);
    const written = typeof value === "boolean" ? {} : (value as Hash);
    const isEmbedded = spot.parent && written.$schema !== undefined && typeof (written.$id ?? written.id) === "string";
    const dialect = isEmbedded ? this.#dialect(spot.at("$schema"), outer.dialect) : outer.dialect;
    const table = keywordsOf(dialect);
    // In the older drafts a reference stands for the whole schema. A file keeps its id all the same.
    const isOnlyReference = typeof written.$ref === "string" && !isSince(dialect, "draft-2019-09");
    const keywords: Hash = {};
    const inner: Spot[] = [];
    for (const name of Object.keys(written)) {
      const [keyword, given] = [table.get(name), written[name]];
      if (!keyword || given === undefined) continue;
      if (isOnlyReference && name !== "$ref" && name !== "definitions" && (spot.parent || !/^\$?id$/.test(name)))
        continue;
      if (!keyword.fits(given))
        throw new SchemaError(`${quote(name)} must be ${keyword.expected}, not ${brief(given)}.`, spot.at(name));
      keywords[name] = given;
      if (keyword.holds === undefined) continue;
      if (keyword.holds !== "members" && !Array.isArray(given)) inner.push(spot.at(name));
      else
        for (const one of spot.at(name).members)
          if (name !== "dependencies" || !Array.isArray(one.value)) inner.push(one);
    }
    spot.keywords = keywords;
    spot.resource = this.#identify(spot, keywords, outer, dialect);
    for (const one of inner) this.#read(one, spot.resource);
  }

  /** The resource that a schema is in, which then knows its anchors. */
  #identify(spot: Spot, keywords: Hash, outer: Resource, dialect: Dialect): Resource {
    const id = (keywords.$id ?? keywords.id) as string | undefined;
    let resource = outer;
    const name = (anchor: unknown): void => {
      if (anchor && !resource.anchors.has(anchor as string)) resource.anchors.set(anchor as string, spot);
    };
    if (id !== undefined) {
      const [uri, fragment] = resolveUri(id, outer.uri);
      if (uri !== outer.uri) resource = { uri, top: spot, dialect, anchors: new Map(), dynamicAnchors: new Map() };
      if (!this.#resources.has(uri)) this.#resources.set(uri, resource);
      name(fragment);
    }
    name(keywords.$anchor);
    name(keywords.$dynamicAnchor);
    if (keywords.$dynamicAnchor) resource.dynamicAnchors.set(keywords.$dynamicAnchor as string, spot);
    if (keywords.$recursiveAnchor && resource.top === spot) resource.dynamicAnchors.set("", spot);
    return resource;
  }
}
