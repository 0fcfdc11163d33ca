import type { Draft } from "../../importers/json-schema/reading/dialects.js";

/** How JSON Schema and OpenAPI documents are read. */
export interface JsonSchemaOptions {
  /** The files are JSON Schema, even those with no `$schema` or `openapi`. Default `false`. */
  readonly jsonSchema?: boolean | undefined;
  /** The draft of a document that has no `$schema`. Default `"draft-2020-12"`. */
  readonly draft?: Draft | undefined;
  /** More files that references may lead to, known by their `$id`. */
  readonly refs?: readonly string[] | undefined;
  /** Whether known formats are checked. Default `true`. */
  readonly formats?: boolean | undefined;
  /** Whether `default` fills in missing keys. Default `false`. */
  readonly defaults?: boolean | undefined;
}
