import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import type { Compilation, Engine } from "../api/engine.js";
import { SchemaError } from "../errors/index.js";
import type { ResolvedSchema } from "../resolve/index.js";

function unavailable(): never {
  throw new SchemaError("Export to JSON Schema is not available.");
}

/** The `toJsonSchema` of an instance. */
export function jsonSchemaWith(_engine: Engine, _schema: unknown, _options: unknown): Record<string, unknown> {
  return unavailable();
}

/** A validator's `~standard.jsonSchema`. It does no work until it is called. */
export function standardJsonSchema(_schema: ResolvedSchema, _compilation: Compilation): StandardJSONSchemaV1.Converter {
  return { input: unavailable, output: unavailable };
}
