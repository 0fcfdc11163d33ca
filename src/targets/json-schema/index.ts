import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { type Compilation, type Engine, withinStack } from "../../compiler/engine.js";
import { choiceOption, type OptionReaders, readOptions, settingReaders } from "../../model/options/index.js";
import type { ExportOptions } from "./exporter.js";
import { Exporter } from "./exporter.js";
import type { JsonSchemaOptions } from "./options.js";

const readers = (): OptionReaders<Required<JsonSchemaOptions>> => ({
  ...settingReaders,
  target: choiceOption(["draft-2020-12", "draft-07", "openapi-3.0", "openai"]),
  io: choiceOption(["input", "output"]),
  unrepresentable: choiceOption(["throw", "ignore"]),
});

function exported(schema: unknown, compilation: Compilation, options: ExportOptions): Record<string, unknown> {
  return withinStack(() => new Exporter(compilation, options).document(compilation.resolve(schema)));
}

/** The `toJsonSchema` of an instance. */
export function jsonSchemaWith(engine: Engine, schema: unknown, given: unknown): Record<string, unknown> {
  const options = engine.options(given, readers());
  return exported(schema, engine.begin(options), options);
}

/** A validator's `~standard.jsonSchema`. It does no work until it is called. */
export function standardJsonSchema(schema: unknown, begin: () => Compilation): StandardJSONSchemaV1.Converter {
  const converter = (io: "input" | "output") => (given?: StandardJSONSchemaV1.Options) => {
    // Tools may pass the same `libraryOptions` to every vendor, so those of others are no error.
    const options = { target: given?.target, io, unrepresentable: given?.libraryOptions?.unrepresentable };
    const read: JsonSchemaOptions = readOptions(options, readers());
    // The validator is at hand, and checks whatever the export leaves out.
    return exported(schema, begin(), { ...read, unrepresentable: read.unrepresentable ?? "loosen" });
  };
  return { input: converter("input"), output: converter("output") };
}
