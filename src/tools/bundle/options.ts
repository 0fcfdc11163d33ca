import { drafts } from "../../importers/json-schema/reading/dialects.js";
import { isPlainObject } from "../../model/code/index.js";
import {
  choiceOption,
  flagOption,
  type OptionReader,
  type OptionReaders,
  type Settings,
  settingReaders,
  textOption,
} from "../../model/options/index.js";
import type { JsonSchemaOptions } from "../schema-files/options.js";

/** What to bundle and how. A setting of `genValidator` given here overrides that of the instance. */
export interface BundleOptions extends Partial<Settings>, JsonSchemaOptions {
  /**
   * JSON, JSON5, YAML or TOML files, which may refer to each other. Each is a hash of name to schema, or else each is a JSON
   * Schema or an OpenAPI document, of which `FILE#NAME` takes one schema. A `.ts`, `.mts`, `.js`, `.mjs` or `.cjs`
   * file is run, and gives the schemas that it exports.
   */
  readonly files?: readonly string[] | undefined;
  /** A hash of name to schema, instead of files or beside them. */
  readonly schemas?: Readonly<Record<string, unknown>> | undefined;
  /**
   * The file to write. Its extension picks the output: `.js` or `.mjs`, `.cjs`, each with declarations, or `.ts`.
   * Without it nothing is written, and the result holds an ES module.
   */
  readonly out?: string | undefined;
  /** Writes nothing, and only tells which files are `stale`. Default `false`. */
  readonly check?: boolean | undefined;
  /** Minifies JavaScript output. Default `false`. */
  readonly minify?: boolean | undefined;
  /** The schemas are Rx, not Sah. Default `false`. */
  readonly rx?: boolean | undefined;
  /** An instance made by `createSah`, for your own rules, schemas and messages. */
  readonly sah?: object | undefined;
  /** The folder that the instance's `modules` are found from. Default the working folder. */
  readonly resolveDir?: string | undefined;
}

/** A finished bundle. */
export interface BundleResult {
  /** The text of `out`. */
  readonly code: string;
  /** The text of its declaration file. TypeScript output has none. */
  readonly declarations: string | undefined;
  /** The files that were missing or differed from the bundle. Unless `check` was set, they have been written. */
  readonly stale: string[];
  /** The absolute path of each file that went into the bundle: schema files, those that they refer to or import, and the modules of your own rules. */
  readonly inputs: string[];
  /** A message for each export of a module that was left out, and may be a misspelt schema. */
  readonly warnings: string[];
}

const isPath = (value: unknown): boolean => typeof value === "string" && value !== "" && !value.includes("\0");

const filesOption: OptionReader<readonly string[]> = {
  expected: "a list of file names",
  read: (value) => (Array.isArray(value) && value.every(isPath) ? value : undefined),
};

/** How each option is checked. */
export const bundleReaders: OptionReaders<BundleOptions> = {
  ...settingReaders,
  files: filesOption,
  jsonSchema: flagOption,
  draft: choiceOption(drafts),
  refs: filesOption,
  formats: flagOption,
  defaults: flagOption,
  schemas: { expected: "a hash of name to schema", read: (value) => (isPlainObject(value) ? value : undefined) },
  out: textOption("a file name", isPath),
  check: flagOption,
  minify: flagOption,
  rx: flagOption,
  sah: {
    expected: "an instance made by createSah",
    read: (value) => (typeof value === "object" && value !== null ? value : undefined),
  },
  resolveDir: textOption("the name of a folder", isPath),
};
