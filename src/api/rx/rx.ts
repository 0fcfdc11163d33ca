import { Reader } from "../../importers/rx/reader.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import { flagOption, type OptionReaders, readOptions } from "../../model/options/index.js";
import { pluginType, type TypeBundle, type TypePlugin } from "./plugins.js";
import { type RxSchema, schemaOf } from "./schema.js";

/** The options of `new Rx`. */
export interface RxOptions {
  /** With `{ shop: "tag:example.com,2026:shop/" }`, `/shop/order` names a type. */
  readonly prefix?: Readonly<Record<string, string>> | undefined;
  /** Types, and bundles of them, to register. */
  readonly typePlugins?: readonly (TypePlugin | TypeBundle)[] | undefined;
  /** Starts without `//str` and the other core types. Default `false`. */
  readonly noCoreTypes?: boolean | undefined;
  /** Lists the failures of a `//rec` or `//map` by key, not in the order of the schema or the data. Default `false`. */
  readonly sortKeys?: boolean | undefined;
}

const readers: OptionReaders<RxOptions> = {
  prefix: {
    expected: "a hash of prefix to URI",
    read: (value) => (isPlainObject(value) ? (value as Record<string, string>) : undefined),
  },
  typePlugins: { expected: "a list of types and bundles", read: (value) => (Array.isArray(value) ? value : undefined) },
  noCoreTypes: flagOption,
  sortKeys: flagOption,
};

/** A set of Rx types and prefixes, which compiles the schemas that use them. Whatever it refuses is a `SchemaError`. */
export class Rx {
  readonly #reader: Reader;
  readonly #sortKeys: boolean;
  readonly #registered = new Set<unknown>();

  constructor(options?: RxOptions) {
    const { prefix, typePlugins = [], noCoreTypes = false, sortKeys = false } = readOptions(options, readers);
    this.#reader = new Reader({ noCoreTypes, sortKeys });
    this.#sortKeys = sortKeys;
    this.registerTypePlugin({ prefix, typePlugins });
  }

  /** Compiles a schema: a type's name, or a hash with a `type` and that type's parameters. */
  makeSchema(schema: unknown): RxSchema {
    return schemaOf(this.#reader.read(schema), this.#sortKeys);
  }

  /** Defines the type `uri` as a schema made of types that are already known. */
  learnType(uri: string, schema: unknown): void {
    this.#reader.addType(uri, () => ({ learned: this.#reader.read(schema, new Place(uri)) }));
  }

  /** Lets `/name/rest` stand for `base` followed by `rest`. */
  addPrefix(name: string, base: string): void {
    this.#reader.addPrefix(name, base);
  }

  /** Adds a type, or a bundle's prefixes and all its types. One that is already registered is passed over. */
  registerTypePlugin(plugin: TypePlugin | TypeBundle): void {
    if (this.#registered.has(plugin)) return;
    const { typeUri, newChecker, typePlugins, prefix }: Partial<TypePlugin & TypeBundle> = plugin ?? {};
    if (typeof newChecker === "function") {
      this.#reader.addType(typeUri, () => pluginType(plugin as TypePlugin, this));
      this.#registered.add(plugin);
      return;
    }
    if (typePlugins === undefined) {
      const expected = 'a type, with "typeUri" and "newChecker", or a bundle, with "typePlugins"';
      throw new SchemaError(`Expected ${expected}, not ${brief(plugin)}.`);
    }
    readOptions({ typePlugins, prefix }, readers);
    // Noted first, so that a bundle may hold itself.
    this.#registered.add(plugin);
    try {
      for (const [name, base] of Object.entries(prefix ?? {})) this.addPrefix(name, base);
      for (const member of typePlugins) this.registerTypePlugin(member);
    } catch (error) {
      this.#registered.delete(plugin);
      throw error;
    }
  }
}
