import type { Pattern } from "../../languages/pattern/index.js";
import { knownKeys, restTest } from "../../vocabulary/clauses/hash-keys.js";
import { families } from "../../vocabulary/data-types/index.js";
import {
  type IfPart,
  isSchema,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import { restOf } from "../../vocabulary/definition/resolved.js";
import type { Effects } from "./effects.js";
import type { ValueRule } from "./stages.js";

/**
 * Something that validation does to a value. With `maybe`, it does so only for some data. The kind `value` stands
 * for all that is unknown: the value may become anything.
 */
export type Change = { readonly maybe?: true } & (
  | { readonly kind: "value" }
  | { readonly kind: "text"; readonly trims: boolean }
  | { readonly kind: "member"; readonly key: string | number }
  | { readonly kind: "members"; readonly touches: (key: string | number) => boolean }
  | { readonly kind: "fill"; readonly key: string }
  | { readonly kind: "strip"; readonly keeps: (key: string) => boolean }
  | { readonly kind: "grow"; readonly length: number }
);

/** The same changes, made only for some data. */
export const uncertain = (changes: readonly Change[]): Change[] =>
  changes.map((change) => ({ ...change, maybe: true }));

const matches = ({ source, flags }: Pattern, key: string | number): boolean => new RegExp(source, flags).test(`${key}`);

/** Whether what the schemas in a clause make of a value stays in it. */
export const keepsResults = ({ definition: { stage }, op }: ResolvedClause): boolean =>
  (stage === "members" || stage === "group") && op !== "not" && op !== "none";

/** What a filter or a coercion rule does, by what it declares. */
export function changeByRule({ use: { definition } }: ValueRule, isOwn: boolean): Change {
  const keepsText = String(definition.takes) === "string" && "gives" in definition && definition.gives === "string";
  return keepsText ? { kind: "text", trims: definition.name === "Str::trim" && !isOwn } : { kind: "value" };
}

function filling(inner: ResolvedSchema, clause: ResolvedClause, change: Change, effects: Effects): Change[] {
  if (effects.fills(inner, clause)) return [change];
  return effects.whenMissing(inner, clause)?.isTemporary === false ? uncertain([change]) : [];
}

function byElement(inner: ResolvedSchema, index: number, clause: ResolvedClause, effects: Effects): Change[] {
  const growth = filling(inner, clause, { kind: "grow", length: index + 1 }, effects);
  // Growing may leave holes before the element.
  const first = growth.length > 0 ? 0 : effects.replaces(inner) ? index : index + 1;
  const members = Array.from({ length: index + 1 - first }, (_, at): Change => ({ kind: "member", key: first + at }));
  return [...growth, ...members];
}

function byKeys(entries: KeySchemas, clause: ResolvedClause, schema: ResolvedSchema, effects: Effects): Change[] {
  const changes = entries.flatMap(([key, inner]): Change[] =>
    effects.replaces(inner) ? [{ kind: "member", key }, ...filling(inner, clause, { kind: "fill", key }, effects)] : [],
  );
  const rest = restOf(clause);
  if (rest && effects.replaces(rest)) {
    const isRest = restTest(entries, schema);
    changes.push({ kind: "members", touches: (key) => isRest(`${key}`) });
  }
  const known = knownKeys(clause, schema, entries);
  if (!known?.strip) return changes;
  const names = new Set(known.names);
  return [
    ...changes,
    { kind: "strip", keeps: (key) => names.has(key) || known.patterns.some((one) => matches(one, key)) },
  ];
}

/** What a clause does to a value for one of its arguments, if it holds. */
export function changesByArgument(
  argument: unknown,
  clause: ResolvedClause,
  schema: ResolvedSchema,
  effects: Effects,
): readonly Change[] {
  if (!keepsResults(clause)) return [];
  switch (clause.name) {
    case "clause":
    case "clset":
      return effects.changes(argument as ResolvedSchema);
    case "if": {
      const outcomes = (argument as IfPart[]).slice(1).filter(isSchema);
      return uncertain(outcomes.flatMap((part) => (part.continues ? effects.changes(part) : [])));
    }
    case "of": {
      const changes = (argument as ResolvedSchema[]).flatMap((branch) => effects.changes(branch));
      return schema.type === "any" ? uncertain(changes) : changes;
    }
    case "each_elem": {
      const start = (clause.attributes.get("start") as number | undefined) ?? 0;
      const isKept = !families.texts.includes(schema.type) && effects.replaces(argument as ResolvedSchema);
      return isKept ? [{ kind: "members", touches: (key) => typeof key === "string" || key >= start }] : [];
    }
    case "re_keys":
      return (argument as PatternSchemas)
        .filter(([, inner]) => effects.replaces(inner))
        .map(([pattern]) => ({ kind: "members", touches: (key) => matches(pattern, key) }));
    case "elems":
      return (argument as ResolvedSchema[]).flatMap((inner, index) => byElement(inner, index, clause, effects));
    case "keys":
      return byKeys(argument as KeySchemas, clause, schema, effects);
    default:
      return [{ kind: "value" }];
  }
}
