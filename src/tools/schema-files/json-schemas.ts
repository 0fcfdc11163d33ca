import { basename, resolve } from "node:path";
import { withinStack } from "../../compiler/engine.js";
import { openApiVersion, type Translation, translateJsonSchema } from "../../importers/json-schema/index.js";
import { Names } from "../../importers/json-schema/names.js";
import { Spot } from "../../importers/json-schema/reading/spot.js";
import { keysOfPointer } from "../../importers/json-schema/reading/uris.js";
import { isPlainObject } from "../../model/code/index.js";
import { InputError } from "../input/index.js";
import { Neighbours, uriOf } from "./neighbours.js";
import type { JsonSchemaOptions } from "./options.js";
import { inlineName, noSuchSchema, type SchemaFile } from "./schema-file.js";

/** JSON Schema files in Sah. */
export interface Imported {
  /** All the named schemas. */
  readonly schemas: ReadonlyMap<string, unknown>;
  /** The schemas that the files stand for, each with a name of Sah's form that others may share. */
  readonly entries: readonly (readonly [name: string, schema: unknown])[];
  /** A fault of one of the files as an `InputError` at its place. Any other error stays as it is. */
  placed(error: unknown): unknown;
}

/** What is made of the files. */
export interface ImportRequest extends JsonSchemaOptions {
  /** `one` schema to use, `all` that the files stand for, or `text` to print, which keeps unused definitions. */
  readonly wanted: "one" | "all" | "text";
  /** Gets the absolute path of each other file that is read or looked for, even if the import fails. */
  readonly paths?: Set<string>;
}

const isOpenApi = ({ document }: SchemaFile): boolean => openApiVersion(document.value) !== undefined;
const referenceTo = (spot: Spot): string => spot.pointer.replaceAll("%", "%25");

/** The schemas that `FILE#NAME` can name. */
function definitionsOf(file: SchemaFile): Spot[] {
  const top = new Spot(file.document.value);
  const holders = isOpenApi(file) ? [top.at("components").at("schemas")] : [top.at("$defs"), top.at("definitions")];
  return holders.flatMap(({ members }) => members);
}

/** The schemas that a file stands for: the one that is named, the components of an API, or else its top. */
function spotsOf(file: SchemaFile): Spot[] {
  const { source, document, name } = file;
  if (isPlainObject(document.value) && document.value.swagger !== undefined) {
    const reason = "Swagger 2.0 is not supported. OpenAPI 3.0 to 3.2 are";
    throw new InputError(source, reason, document.locate(["swagger"], "key"));
  }
  const top = new Spot(document.value);
  if (!name && !isOpenApi(file)) return [top];
  const definitions = definitionsOf(file);
  const spots = name?.startsWith("/")
    ? [keysOfPointer(name).reduce((spot, key) => spot.at(key), top)].filter(({ value }) => value !== undefined)
    : name
      ? definitions.filter(({ key }) => key === name).slice(0, 1)
      : definitions;
  if (spots.length > 0) return spots;
  throw noSuchSchema(
    source,
    definitions.map(({ key }) => String(key)),
    name,
  );
}

/** The name of Sah's form for the schema at a spot. The top of a file is called after the file. */
function nameFor({ source }: SchemaFile, spot: Spot, names = new Names()): string {
  const file = source === inlineName ? "root" : basename(source).replace(/\.sah(?=\.\w+$)/i, "");
  return names.for(spot.parent ? spot : new Spot(spot.value, file));
}

/** A mere mention of a name, which an import writes as a list, as that name. */
const plain = (schema: unknown): unknown => (Array.isArray(schema) && schema.length === 1 ? schema[0] : schema);

type Translate = (document: unknown, more: { uri?: string; entry?: string; whole?: boolean }) => Translation;
type Translated = Pick<Translation, "schemas"> & Pick<Imported, "entries">;

function translateOne(file: SchemaFile, wanted: ImportRequest["wanted"], translate: Translate): Translated {
  const [spots, uri] = [spotsOf(file), uriOf(file.source)];
  if (isOpenApi(file) && !file.name && wanted !== "one") {
    const { schemas, components = new Map<string, string>() } = translate(file.document.value, { uri });
    return { schemas, entries: [...components.values()].map((name) => [name, name]) };
  }
  const names = spots.map(({ key }) => String(key));
  if (names.length > 1) throw noSuchSchema(file.source, names, undefined);
  const spot = spots[0] as Spot;
  const part = spot.parent ? { entry: referenceTo(spot) } : { whole: wanted === "text" };
  const { schema, schemas } = translate(file.document.value, { uri, ...part });
  const isMention = typeof plain(schema) === "string" && Object.hasOwn(schemas, plain(schema) as string);
  return { schemas, entries: [[nameFor(file, spot), isMention ? plain(schema) : schema]] };
}

/** Translates files as the components of one API, so that what they share is translated once, and no names clash. */
function translateSeveral(files: readonly SchemaFile[], request: ImportRequest, translate: Translate): Translated {
  const names = new Names();
  const references = new Map(
    files.flatMap((file) => spotsOf(file).map((spot) => [uriOf(file.source) + referenceTo(spot), { file, spot }])),
  );
  const members = [...references].map(([$ref, { file, spot }]) => [nameFor(file, spot, names), { $ref }]);
  const document = {
    openapi: request.draft === "openapi-3.0" ? "3.0" : "3.1",
    // A file that names no draft takes that of what refers to it.
    jsonSchemaDialect: `https://json-schema.org/${(request.draft ?? "draft-2020-12").replace(/-(?=20)/, "/")}/schema`,
    components: { schemas: Object.fromEntries(members) },
  };
  const { schemas, components = new Map<string, string>() } = translate(document, {});
  return { schemas, entries: [...components.values()].map((name) => [name, plain(schemas[name])]) };
}

/** Translates JSON Schema and OpenAPI files, with the files that they refer to. */
export function importFiles(given: readonly SchemaFile[], request: ImportRequest): Imported {
  const { draft, formats, defaults, refs = [], wanted, paths = new Set() } = request;
  // The order in which files are given must not bear on the result.
  const keyOf = ({ source, name = "" }: SchemaFile): string => `${resolve(source)}#${name}`;
  const files = given.toSorted(
    (left, right) => Number(keyOf(left) > keyOf(right)) - Number(keyOf(left) < keyOf(right)),
  );
  const [main, ...others] = files as [SchemaFile, ...SchemaFile[]];
  const neighbours = new Neighbours(main, others, refs, paths);
  const translate: Translate = (document, more) =>
    translateJsonSchema(document, {
      draft,
      formats,
      defaults,
      located: wanted !== "text",
      load: (uri) => neighbours.load(uri),
      nameOf: (uri) => neighbours.nameOf(uri),
      ...more,
    });
  try {
    const { schemas, entries } = withinStack(() =>
      others.length === 0 ? translateOne(main, wanted, translate) : translateSeveral(files, request, translate),
    );
    return { schemas: new Map(Object.entries(schemas)), entries, placed: (error) => neighbours.placed(error) };
  } catch (error) {
    throw neighbours.placed(error);
  }
}
