import { formatPath, type Path } from "../../runtime/results/report.js";
import { quote } from "../code/index.js";

/** A place in what the user wrote, be that Sah or another language. */
export interface Location {
  readonly schemaName: string | undefined;
  readonly path: Path;
  readonly pointer: string;
  toString(): string;
}

/** Finds what a part of a translated schema was translated from. */
export type Locator = (path: Path) => Location;

/** The locators of schemas that an importer made, by their top lists. */
export const locators: WeakMap<object, Locator> = /* @__PURE__ */ new WeakMap();

/** A key as it is written in a JSON Pointer. */
export const pointerStep = (key: string | number): string => String(key).replaceAll("~", "~0").replaceAll("/", "~1");

/** Where something stands in a schema: a path from the schema being compiled, or from a named schema. */
export class Place {
  /** The named schema that the path starts from, if it does. */
  readonly schemaName: string | undefined;
  /** Whether that schema is in the catalogue, rather than the user's. */
  readonly builtIn: boolean;
  /** Set in a schema that was translated from another language. */
  readonly locator: Locator | undefined;
  readonly #parent: Place | undefined;
  readonly #key: string | number;

  constructor(
    schemaName?: string,
    builtIn = false,
    parent?: Place,
    key: string | number = "",
    locator = parent?.locator,
  ) {
    this.locator = locator;
    this.schemaName = schemaName;
    this.builtIn = builtIn;
    this.#parent = parent;
    this.#key = key;
  }

  /** The top of a schema. */
  static atTopOf(schema: unknown, name?: string, builtIn = false): Place {
    return new Place(name, builtIn, undefined, "", locators.get(schema as object));
  }

  /** The same place in what the user wrote. */
  get written(): Location {
    return this.locator?.(this.path) ?? this;
  }

  /** The place one step further in. */
  at(key: string | number): Place {
    return new Place(this.schemaName, this.builtIn, this, key);
  }

  get path(): Path {
    return this.#parent ? [...this.#parent.path, this.#key] : [];
  }

  /** As a reference with a JSON Pointer: `#/keys/age/min`, or `user#/keys/age/min` in a named schema. */
  get pointer(): string {
    if (!this.#parent) return `${this.schemaName ?? ""}#`;
    return `${this.#parent.pointer}/${pointerStep(this.#key)}`;
  }

  /** For people: `keys.age.min in schema "user"`. Empty at the top of an unnamed schema. */
  toString(): string {
    const owner = this.schemaName === undefined ? "" : `schema ${quote(this.schemaName)}`;
    return [formatPath(this.path), owner].filter(Boolean).join(" in ");
  }
}
