import { isPlainObject } from "../../../model/code/index.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import { metaSchemas } from "../meta-schemas/index.js";
import { resolveUri, unknownBase } from "./uris.js";

/** Where the documents besides the main one come from. */
export interface Sources {
  /** Documents by URI. */
  readonly refs?: Readonly<Hash> | undefined;
  /** Gives a document that `refs` lacks, or `undefined`. */
  readonly load?: ((uri: string) => unknown) | undefined;
}

function idOf(document: unknown): string | undefined {
  const id = isPlainObject(document) ? (document.$id ?? document.id) : undefined;
  return typeof id === "string" ? id : undefined;
}

/** A function that finds a document by its URI: under that key in `refs`, by its id, published, or loaded. */
export function shelfOf({ refs = {}, load }: Sources, base: string): (uri: string) => unknown {
  const keys = new Map<string, string>();
  for (const key of Object.keys(refs))
    keys.set(resolveUri(key, unknownBase)[0], key).set(resolveUri(key, base)[0], key);
  let ids: Map<string, string> | undefined;
  const keyById = (uri: string): string | undefined => {
    ids ??= new Map([...keys].map(([own, key]) => [resolveUri(idOf(refs[key]) ?? "", own)[0], key]));
    return ids.get(uri);
  };
  const published = (uri: string): unknown =>
    ["http:", "https:"]
      .map((scheme) => uri.replace(/^https?:/, scheme))
      .map((one) => Object.hasOwn(metaSchemas, one) && metaSchemas[one])
      .find(Boolean) || undefined;
  return (uri) => {
    const key = keys.get(uri) ?? (published(uri) ? undefined : keyById(uri));
    return key === undefined ? (published(uri) ?? load?.(uri)) : refs[key];
  };
}
