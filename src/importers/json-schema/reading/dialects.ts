import { quote } from "../../../model/code/index.js";
import { Fault } from "../../../model/errors/index.js";
import type { Hash } from "../../../runtime/values/hashes.js";

/** The drafts that can be named, oldest first. */
export const drafts = ["draft-04", "openapi-3.0", "draft-06", "draft-07", "draft-2019-09", "draft-2020-12"] as const;

/** A version of JSON Schema. */
export type Draft = (typeof drafts)[number];

/** The groups of keywords that a meta-schema can leave out. */
export type Vocabulary = "applicator" | "unevaluated" | "validation";

/** A draft, less what its meta-schema leaves out. */
export interface Dialect {
  readonly draft: Draft;
  readonly without: readonly Vocabulary[];
  /** The meta-schema asks for formats to be checked. */
  readonly assertsFormats: boolean;
}

/** A draft with all its keywords. */
export const dialectOf = (draft: Draft): Dialect => ({ draft, without: [], assertsFormats: false });

/** Whether a dialect is of `draft` or a later one. */
export const isSince = (dialect: Dialect, draft: Draft): boolean =>
  drafts.indexOf(dialect.draft) >= drafts.indexOf(draft);

const publishedDrafts: Readonly<Record<string, Draft>> = {
  "json-schema.org/draft-04": "draft-04",
  "json-schema.org/draft-06": "draft-06",
  "json-schema.org/draft-07": "draft-07",
  "json-schema.org/draft/2019-09": "draft-2019-09",
  "json-schema.org/draft/2020-12": "draft-2020-12",
  // It once meant the newest draft, and was given up after this one.
  "json-schema.org": "draft-07",
  "spec.openapis.org/oas/3.1/dialect/base": "draft-2020-12",
};

/** The draft that a value of `$schema` names, however its scheme and ending are written. */
export function publishedDraft(uri: string): Draft | undefined {
  const key = /^https?:\/\/(.*?)(?:\/(?:hyper-)?schema)?\/?#?$/.exec(uri)?.[1] ?? "";
  return Object.hasOwn(publishedDrafts, key) ? publishedDrafts[key] : undefined;
}

const vocabularyUri =
  /^https:\/\/(?:json-schema\.org\/draft\/20(?:19-09|20-12)|spec\.openapis\.org\/oas\/3\.1)\/vocab\/([\w-]+)$/;

/** The dialect that a meta-schema's `$vocabulary` declares. Throws a `Fault` if it requires an unknown one. */
export function declaredDialect(draft: Draft, vocabularies: Readonly<Hash>): Dialect {
  const names = Object.entries(vocabularies).map(([uri, isRequired]) => {
    const name = vocabularyUri.exec(uri)?.[1];
    if (name === undefined && isRequired)
      throw new Fault(`The meta-schema requires the unknown vocabulary ${quote(uri)}.`);
    return name;
  });
  if (draft === "draft-2019-09" && names.includes("applicator")) names.push("unevaluated");
  const all: Vocabulary[] = ["applicator", "unevaluated", "validation"];
  return {
    draft,
    without: all.filter((name) => !names.includes(name)),
    assertsFormats: names.includes("format-assertion"),
  };
}
