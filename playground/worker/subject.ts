import { genJsonSchemaValidator } from "../../src/api/json-schema/index.js";
import { writtenPath } from "../../src/compiler/normalize/index.js";
import { translateJsonSchema } from "../../src/importers/json-schema/index.js";
import { dialectOf, drafts } from "../../src/importers/json-schema/reading/dialects.js";
import { keywordsOf } from "../../src/importers/json-schema/reading/keywords.js";
import { createSah, type Sah } from "../../src/index.js";
import { isPlainObject } from "../../src/model/code/index.js";
import type { Path } from "../../src/runtime/results/report.js";
import type { State } from "../shared/state.js";

/** A schema in either language, as Sah, with an instance that has the visitor's settings. */
export interface Subject {
  readonly sah: Sah;
  readonly schema: unknown;
  /** The named schemas that came with it. */
  readonly names: readonly string[];
  /** The JSON Schema that it was translated from, if it was. */
  readonly document?: unknown;
}

const looksLikeSah = (value: unknown): boolean => typeof (Array.isArray(value) ? value[0] : value) === "string";

const keywords = new Set(drafts.flatMap((draft) => [...keywordsOf(dialectOf(draft)).keys()]));

/** The keywords that can make up a JSON Schema by themselves, and whose values look like Sah. */
const textKeyword = /^(?:\$.*|openapi|type|enum|const|required|pattern|format)$/;

/** A hash with a keyword is JSON Schema. Any other gives names to Sah schemas, as a schema file does. */
export function isJsonSchema(written: unknown): boolean {
  if (!isPlainObject(written)) return typeof written === "boolean";
  const entries = Object.entries(written);
  const isKeyword = ([key, value]: [string, unknown]): boolean =>
    textKeyword.test(key) || (keywords.has(key) && !looksLikeSah(value));
  return entries.length === 0 || entries.some(isKeyword);
}

/** Of a hash of named schemas, the one that checks the data. */
export const mainName = (written: unknown): string | undefined =>
  isPlainObject(written) && !isJsonSchema(written) ? Object.keys(written)[0] : undefined;

/** Throws a `SchemaError` for a bad document. */
export function subjectOf(written: unknown, settings: { strict: boolean; lang: State["lang"] }): Subject {
  const made = (schema: unknown, schemas: object): Subject => ({
    sah: createSah({ ...settings, schemas } as never) as unknown as Sah,
    schema,
    names: Object.keys(schemas),
  });
  if (!isJsonSchema(written)) return isPlainObject(written) ? made(mainName(written), written) : made(written, {});
  // This refuses an OpenAPI document that names none of its schemas, and says how to name one.
  genJsonSchemaValidator(written);
  const { schema, schemas } = translateJsonSchema(written, { located: true });
  return { ...made(schema, schemas), document: written };
}

/** The way through what the visitor wrote to the place of a `SchemaError` or a finding. */
export function pathIn(written: unknown, { path, schemaName }: { path: Path; schemaName?: string | undefined }): Path {
  if (schemaName === undefined || isJsonSchema(written)) return writtenPath(written, path);
  const isOwn = isPlainObject(written) && Object.hasOwn(written, schemaName);
  return isOwn ? [schemaName, ...writtenPath(written[schemaName], path)] : [];
}
