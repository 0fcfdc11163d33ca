import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isTypeName, writtenPath } from "../../compiler/normalize/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import { isBuiltInType } from "../../vocabulary/data-types/index.js";
import { type Document, InputError, type Path } from "../input/index.js";
import type { Imported, ImportRequest } from "./json-schemas.js";
import type { JsonSchemaOptions } from "./options.js";
import { inlineName, isJsonSchema, noSuchSchema, openOperand, type SchemaFile } from "./schema-file.js";

/** A schema, and where it is written. */
interface Written {
  readonly schema: unknown;
  readonly source: string;
  readonly document: Document;
  /** From the top of the document to the schema. */
  readonly start: Path;
}

function hashOfNames(source: string, document: Document): Readonly<Record<string, unknown>> {
  const { value } = document;
  if (isPlainObject(value)) return value;
  throw new InputError(source, `Expected a hash of name to schema, not ${brief(value)}`, document.locate([]));
}

/** The name that is wanted of those in a file. It may be left out if there is only one. */
function choose(source: string, names: readonly string[], wanted: string | undefined): string {
  const name = wanted ?? (names.length === 1 ? names[0] : undefined);
  if (name !== undefined && names.includes(name.replace(/\*$/, ""))) return name;
  throw noSuchSchema(source, names, name);
}

/** Keys that give away a schema in another language, which would otherwise pass for a file of named schemas. */
function refuseForeign(hash: Readonly<Record<string, unknown>>, source: string, document: Document): void {
  const isRx = typeof hash.type === "string" && hash.type.startsWith("/");
  const isUnmarked =
    (hash.type === "object" && "properties" in hash) || "$ref" in hash || "$id" in hash || "$defs" in hash;
  if (!isRx && !isUnmarked) return;
  const reason = `This looks like ${isRx ? "an Rx schema, which needs --rx" : "JSON Schema, which needs --json-schema"}`;
  throw new InputError(source, reason, document.locate([]));
}

/** The schemas that a command line names. It remembers where each is written, to point at its faults. */
export class SchemaSources {
  readonly #named = new Map<string, Written>();
  #unnamed: Written | undefined;
  #imported: Imported | undefined;
  /** The absolute path of each file that a reference led to, or would have if it were there. */
  readonly referred: Set<string> = new Set();

  /** The translation, if the schemas are JSON Schema. */
  get imported(): Imported | undefined {
    return this.#imported;
  }

  /** The named schemas of all the files. */
  named(): [name: string, schema: unknown][] {
    return this.#imported ? [...this.#imported.schemas] : [...this.#named].map(([name, { schema }]) => [name, schema]);
  }

  /** Takes in a file that is a hash of name to schema. */
  addFile(file: SchemaFile): void {
    const { source, document } = file;
    if (isJsonSchema(file)) {
      const reason =
        'This is JSON Schema, which cannot be mixed with other schemas. "sahc import" translates it to Sah';
      throw new InputError(source, reason, document.locate([]));
    }
    this.#addNamed(source, document);
  }

  /** Takes in JSON Schema or OpenAPI files. The importer is loaded only now. */
  async addJsonSchemas(files: readonly SchemaFile[], request: ImportRequest): Promise<Imported> {
    const { importFiles } = await import("./json-schemas.js");
    this.#imported = importFiles(files, { ...request, paths: this.referred });
    return this.#imported;
  }

  #addNamed(source: string, document: Document): string[] {
    const value = hashOfNames(source, document);
    refuseForeign(value, source, document);
    for (const [name, schema] of Object.entries(value)) {
      const reason = this.#objectionTo(name, source);
      if (reason) throw new InputError(source, `${brief(name)} ${reason}`, document.locate([name], "key"));
      this.#named.set(name, { schema, source, document, start: [name] });
    }
    return Object.keys(value);
  }

  #objectionTo(name: string, source: string): string | undefined {
    if (isBuiltInType(name)) return "is a built-in type. Choose another name";
    if (!isTypeName(name)) return 'is not a name such as "user" or "shop::order_line"';
    const earlier = this.#named.get(name)?.source ?? source;
    return resolve(earlier) === resolve(source) ? undefined : `is already defined in ${earlier}`;
  }

  /** The schema that an operand stands for. A known name wins over a file that is called the same. */
  async read(operand: string, knownNames: readonly string[], options: JsonSchemaOptions): Promise<unknown> {
    const word = operand.replace(/\*$/, "");
    const isKnown = isBuiltInType(word) || this.#named.has(word) || knownNames.includes(word);
    if (!options.jsonSchema && (isKnown || (isTypeName(word) && !existsSync(operand)))) return operand;
    const file = openOperand(operand);
    if (options.jsonSchema || isJsonSchema(file)) {
      if (this.#named.size > 0) throw new InputError(file.source, "JSON Schema cannot use --schemas. It takes --refs");
      return (await this.addJsonSchemas([file], { ...options, wanted: "one" })).entries[0]?.[1];
    }
    const { source, document, name } = file;
    if (source === inlineName && isPlainObject(document.value)) {
      refuseForeign(document.value, source, document);
      throw new InputError(source, 'A schema is a name or a list, such as ["hash", {keys: {name: "str"}}], not a hash');
    }
    if (isPlainObject(document.value) || name !== undefined)
      return choose(source, this.#addNamed(source, document), name);
    this.#unnamed = { schema: document.value, source, document, start: [] };
    return document.value;
  }

  /** The Rx schema that an operand stands for. Its types look like paths, as in `//int`. */
  readRx(operand: string): unknown {
    if (/^\/\/\w+$/.test(operand)) return operand;
    const { source, document, name } = openOperand(operand);
    const hash = name === undefined ? undefined : hashOfNames(source, document);
    const start = hash ? [choose(source, Object.keys(hash), name)] : [];
    this.#unnamed = { schema: hash ? hash[String(start[0])] : document.value, source, document, start };
    return this.#unnamed.schema;
  }

  /** Runs `work`. A `SchemaError` about a schema that was read here becomes an `InputError` at its place. */
  placing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (this.#imported) throw this.#imported.placed(error);
      if (!(error instanceof SchemaError)) throw error;
      const written = error.schemaName === undefined ? this.#unnamed : this.#named.get(error.schemaName);
      // A fault with no place at all may be that of a flag.
      if (!written || (written === this.#unnamed && error.path.length === 0)) throw error;
      const { schema, source, document, start } = written;
      const position = document.locate([...start, ...writtenPath(schema, error.path)], "key");
      throw new InputError(source, error.message, position);
    }
  }
}
