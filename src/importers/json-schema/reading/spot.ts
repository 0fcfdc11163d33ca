import { isPlainObject, quote } from "../../../model/code/index.js";
import type { Location } from "../../../model/errors/place.js";
import { pointerStep } from "../../../model/errors/place.js";
import type { Path } from "../../../runtime/results/report.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import type { Dialect } from "./dialects.js";

/** A schema with a URI of its own, and the names that it gives to its parts. */
export interface Resource {
  readonly uri: string;
  readonly top: Spot;
  readonly dialect: Dialect;
  readonly anchors: Map<string, Spot>;
  /** `$recursiveAnchor` is the one with no name. */
  readonly dynamicAnchors: Map<string, Spot>;
}

/** A value at its place in a document. There is one spot for each place. */
export class Spot implements Location {
  readonly value: unknown;
  readonly parent: Spot | undefined;
  readonly key: string | number;
  /** The name of its document, unless that is the main one. */
  readonly schemaName: string | undefined;
  readonly depth: number;
  /** Set once the value has been read as a schema. */
  resource: Resource | undefined;
  /** Those of its keywords that count in its dialect. */
  keywords: Readonly<Hash> | undefined;
  #children: Map<string, Spot> | undefined;

  constructor(value: unknown, schemaName?: string, parent?: Spot, key: string | number = "") {
    this.value = value;
    this.schemaName = schemaName;
    this.parent = parent;
    this.key = key;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The spot one step further in. Its value is `undefined` if there is none. */
  at(key: string | number): Spot {
    this.#children ??= new Map();
    const name = String(key);
    let child = this.#children.get(name);
    if (!child) {
      const { value } = this;
      const isThere = typeof value === "object" && value !== null && Object.hasOwn(value, name);
      const step = isThere && Array.isArray(value) ? Number(key) : key;
      child = new Spot(isThere ? (value as Hash)[step] : undefined, this.schemaName, this, step);
      this.#children.set(name, child);
    }
    return child;
  }

  /** The spots of its members, if it is a list or an object. */
  get members(): Spot[] {
    const { value } = this;
    if (Array.isArray(value)) return Array.from(value, (_, index) => this.at(index));
    return isPlainObject(value)
      ? Object.keys(value).flatMap((key) => (value[key] === undefined ? [] : this.at(key)))
      : [];
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** As a reference: `#/properties/age`, after the document's name unless it is the main one. */
  get pointer(): string {
    return this.parent ? `${this.parent.pointer}/${pointerStep(this.key)}` : `${this.schemaName ?? ""}#`;
  }

  toString(): string {
    return quote(this.pointer).slice(1, -1);
  }
}
