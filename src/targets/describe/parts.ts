import type { Fillers, MessageId, Wording } from "../../messages/index.js";
import { formatPath } from "../../runtime/results/report.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
import type { IfPart } from "../../vocabulary/clauses/logic.js";
import {
  attributeText,
  hasDefault,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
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
  typeof part === "object" && "clauses" in part && part.clauses.some(({ definition }) => definition.delegates);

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

/** The schemas in a clause's argument, unless a sentence says it better. */
function partsOf(clause: ResolvedClause, { type }: ResolvedSchema, wording: Wording): Part[] | undefined {
  const [argument] = clause.arguments;
  const part = (id: MessageId, schema: unknown, values: Fillers = {}, step?: string): Part => ({
    label: { words: wording.say(id, values), ...(step === undefined ? {} : { step }) },
    schema: schema as IfPart,
    role: clause.name === "of" || clause.name === "if" ? "same value" : "member",
  });
  const numbered = (id: MessageId, indexed = false): Part[] =>
    (argument as unknown[]).map((one, index) =>
      part(id, one, { position: index + 1 }, indexed ? `[${index}]` : undefined),
    );
  const start = (clause.attributes.get("start") as number | undefined) ?? 0;
  switch (clause.name) {
    case "re_keys":
      return (argument as PatternSchemas).map(([{ text }, one]) =>
        part("describe.patternKeys", one, { pattern: text }),
      );
    case "elems":
      return numbered("describe.element", true);
    case "each_elem":
      if (type === "hash") return [part("describe.eachValue", argument, {}, ".*")];
      if (start === 0) return [part("describe.eachElement", argument, {}, "[]")];
      return [part("describe.laterElements", argument, { position: start + 1 }, `[${start}…]`)];
    case "each_index":
      return [part(type === "hash" ? "describe.eachKey" : "describe.eachIndex", argument)];
    case "exists":
      return [part("describe.someElement", argument)];
    case "prop": {
      const [property, inner] = argument as [string, ResolvedSchema];
      return [part("describe.property", inner, { property })];
    }
    case "of":
      return numbered(type === "any" ? "describe.option" : "describe.part");
    case "if": {
      const ids = ["describe.if", "describe.then", "describe.otherwise"] as const;
      const given = argument as IfPart[];
      return given.some(hasMembers) ? given.map((one, index) => part(ids[index] as MessageId, one)) : undefined;
    }
    default:
      return undefined;
  }
}

function otherKeysOf(uses: readonly ResolvedClause[]): MessageId | undefined {
  if (uses.length === 0) return undefined;
  if (uses.some(({ attributes }) => attributes.get("strip") === true)) return "describe.stripped";
  // Between `keys` and `re_keys`, one that says nothing follows the other.
  const said = (name: string, restrict: boolean | undefined): boolean =>
    uses.some((use) => use.name === name && use.attributes.get("restrict") === restrict);
  const closes = (name: string, other: string): boolean =>
    said(name, true) || (said(name, undefined) && !said(other, false));
  return closes("keys", "re_keys") || closes("re_keys", "keys") ? "describe.closed" : "describe.open";
}

/** Finds the parts among `clauses` of a schema. A clause with an operator or with its own words stays a sentence. */
export function structureOf(schema: ResolvedSchema, clauses: readonly ResolvedClause[], wording: Wording): Structure {
  const plain = clauses.filter(
    (clause) =>
      !clause.op &&
      !clause.computed &&
      !clause.definition.untrusted &&
      clause.level !== "warn" &&
      attributeText(wording, "human", schema, clause) === undefined,
  );
  const demands = plain.filter(({ name }) => name === "req_keys");
  const required = new Set(demands.flatMap((clause) => clause.arguments[0] as string[]));
  const shown = new Map<ResolvedClause, Part[]>();
  for (const clause of plain) {
    const parts = clause.name === "keys" ? keyParts(clause, required) : partsOf(clause, schema, wording);
    if (parts?.length) shown.set(clause, parts);
  }
  const uses = (...names: string[]): ResolvedClause[] => [...shown.keys()].filter(({ name }) => names.includes(name));
  const named = new Set(uses("keys").flatMap((clause) => (clause.arguments[0] as KeySchemas).map(([key]) => key)));
  // Each key's own line says that it is required.
  for (const clause of demands)
    if ((clause.arguments[0] as string[]).every((key) => named.has(key))) shown.set(clause, []);
  const combination = schema.type === "any" ? "describe.oneOf" : "describe.allOf";
  return {
    parts: [...shown.values()].flat(),
    otherKeys: otherKeysOf(uses("keys", "re_keys")),
    combination: uses("of").length > 0 ? combination : undefined,
    rest: clauses.filter((clause) => !shown.has(clause)),
  };
}
