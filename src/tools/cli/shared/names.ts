import { engineOf } from "../../../api/create-sah.js";
import { normalize } from "../../../compiler/normalize/index.js";
import type { Registry } from "../../../compiler/registry/index.js";
import { Place, SchemaError } from "../../../model/errors/index.js";
import type { TypeName } from "../../../model/type-names.js";
import { typeNames } from "../../../vocabulary/data-types/index.js";
import type { CoerceRuleDefinition, FilterDefinition, RuleKinds } from "../../../vocabulary/definition/index.js";

/** The kinds of thing that a schema can name. */
export const kinds = ["types", "schemas", "filters", "coerce-rules", "default-rules"] as const;

/** One of `kinds`. */
export type NameKind = (typeof kinds)[number];

export const isKind = (word: string): word is NameKind => kinds.some((kind) => kind === word);

export const headings: Readonly<Record<NameKind, string>> = {
  types: "Types",
  schemas: "Named schemas",
  filters: "Filters",
  "coerce-rules": "Coercion rules",
  "default-rules": "Default-value rules",
};

export const nouns: Readonly<Record<NameKind, string>> = {
  types: "type",
  schemas: "named schema",
  filters: "filter",
  "coerce-rules": "coercion rule",
  "default-rules": "default-value rule",
};

/** What a name stands for. */
export interface Definition {
  readonly kind: NameKind;
  readonly name: string;
  readonly summary: string;
  /** What a coercion rule converts to, which tells apart those of one name. */
  readonly types?: readonly string[] | undefined;
  /** The facts that `sahc show` gives. One that does not apply is `undefined`. */
  details(): Readonly<Record<string, unknown>>;
}

const typeSummaries: Readonly<Record<TypeName, string>> = {
  all: "A value that meets each of several schemas",
  any: "Any value, or one that meets one of several schemas",
  array: "A list",
  bigint: "An integer of any size",
  bool: "True or false",
  buf: "Bytes",
  cistr: "Text that is compared without regard to case",
  code: "A function",
  date: "A moment in time",
  datenotime: "A day",
  datetime: "A day and a time",
  duration: "A length of time, in seconds",
  float: "A number, which may be NaN or infinite",
  hash: "Keys and their values",
  int: "An integer",
  num: "A finite number",
  obj: "An object other than a plain hash or a list",
  re: "A regular expression",
  str: "Text",
  timeofday: "A time on the clock",
  undef: "Only null or undefined",
};

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function typeDefinition(name: TypeName, registry: Registry): Definition {
  const details = (): Record<string, unknown> => ({
    clauses: [...registry.clausesOf(name).keys()].sort(),
    coercions: unlessEmpty(registry.defaultCoercions(name).map((rule) => rule.name)),
  });
  return { kind: "types", name, summary: typeSummaries[name], details };
}

function summaryOf(schema: unknown): string {
  try {
    const summary = normalize(schema, new Place())[1].get("summary");
    return typeof summary === "string" ? summary : "";
  } catch (error) {
    // A bad schema of the user's is still listed. Using it says what is wrong.
    if (error instanceof SchemaError) return "";
    throw error;
  }
}

function schemaDefinition(name: string, registry: Registry): Definition {
  const { schema } = registry.schema(name, new Place());
  return { kind: "schemas", name, summary: summaryOf(schema), details: () => ({ schema }) };
}

function ruleDefinition(kind: NameKind, rule: FilterDefinition & CoerceRuleDefinition): Definition {
  const { name, summary = "", types = [], takes = [], gives = [], byDefault, args } = rule;
  const details = (): Record<string, unknown> => ({
    types: unlessEmpty([types].flat()),
    takes: unlessEmpty([takes].flat()),
    gives: unlessEmpty([gives].flat()),
    byDefault,
    args,
  });
  return { kind, name, summary, types: unlessEmpty([types].flat()), details };
}

const ruleKinds = { filters: "filter", "coerce-rules": "coerce", "default-rules": "default" } as const;

/** The rules of a kind, without the built-in ones that a user's hides. */
function rulesOf(kind: keyof RuleKinds, registry: Registry): (FilterDefinition & CoerceRuleDefinition)[] {
  const rules: (FilterDefinition & CoerceRuleDefinition)[] = registry.rules(kind);
  return rules.filter(
    (rule) => rule === rules.find(({ name, types }) => name === rule.name && String(types) === String(rule.types)),
  );
}

function unsorted(kind: NameKind, registry: Registry): Definition[] {
  if (kind === "types") return typeNames.map((name) => typeDefinition(name, registry));
  if (kind === "schemas") return registry.schemaNames().map((name) => schemaDefinition(name, registry));
  return rulesOf(ruleKinds[kind], registry).map((rule) => ruleDefinition(kind, rule));
}

/** All that a registry has of a kind, by name. */
export function definitionsOf(kind: NameKind, registry: Registry): Definition[] {
  return unsorted(kind, registry).sort(
    (left, right) => Number(left.name > right.name) - Number(left.name < right.name),
  );
}

/** The built-in names of a kind. Completion never runs a `--config` module. */
export const completeNames = (kind: NameKind): string[] =>
  definitionsOf(kind, engineOf().registry).map(({ name }) => name);
