import { Engine, withinStack } from "../../compiler/engine.js";
import { snapshot } from "../../compiler/normalize/index.js";
import { Registry, readExtensions } from "../../compiler/registry/index.js";
import { translateJsonSchema } from "../../importers/json-schema/index.js";
import type { Draft } from "../../importers/json-schema/reading/dialects.js";
import { drafts } from "../../importers/json-schema/reading/dialects.js";
import type { SchemaLike } from "../../infer/index.js";
import type { InputName, ReturnName, Taking, ValidatorFor } from "../../infer/validator.js";
import { isPlainObject, quote } from "../../model/code/index.js";
import { SchemaError } from "../../model/errors/index.js";
import type { OptionReaders } from "../../model/options/index.js";
import { choiceOption, flagOption, readOptions, validatorReaders } from "../../model/options/index.js";
import { builtIns } from "../built-ins.js";
import { standardValidator } from "../gen-validator.js";
import type { ValidatorOptions } from "../options.js";

/** The options of `fromJsonSchema`. */
export interface ImportOptions {
  /** The draft of a document that has no `$schema`. Default `"draft-2020-12"`. */
  readonly draft?: Draft | undefined;
  /** Other documents, by URI. Only those that are referred to are read, and nothing is fetched. */
  readonly refs?: { readonly [uri: string]: unknown } | undefined;
  /** Whether known formats are checked. Default `true`. */
  readonly formats?: boolean | undefined;
  /** Whether `default` fills in missing keys. Default `false`. */
  readonly defaults?: boolean | undefined;
}

/** A JSON Schema in Sah: plain JSON. */
export interface ImportedSchema {
  readonly schema: SchemaLike;
  /** The named schemas that it refers to, for `createSah`. */
  readonly schemas: { [name: string]: SchemaLike };
}

const readers: OptionReaders<ImportOptions> = {
  draft: choiceOption(drafts),
  refs: { expected: "a hash of documents by URI", read: (value) => (isPlainObject(value) ? value : undefined) },
  formats: flagOption,
  defaults: flagOption,
};

/**
 * Translates a JSON Schema to Sah. `createSah({ schemas }).genValidator(schema, { strict: true })` has the document's
 * verdicts. Of an OpenAPI document, `schemas` has the `components.schemas`.
 */
export function fromJsonSchema(document: unknown, options?: ImportOptions): ImportedSchema {
  const settings = { ...readOptions(options, readers), whole: true };
  const { schema, schemas } = withinStack(() => translateJsonSchema(document, settings));
  // The result shares no list or hash with the document.
  const copies = Object.entries(schemas).map(([name, one]) => [name, snapshot(one)]);
  return { schema: snapshot(schema) as SchemaLike, schemas: Object.fromEntries(copies) };
}

/** With `async: true` the validator returns a promise. This holds also where `Data` is named and so nothing is inferred. */
export function genJsonSchemaValidator<
  Data = unknown,
  Returned extends ReturnName = "bool",
  From extends InputName = "data",
>(
  document: unknown,
  options: ImportOptions & ValidatorOptions<Returned, boolean, true, From> & { readonly async: true },
): ValidatorFor<Returned, { input: Taking<Data, NoInfer<From>>; output: Data }, true, NoInfer<From>>;
/** Compiles a JSON Schema to a validator. It is strict unless told otherwise or it reads a form, and its errors point into the document. */
export function genJsonSchemaValidator<
  Data = unknown,
  Returned extends ReturnName = "bool",
  Async extends boolean = false,
  From extends InputName = "data",
>(
  document: unknown,
  options?: ImportOptions & ValidatorOptions<Returned, boolean, Async, From>,
): ValidatorFor<Returned, { input: Taking<Data, NoInfer<From>>; output: Data }, NoInfer<Async>, NoInfer<From>>;
export function genJsonSchemaValidator(document: unknown, options?: object): unknown {
  const { draft, refs, formats, defaults, ...others } = readOptions(options, { ...validatorReaders, ...readers });
  const settings = { draft, refs, formats, defaults, located: true };
  const { schema, schemas, components } = withinStack(() => translateJsonSchema(document, settings));
  if (components) {
    const example = `{ ...document, $ref: ${quote(`#/components/schemas/${[...components.keys()][0] ?? "Pet"}`)} }`;
    throw new SchemaError(`An OpenAPI document is not a schema. Name one of its own, as in ${example}.`);
  }
  const engine = new Engine(new Registry(builtIns, readExtensions({ schemas })), {});
  return standardValidator(engine, schema, { ...engine.defaults, strict: others.input !== "form", ...others });
}
