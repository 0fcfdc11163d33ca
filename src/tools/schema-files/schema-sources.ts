import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isTypeName } from "../../compiler/normalize/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, didYouMean, SchemaError } from "../../model/errors/index.js";
import { isBuiltInType } from "../../vocabulary/data-types/index.js";
import { CommandError } from "../command/toolkit/terminal.js";
import { type Document, InputError, type Path, readOne } from "../input/index.js";
import { writtenPath } from "./written-path.js";

/** A schema, and where it is written. */
interface Written {
  readonly schema: unknown;
  readonly source: string;
  readonly document: Document;
  /** From the top of the document to the schema. */
  readonly start: Path;
}

const inlineName = "<schema>";
const mostNamesShown = 10;

/** Splits `FILE#NAME`, unless a file is called just that. */
function splitOperand(operand: string): [file: string, name: string | undefined] {
  const mark = operand.lastIndexOf("#");
  return mark <= 0 || existsSync(operand) ? [operand, undefined] : [operand.slice(0, mark), operand.slice(mark + 1)];
}

/** Reads the JSON5 text or the file that an operand is. */
function openOperand(operand: string): { source: string; document: Document; name: string | undefined } {
  if (operand.trim() === "") throw new CommandError("SCHEMA is empty.");
  const [file, name] = splitOperand(operand);
  if (!/^\s*[[{"']/.test(operand) || existsSync(file)) return { source: file, document: readOne({ file }), name };
  return { source: inlineName, document: readOne({ text: operand, name: inlineName }), name: undefined };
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
  const shown = names.slice(0, mostNamesShown).join(", ") + (names.length > mostNamesShown ? ", …" : "");
  if (names.length === 0) throw new InputError(source, "Holds no schema");
  if (name !== undefined) {
    throw new InputError(source, `Has no schema ${brief(name)}.${didYouMean(name, names) || ` It has ${shown}`}`);
  }
  throw new InputError(source, `Holds several schemas (${shown}). Choose one, as in ${source}#${names[0]}`);
}

/** Keys that give away a schema in another language, which would otherwise pass for a file of named schemas. */
function refuseForeign(hash: Readonly<Record<string, unknown>>, source: string, document: Document): void {
  const isRx = typeof hash.type === "string" && hash.type.startsWith("/");
  const isJsonSchema = "$schema" in hash || (hash.type === "object" && "properties" in hash);
  if (!isRx && !isJsonSchema) return;
  const reason = isRx ? "This looks like an Rx schema, which needs --rx" : "This looks like JSON Schema, not Sah";
  throw new InputError(source, reason, document.locate([]));
}

/** The schemas that a command line names. It remembers where each is written, to point at its faults. */
export class SchemaSources {
  readonly #named = new Map<string, Written>();
  #unnamed: Written | undefined;

  /** The named schemas of all the files. */
  named(): [name: string, schema: unknown][] {
    return [...this.#named].map(([name, { schema }]) => [name, schema]);
  }

  /** Takes in a file that is a hash of name to schema. */
  addFile(file: string): void {
    this.#addNamed(file, readOne({ file }));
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
  read(operand: string, knownNames: readonly string[]): unknown {
    const word = operand.replace(/\*$/, "");
    const isKnown = isBuiltInType(word) || this.#named.has(word) || knownNames.includes(word);
    if (isKnown || (isTypeName(word) && !existsSync(operand))) return operand;
    const { source, document, name } = openOperand(operand);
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
