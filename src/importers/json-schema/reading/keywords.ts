import { isPlainObject, quote } from "../../../model/code/index.js";
import type { Dialect, Draft, Vocabulary } from "./dialects.js";
import { isSince } from "./dialects.js";

/** Where a keyword's value has schemas: it is one, or its members are, or either. */
type Holding = "schema" | "members" | "schema or members";

/** The form of a keyword's value. */
interface Form {
  /** To follow "must be". */
  readonly expected: string;
  readonly fits: (value: unknown) => boolean;
  readonly holds?: Holding;
}

/** A keyword that bears on verdicts, or on what references mean. */
export interface Keyword extends Form {
  readonly vocabulary: Vocabulary | undefined;
  readonly since: Draft;
  /** The first draft that lacks it. */
  readonly until: Draft | undefined;
}

/** Whether a value has the outer form of a schema. */
export const isSchemaValue = (value: unknown): boolean => typeof value === "boolean" || isPlainObject(value);
const isText = (value: unknown): boolean => typeof value === "string";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const form = (expected: string, fits: Form["fits"], holds?: Holding): Form => ({
  expected,
  fits,
  ...(holds && { holds }),
});

const text = form("text", isText);
const flag = form("true or false", (value) => typeof value === "boolean");
const number = form("a number", (value) => typeof value === "number" && !Number.isNaN(value));
const count = form("an integer from 0 up", (value) => Number.isInteger(value) && (value as number) >= 0);
const schema = form("a schema: an object, true or false", isSchemaValue, "schema");
const list = form("a list of schemas", Array.isArray, "members");
const hash = form("an object of schemas", isPlainObject, "members");
const anything = form("", () => true);

/** The values of `type`. */
export const jsonTypes = ["null", "boolean", "integer", "number", "string", "array", "object"] as const;

const type = form(`one of ${jsonTypes.map(quote).join(", ")}, or a list of them`, (value) =>
  [value].flat().every((name) => jsonTypes.includes(name as never)),
);
const oldLimit = form("true, false or a number", (value) => flag.fits(value) || number.fits(value));
const oldItems = form(
  "a schema or a list of schemas",
  (value) => isSchemaValue(value) || Array.isArray(value),
  "schema or members",
);
const namesByKey = form(
  "an object of lists of names",
  (value) => isPlainObject(value) && Object.values(value).every(isTexts),
);
const dependencies = form(
  "an object of schemas or lists of names",
  (value) => isPlainObject(value) && Object.values(value).every((one) => isTexts(one) || isSchemaValue(one)),
  "members",
);

type Row = [names: string, form: Form, since?: Draft, until?: Draft];

// Keywords of drafts 6 and 7 also count in earlier ones, and `dependencies` in later ones: who writes one means it.
const rows: [Vocabulary | undefined, Row[]][] = [
  [
    undefined,
    [
      ["$ref format", text],
      ["definitions", hash],
      ["id", text, "draft-04", "openapi-3.0"],
      ["$id", text, "draft-06"],
      ["$defs", hash, "draft-2019-09"],
      ["$anchor", text, "draft-2019-09"],
      ["$recursiveRef", text, "draft-2019-09", "draft-2020-12"],
      ["$recursiveAnchor", flag, "draft-2019-09", "draft-2020-12"],
      ["$dynamicRef $dynamicAnchor", text, "draft-2020-12"],
      ["nullable", flag, "openapi-3.0", "draft-06"],
    ],
  ],
  [
    "applicator",
    [
      ["allOf anyOf oneOf", list],
      ["not if then else contains propertyNames additionalProperties", schema],
      ["properties patternProperties", hash],
      ["dependencies", dependencies],
      ["dependentSchemas", hash, "draft-2019-09"],
      ["additionalItems", schema, "draft-04", "draft-2020-12"],
      ["items", oldItems, "draft-04", "draft-2020-12"],
      [
        "items",
        { ...schema, expected: 'a schema (in draft 2020-12 a list of them is "prefixItems")' },
        "draft-2020-12",
      ],
      ["prefixItems", list, "draft-2020-12"],
    ],
  ],
  ["unevaluated", [["unevaluatedItems unevaluatedProperties", schema, "draft-2019-09"]]],
  [
    "validation",
    [
      ["type", type],
      ["const", anything],
      ["enum", form("a list", Array.isArray)],
      ["minimum maximum", number],
      ["exclusiveMinimum exclusiveMaximum", oldLimit, "draft-04", "draft-06"],
      [
        "exclusiveMinimum exclusiveMaximum",
        { ...number, expected: "a number (true and false are draft 4's)" },
        "draft-06",
      ],
      ["multipleOf", form("a number above 0", (value) => Number.isFinite(value) && (value as number) > 0)],
      ["minLength maxLength minItems maxItems minProperties maxProperties", count],
      ["minContains maxContains", count, "draft-2019-09"],
      ["pattern", text],
      ["uniqueItems", flag],
      ["required", form("a list of names, in the schema of the object", isTexts)],
      ["dependentRequired", namesByKey, "draft-2019-09"],
    ],
  ],
];

const all = rows.flatMap(([vocabulary, group]) =>
  group.flatMap(([names, own, since = "draft-04", until]) =>
    names.split(" ").map((name): [string, Keyword] => [name, { ...own, vocabulary, since, until }]),
  ),
);

const tables = new WeakMap<Dialect, ReadonlyMap<string, Keyword>>();

/** The keywords of a dialect, by name. */
export function keywordsOf(dialect: Dialect): ReadonlyMap<string, Keyword> {
  const applies = ({ vocabulary, since, until }: Keyword): boolean =>
    isSince(dialect, since) &&
    !(until && isSince(dialect, until)) &&
    !dialect.without.includes(vocabulary as Vocabulary);
  if (!tables.has(dialect)) tables.set(dialect, new Map(all.filter(([, keyword]) => applies(keyword))));
  return tables.get(dialect) as ReadonlyMap<string, Keyword>;
}
