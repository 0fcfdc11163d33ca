import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ImportedSchema, ImportOptions } from "../../src/api/json-schema/index.js";
import { fromJsonSchema, genJsonSchemaValidator } from "../../src/api/json-schema/index.js";
import type { SchemaSet } from "../../src/api/options.js";
import { createSah } from "../../src/index.js";
import { isPlainObject } from "../../src/model/code/index.js";
import type { Hash } from "../../src/runtime/values/hashes.js";
import type { BundleOptions } from "../../src/tools/bundle/options.js";
import { runBundles } from "./bundled.js";
import type { Tally } from "./suite.js";
import { tally } from "./suite.js";

/** A schema of the JSON Schema Test Suite, with its tests. */
export interface Group {
  readonly name: string;
  readonly schema: unknown;
  readonly options: ImportOptions;
  readonly tests: readonly { readonly description: string; readonly data: unknown; readonly valid: boolean }[];
}

const folders = {
  draft4: "draft-04",
  draft6: "draft-06",
  draft7: "draft-07",
  "draft2019-09": "draft-2019-09",
  "draft2020-12": "draft-2020-12",
} as const;

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));
const jsonFiles = (folder: string, recursive = false): string[] =>
  readdirSync(folder, { recursive, encoding: "utf8" }).filter((file) => file.endsWith(".json"));

/** The groups of each draft: the required ones, or those in the folder `part` of it. */
export function readGroups(suite: string, part = ""): Group[] {
  const remotes = join(suite, "remotes");
  const refs = Object.fromEntries(
    jsonFiles(remotes, true).map((file) => [`http://localhost:1234/${file}`, readJson(join(remotes, file))]),
  );
  return Object.entries(folders).flatMap(([name, draft]) => {
    const folder = join(suite, "tests", name, part);
    return jsonFiles(folder).flatMap((file) =>
      (readJson(join(folder, file)) as (Group & { description: string })[]).map((group) => ({
        ...group,
        name: `${name}/${file} ${group.description}`,
        options: { draft, refs, formats: part.endsWith("format") },
      })),
    );
  });
}

/** Holds each test of some groups to the verdicts that `verdictsOf` gives. */
export function judgeGroups(
  title: string,
  groups: readonly Group[],
  verdictsOf: (group: Group, index: number) => boolean[],
): Tally {
  const cases = groups.flatMap((group) => group.tests.map((test, index) => ({ group, test, index })));
  return tally(
    title,
    cases,
    ({ group, test }) => `${group.name}: ${test.description}`,
    ({ group, test, index }) => {
      for (const verdict of verdictsOf(group, index)) assert.equal(verdict, test.valid, `expected ${test.valid}`);
    },
  );
}

/** Runs groups through `genJsonSchemaValidator`, with and without errors, and through the translation as JSON text. */
export function runGroups(title: string, groups: readonly Group[]): Tally {
  const validators = new Map<Group, ((data: unknown) => boolean)[]>();
  const compile = ({ schema: document, options }: Group): ((data: unknown) => boolean)[] => {
    const { schema, schemas } = JSON.parse(JSON.stringify(fromJsonSchema(document, options))) as ImportedSchema;
    const check = genJsonSchemaValidator(document, { ...options, returnType: "obj" });
    const plain = createSah({ schemas }).genValidator(schema, { strict: true });
    return [genJsonSchemaValidator(document, options), (data) => check(data).valid, plain];
  };
  return judgeGroups(title, groups, (group, index) => {
    if (!validators.has(group)) validators.set(group, compile(group));
    return (validators.get(group) ?? []).map((validate) => validate(group.tests[index]?.data));
  });
}

/** A translation with its names made its own, so that it can share a bundle with others. */
function renamed({ schema, schemas }: ImportedSchema, name: string): Hash {
  const inSchema = (value: unknown): unknown => {
    if (typeof value === "string") return Object.hasOwn(schemas, value.replace("*", "")) ? `${name}::${value}` : value;
    if (Array.isArray(value)) return value.map(inSchema);
    if (!isPlainObject(value)) return value;
    const inKeys = (keys: unknown): unknown =>
      Object.fromEntries(Object.entries(keys as Hash).map(([key, one]) => [key, inSchema(one)]));
    const inClause = (clause: string, argument: unknown): unknown =>
      /^(?:re_)?keys$/.test(clause)
        ? inKeys(argument)
        : /^!?(?:of|elems|exists|each_\w+|keys\.rest|if&?|clset)$/.test(clause)
          ? inSchema(argument)
          : argument;
    return Object.fromEntries(Object.entries(value).map(([clause, argument]) => [clause, inClause(clause, argument)]));
  };
  return Object.fromEntries([
    [name, inSchema(schema)],
    ...Object.entries(schemas).map(([own, one]) => [`${name}::${own}`, inSchema(one)]),
  ]);
}

async function runBundledGroups(title: string, groups: readonly Group[]): Promise<Tally> {
  const optionsFor = (batch: readonly Group[]): BundleOptions => {
    const all: Hash = Object.assign(
      {},
      ...batch.map(({ schema, options }, index) => renamed(fromJsonSchema(schema, options), `case${index}`)),
    );
    const schemas = Object.fromEntries(Object.entries(all).filter(([name]) => !name.includes("::")));
    return { schemas, sah: createSah({ schemas: all as SchemaSet }), strict: true };
  };
  const outcomes = await runBundles([groups], optionsFor, ({ tests }) => tests.map(({ data }) => data));
  return judgeGroups(title, groups, (group, index) => {
    const own = outcomes.get(group) ?? [];
    if ("error" in own) throw own.error;
    const { is, explained, checked, parsed } = own[index] as (typeof own)[number];
    return [is, explained === "", checked.valid, "value" in parsed];
  });
}

/** Runs the required tests of the JSON Schema Test Suite, also as bundles, and its optional tests of formats. */
export async function runJsonSchemaSuite(suite: string): Promise<Tally[]> {
  const required = readGroups(suite);
  return [
    runGroups("JSON Schema", required),
    await runBundledGroups("JSON Schema, bundled and without eval", required),
    { ...runGroups("JSON Schema, optional formats", readGroups(suite, "optional/format")), share: 0.97 },
  ];
}
