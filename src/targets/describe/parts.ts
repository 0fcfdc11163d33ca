import type { Fillers, MessageId, Wording } from "../../messages/index.js";
import type { TypeName } from "../../model/type-names.js";
import { formatPath } from "../../runtime/results/report.js";
import { wantedCount } from "../../vocabulary/clauses/collection.js";
import { isImplicitlyRequired, knownKeys } from "../../vocabulary/clauses/hash-keys.js";
import { isExclusive } from "../../vocabulary/clauses/logic.js";
import {
  alike,
  attributeText,
  type ClauseTable,
  entryFor,
  hasDefault,
  type IfPart,
  isPlain,
  isSchema,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import { restOf } from "../../vocabulary/definition/resolved.js";
import type { Label } from "./outline.js";

/** A schema inside another one. */
export interface Part {
  readonly label: Label;
  /** A part of `if` may be an expression or a verdict. */
  readonly schema: IfPart;
  /** For a key, whether it must be there. A further schema for the value itself never sees nil. */
  readonly role: "required key" | "optional key" | "member" | "same value";
}

/** Some clauses of a schema, sorted into those that an outline shows as parts and the rest. */
export interface Structure {
  readonly parts: readonly Part[];
  /** What becomes of keys that the parts do not name. */
  readonly otherKeys: MessageId | undefined;
  /** How the parts combine, if they are schemas for the value itself. */
  readonly combination: MessageId | undefined;
  readonly rest: readonly ResolvedClause[];
}

const hasMembers = (part: IfPart): boolean =>
  isSchema(part) && part.clauses.some(({ definition }) => definition.delegates);

function keyParts(clause: ResolvedClause, required: ReadonlySet<string>): Part[] {
  const { attributes } = clause;
  return (clause.arguments[0] as KeySchemas).map(([key, schema]) => {
    const path = formatPath([key]);
    const isQuoted = path.startsWith("[");
    const isCreated = hasDefault(schema) && attributes.get("create_default") !== false;
    const isRequired = required.has(key) ? !isCreated : attributes.get("req") === true && isImplicitlyRequired(schema);
    return {
      label: { words: isQuoted ? path.slice(1, -1) : path, step: isQuoted ? path : `.${path}` },
      schema,
      role: isRequired ? "required key" : "optional key",
    };
  });
}

/** What the parts of a clause are made with. */
interface PartContext {
  readonly clause: ResolvedClause;
  readonly type: TypeName;
  /** The keys that the hash must have. */
  readonly required: ReadonlySet<string>;
  part(id: MessageId, schema: IfPart, values?: Fillers, step?: string): Part;
}

/** The schemas in each clause's argument. A clause with no parts is told by its sentence. */
const partMakers: ClauseTable<((argument: never, context: PartContext) => Part[]) | undefined> = {
  keys(_entries, { clause, required, part }) {
    const rest = restOf(clause);
    return [...keyParts(clause, required), ...(rest ? [part("describe.otherKeys", rest, {}, ".*")] : [])];
  },
  re_keys: (entries: PatternSchemas, { part }) =>
    entries.map(([{ text }, one]) => part("describe.patternKeys", one, { pattern: text })),
  elems: (schemas: ResolvedSchema[], { part }) =>
    schemas.map((one, index) => part("describe.element", one, { position: index + 1 }, `[${index}]`)),
  each_elem(inner: ResolvedSchema, { clause, type, part }) {
    const start = (clause.attributes.get("start") as number | undefined) ?? 0;
    if (type === "hash") return [part("describe.eachValue", inner, {}, ".*")];
    if (start === 0) return [part("describe.eachElement", inner, {}, "[]")];
    return [part("describe.laterElements", inner, { position: start + 1 }, `[${start}…]`)];
  },
  each_index: (inner, { type, part }) => [part(type === "hash" ? "describe.eachKey" : "describe.eachIndex", inner)],
  exists(inner, { clause, part }) {
    const [min, max] = wantedCount(clause);
    if (max !== Infinity) return [part("describe.elementsBetween", inner, { min, max })];
    return [part(min === 1 ? "describe.someElement" : "describe.elementsAtLeast", inner, { min })];
  },
  prop: ([property, inner]: [string, ResolvedSchema], { part }) => [part("describe.property", inner, { property })],
  of: (schemas: ResolvedSchema[], { type, part }) =>
    schemas.map((one, index) =>
      part(type === "any" ? "describe.option" : "describe.part", one, { position: index + 1 }),
    ),
  if(given: IfPart[], { part }) {
    const ids = ["describe.if", "describe.then", "describe.otherwise"] as const;
    return given.some(hasMembers) ? given.map((one, index) => part(ids[index] as MessageId, one)) : [];
  },
  ...alike(undefined, "default", "x.default_value_rules", "x.coerce_rules", "prefilters", "postfilters", "clause"),
  ...alike(undefined, "clset", "ok", "req", "forbidden", "is", "in", "min", "xmin", "max", "xmax", "between"),
  ...alike(
    undefined,
    "xbetween",
    "div_by",
    "multiple_of",
    "mod",
    "is_nan",
    "is_inf",
    "is_pos_inf",
    "is_neg_inf",
    "is_true",
  ),
  ...alike(
    undefined,
    "match",
    "is_re",
    "format",
    "can",
    "isa",
    "len",
    "min_len",
    "max_len",
    "len_between",
    "has",
    "uniq",
  ),
  ...alike(undefined, "check", "check_each_elem", "check_each_index", "check_exists", "check_prop", "req_keys"),
  ...alike(undefined, "req_one_key", "req_some_keys", "req_dep_any", "req_dep_all", "dep_any", "dep_all"),
  ...alike(undefined, "allowed_keys", "allowed_keys_re", "forbidden_keys", "forbidden_keys_re"),
  ...alike(undefined, "choose_one_key", "choose_all_keys", "choose_some_keys"),
};

function otherKeysOf(uses: readonly ResolvedClause[], schema: ResolvedSchema): MessageId | undefined {
  const known = uses.flatMap((use) => knownKeys(use, schema) ?? []);
  if (known.some(({ strip }) => strip)) return "describe.stripped";
  if (known.length > 0) return "describe.closed";
  return uses.length > 0 && !uses.some(restOf) ? "describe.open" : undefined;
}

/** Finds the parts among `clauses` of a schema. A clause with an operator or with its own words stays a sentence. */
export function structureOf(schema: ResolvedSchema, clauses: readonly ResolvedClause[], wording: Wording): Structure {
  const plain = clauses.filter(
    (clause) => isPlain(clause) && attributeText(wording, "human", schema, clause) === undefined,
  );
  const demands = plain.filter(({ name }) => name === "req_keys");
  const required = new Set(demands.flatMap((clause) => clause.arguments[0] as string[]));
  const shown = new Map<ResolvedClause, Part[]>();
  for (const clause of plain) {
    const part: PartContext["part"] = (id, inner, values, step) => ({
      label: { words: wording.say(id, values), ...(step === undefined ? {} : { step }) },
      schema: inner,
      role: clause.name === "of" || clause.name === "if" ? "same value" : "member",
    });
    const context = { clause, type: schema.type, required, part };
    const parts = entryFor(partMakers, clause.definition)?.(clause.arguments[0] as never, context);
    if (parts?.length) shown.set(clause, parts);
  }
  const uses = (...names: string[]): ResolvedClause[] => [...shown.keys()].filter(({ name }) => names.includes(name));
  const named = new Set(uses("keys").flatMap((clause) => (clause.arguments[0] as KeySchemas).map(([key]) => key)));
  // Each key's own line says that it is required.
  for (const clause of demands)
    if ((clause.arguments[0] as string[]).every((key) => named.has(key))) shown.set(clause, []);
  const union = uses("of").some(isExclusive) ? "describe.exactlyOneOf" : "describe.oneOf";
  const combination = schema.type === "any" ? union : "describe.allOf";
  return {
    parts: [...shown.values()].flat(),
    otherKeys: otherKeysOf(uses("keys", "re_keys"), schema),
    combination: uses("of").length > 0 ? combination : undefined,
    rest: clauses.filter((clause) => !shown.has(clause)),
  };
}
