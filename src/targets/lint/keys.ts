import { writtenPath } from "../../compiler/normalize/index.js";
import { lineageOf } from "../../compiler/resolve/index.js";
import type { Pattern } from "../../languages/pattern/index.js";
import { brief } from "../../model/errors/index.js";
import { knownKeys } from "../../vocabulary/clauses/hash-keys.js";
import {
  argumentsOf,
  type IfPart,
  isPlain,
  isSchema,
  type KeySchemas,
  plainUses,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import type { Judge } from "../sample/basis/judge.js";
import { blame, type Inspection } from "./inspection.js";

const namesIn = ({ arguments: [entries] }: ResolvedClause): string[] => (entries as KeySchemas).map(([key]) => key);

/** The keys that a hash's schema mentions. */
const mentionedBy = (schema: ResolvedSchema): string[] => [
  ...plainUses(schema, "keys").flatMap(namesIn),
  ...argumentsOf<string[]>(schema, "req_keys").flat(),
];

/** Tells the keys that a plain clause refuses or drops, if it is one that does. */
function banOf(clause: ResolvedClause, schema: ResolvedSchema, judge: Judge): ((key: string) => boolean) | undefined {
  const [{ name, place }, [argument]] = [clause, clause.arguments];
  const matches = (pattern: unknown, key: string): boolean =>
    judge.check(judge.schemaOf("str", place, "match", pattern as Pattern), key, "strict").errors.length === 0;
  if (name === "allowed_keys_re" || name === "forbidden_keys_re")
    return (key) => matches(argument, key) === (name === "forbidden_keys_re");
  if (name === "allowed_keys" || name === "forbidden_keys") {
    const listed = new Set(argument as string[]);
    return (key) => listed.has(key) === (name === "forbidden_keys");
  }
  const known = knownKeys(clause, schema);
  const names = new Set(known?.names);
  return known && ((key) => !names.has(key) && !known.patterns.some((pattern) => matches(pattern, key)));
}

/** A key that a hash must have and cannot have. */
export const forbiddenRequiredKey: Inspection = (schema, { judge, report }) => {
  if (schema.type !== "hash") return;
  const { required } = judge.compilation.effects.intake(schema);
  if (required.size === 0) return;
  for (const clause of schema.clauses.filter(isPlain)) {
    const bans = banOf(clause, schema, judge);
    for (const key of bans ? [...required].filter(bans) : []) {
      const { name, written } = clause;
      let advice = name.startsWith("forbidden") ? `Take it out of "${written}"` : `Add it to "${written}"`;
      if (name === "keys" && plainUses(schema, "keys").length > 1)
        advice = "Add keys to a base with extend(base, { … })";
      const blamed = blame(
        schema.clauses.filter((one) => one === clause || one.name === "req_keys"),
        [clause],
      );
      report(
        blamed,
        `The key ${brief(key)} is required, but "${written}" does not allow it. ${advice}, or do not require it.`,
      );
    }
  }
};

/** A schema of an `all` that drops a key before a later one can look at it. */
export const strippedTooSoon: Inspection = (schema, { judge, report }) => {
  for (const chain of schema.type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of") : []) {
    const index = chain.findIndex((one) => plainUses(one, "keys").some((clause) => knownKeys(clause, one)?.strip));
    const first = chain[index];
    if (!first || judge.compilation.effects.changes(first).some(({ kind }) => kind === "value")) continue;
    const drops = banOf(plainUses(first, "keys")[0] as ResolvedClause, first, judge);
    const lost =
      drops &&
      chain
        .slice(index + 1)
        .flatMap(mentionedBy)
        .find(drops);
    if (lost !== undefined)
      report(
        first.place,
        `This schema strips ${brief(lost)} before a later one of "all" sees it. Join the two with extend(first, { … }).`,
      );
  }
};

/** The `keys` of a part of `if` that refuses other keys without saying so. */
function silentRestriction(part: IfPart | undefined): ResolvedClause | undefined {
  if (!isSchema(part) || part.names.length > 0) return undefined;
  return plainUses(part, "keys").find(
    (clause) =>
      !clause.attributes.has("restrict") && namesIn(clause).length > 0 && knownKeys(clause, part)?.strip === false,
  );
}

/** A `keys` in `if` that is meant to look at some keys, and also refuses all others. */
export const restrictingCondition: Inspection = (schema, { judge, report }) => {
  const uses = schema.place.locator ? [] : argumentsOf<IfPart[]>(schema, "if");
  if (uses.length === 0) return;
  let hash = schema;
  while (hash.outer) hash = hash.outer;
  const closed = plainUses(hash, "keys")
    .map((clause) => knownKeys(clause, hash))
    .find((known) => known?.patterns.length === 0);
  const advice = 'Write "keys.restrict": false beside it.';
  for (const [condition, consequence] of uses) {
    if (!isSchema(condition)) continue;
    const tested = silentRestriction(condition);
    const refuses = tested && banOf(tested, condition, judge);
    if (tested && refuses && (closed?.names.some(refuses) ?? true))
      report(
        tested.place,
        `This condition is false for a hash with any other key, since "keys" allows only those that it names. ${advice}`,
      );
    const demanded = silentRestriction(consequence);
    const bans = demanded && banOf(demanded, consequence as ResolvedSchema, judge);
    const lost = bans && mentionedBy(condition).find(bans);
    if (demanded && lost !== undefined)
      report(demanded.place, `This "keys" refuses ${brief(lost)}, the key that the condition tests. ${advice}`);
  }
};

/** A `merge.normal.keys` that loses keys of the base. */
export const replacedKeys: Inspection = (schema, { judge, report, writtenAround }) => {
  for (const clause of schema.names.length > 0 ? plainUses(schema, "keys") : []) {
    const { place } = clause;
    const { path } = place;
    const base = schema.names[path.length === 1 ? schema.names.indexOf(place.schemaName ?? "") + 1 : 0];
    if (base === undefined || writtenPath(writtenAround(place), path).at(-1) !== "merge.normal.keys") continue;
    const { clauseSets } = lineageOf(base, place, judge.compilation.registry);
    const inherited = clauseSets.findLast((clauses) => clauses.has("keys"))?.get("keys")?.value ?? {};
    const kept = new Set(namesIn(clause));
    const lost = Object.keys(inherited).find((key) => !kept.has(key));
    // Whoever repeats a key of the base among others is writing out the whole list.
    const restates = kept.size > 1 && [...kept].some((key) => Object.hasOwn(inherited, key));
    if (lost === undefined || restates) continue;
    const advice =
      'To add or change keys, write extend(base, { … }) or "merge.add.keys". To drop some, write "merge.subtract.keys".';
    report(place, `"merge.normal.keys" replaces all the keys of ${brief(base)}, so ${brief(lost)} is lost. ${advice}`);
  }
};
