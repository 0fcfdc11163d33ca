import { statSync } from "node:fs";
import { dirname, isAbsolute, posix, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolveUri } from "../../importers/json-schema/reading/uris.js";
import { isPlainObject, quote } from "../../model/code/index.js";
import { SchemaError } from "../../model/errors/index.js";
import { InputError, readOne } from "../input/index.js";
import type { SchemaFile } from "./schema-file.js";

/** The URI of a file. */
export const uriOf = (file: string): string => pathToFileURL(file).href;

/** The path of a `file:` URI, unless it is of another host or no path at all. */
function pathOf(uri: string): string | undefined {
  try {
    return uri.startsWith("file:///") ? fileURLToPath(uri) : undefined;
  } catch {
    return undefined;
  }
}

/** A pipe or a device is none, as reading it might never end. */
function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Where `uri` is on disk, if the files lie around `file` as the URIs do around its `id`. */
function beside(file: string, id: string, uri: string): string | undefined {
  if (!URL.canParse(id) || !URL.canParse(uri)) return undefined;
  const [from, to] = [new URL(id), new URL(uri)];
  if (from.protocol !== to.protocol || from.host !== to.host || !to.pathname.startsWith("/")) return undefined;
  const steps = posix.relative(from.pathname.replace(/[^/]*$/, ""), to.pathname);
  return pathOf(resolveUri(`./${steps}`, uriOf(file))[0]);
}

/** The files that the references of JSON Schemas lead to. They are read from disk, and nothing is fetched. */
export class Neighbours {
  readonly #main: SchemaFile;
  readonly #paths: Set<string>;
  readonly #byUri = new Map<string, SchemaFile>();
  readonly #byId = new Map<string, SchemaFile>();
  readonly #byName = new Map<string | undefined, SchemaFile>();

  /** `paths` gets each file that is read or looked for. */
  constructor(main: SchemaFile, others: readonly SchemaFile[], refs: readonly string[], paths: Set<string>) {
    this.#main = main;
    this.#paths = paths;
    this.#byName.set(undefined, main);
    for (const file of [main, ...others]) this.#add(file);
    for (const file of refs) this.#open(file);
  }

  /** The document at a URI, or `undefined`. */
  load(uri: string): unknown {
    const file = this.#byUri.get(uri) ?? this.#byId.get(uri) ?? this.#search(uri);
    if (file) this.#byUri.set(uri, file);
    return file?.document.value;
  }

  /** What a document is called in a `schemaPath`: its path from the main one, so that the working folder is not in it. */
  nameOf(uri: string): string {
    const file = this.#byUri.get(uri);
    if (!file) return uri;
    const name = relative(dirname(this.#main.source), file.source).replaceAll(sep, "/");
    this.#byName.set(name, file);
    return name;
  }

  /** A fault of one of the documents as an `InputError` at its place. Any other error stays as it is. */
  placed(error: unknown): unknown {
    if (!(error instanceof SchemaError)) return error;
    const file = this.#byName.get(error.schemaName);
    // A fault with no place at all may be that of a flag.
    if (!file || !error.message.startsWith("At ")) return error;
    const reason = error.message
      .replace(/the unknown document "(file:[^"]+)"\. Nothing is fetched.*/, (whole, uri: string) => {
        const path = pathOf(uri);
        return path === undefined ? whole : `${quote(this.#shown(path))}, which is no file.`;
      })
      .replace(/in the option refs(?=\.$|, or name)/, "with --refs")
      .replace(/the option draft\.$/, "--draft.");
    return new InputError(file.source, reason, file.document.locate(error.path, "key"));
  }

  #shown(path: string): string {
    return isAbsolute(this.#main.source) ? path : relative(".", path);
  }

  #add(file: SchemaFile): SchemaFile {
    const [uri, { value }] = [uriOf(file.source), file.document];
    const id = isPlainObject(value) ? (value.$id ?? value.id) : undefined;
    this.#byUri.set(uri, file);
    if (typeof id !== "string") return file;
    const [own] = resolveUri(id, uri);
    if (!this.#byId.has(own)) this.#byId.set(own, file);
    return file;
  }

  #open(file: string): SchemaFile {
    this.#paths.add(resolve(file));
    return this.#byUri.get(uriOf(file)) ?? this.#add({ source: file, document: readOne({ file }) });
  }

  #search(uri: string): SchemaFile | undefined {
    const guesses = [pathOf(uri), ...[...this.#byId].map(([id, { source }]) => beside(source, id, uri))];
    const paths = [...new Set(guesses)].filter((path) => path !== undefined);
    const found = paths.find(isFile);
    if (found !== undefined) return this.#open(this.#shown(found));
    for (const path of paths) this.#paths.add(path);
    return undefined;
  }
}
