import { SchemaError } from "../../../model/errors/index.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import type { Dialect } from "./dialects.js";
import type { Library } from "./library.js";
import type { Resource, Spot } from "./spot.js";
import { resolveUri } from "./uris.js";

const mostScopes = 1000;

/** What the dynamic anchors mean on one way into the documents. Equal scopes are one object. */
export class Scope {
  readonly library: Library;
  readonly anchors: ReadonlyMap<string, Spot>;
  readonly #all: Map<string, Scope>;
  readonly #subschemas = new Map<Spot, Subschema>();

  constructor(library: Library, anchors = new Map<string, Spot>(), all = new Map<string, Scope>()) {
    this.library = library;
    this.anchors = anchors;
    this.#all = all;
  }

  /** The schema at a spot, entered from this scope. */
  enter(spot: Spot): Subschema {
    let known = this.#subschemas.get(spot);
    if (!known) {
      const scope = this.#within(this.library.read(spot));
      known = scope === this ? new Subschema(spot, this) : scope.enter(spot);
      this.#subschemas.set(spot, known);
    }
    return known;
  }

  #within(spot: Spot): Scope {
    const { dynamicAnchors } = spot.resource as Resource;
    if (dynamicAnchors.size === 0 || [...dynamicAnchors.keys()].every((name) => this.anchors.has(name))) return this;
    const anchors = new Map([...dynamicAnchors, ...this.anchors]);
    const key = JSON.stringify([...anchors.values()].map(({ pointer }) => pointer).sort());
    if (!this.#all.has(key)) this.#all.set(key, new Scope(this.library, anchors, this.#all));
    if (this.#all.size > mostScopes)
      throw new SchemaError(`The dynamic anchors combine in more than ${mostScopes} ways.`, spot);
    return this.#all.get(key) as Scope;
  }
}

/** A schema as one way into the documents sees it, so that each of its references has one target. */
export class Subschema {
  readonly spot: Spot;
  readonly keywords: Readonly<Hash>;
  readonly dialect: Dialect;
  readonly #scope: Scope;
  #targets: readonly Subschema[] | undefined;

  constructor(spot: Spot, scope: Scope) {
    this.spot = spot;
    this.keywords = spot.keywords ?? {};
    this.dialect = (spot.resource as Resource).dialect;
    this.#scope = scope;
  }

  /** The schema at another spot, reached from this one. */
  enter(spot: Spot): Subschema {
    return this.#scope.enter(spot);
  }

  /** The schema that is a keyword's value. */
  one(keyword: string): Subschema | undefined {
    return this.keywords[keyword] === undefined ? undefined : this.#scope.enter(this.spot.at(keyword));
  }

  /** The schemas in a keyword's list or object. Each one's spot has its key. */
  many(keyword: string): Subschema[] {
    if (this.keywords[keyword] === undefined) return [];
    const { members } = this.spot.at(keyword);
    return members.filter(({ value }) => !Array.isArray(value)).map((spot) => this.#scope.enter(spot));
  }

  /** The schemas that its references lead to. */
  get targets(): readonly Subschema[] {
    this.#targets ??= ["$ref", "$recursiveRef", "$dynamicRef"]
      .filter((keyword) => this.keywords[keyword] !== undefined)
      .map((keyword) => this.#target(keyword));
    return this.#targets;
  }

  /** The schemas that must all hold of the same value. */
  get conjuncts(): readonly Subschema[] {
    return [...this.targets, ...this.many("allOf")];
  }

  /** The schemas that must hold if the value has their spot's key. */
  get dependents(): readonly Subschema[] {
    return [...this.many("dependentSchemas"), ...this.many("dependencies")];
  }

  #target(keyword: string): Subschema {
    const [reference, resource] = [this.keywords[keyword] as string, this.spot.resource as Resource];
    const found = this.#scope.library.resolve(reference, this.spot.at(keyword), resource);
    if (keyword === "$ref") return this.#scope.enter(found);
    const [, name] = resolveUri(reference, resource.uri);
    const isDynamic = found.resource?.dynamicAnchors.get(name) === found;
    return this.#scope.enter((isDynamic && this.#scope.anchors.get(name)) || found);
  }
}
