import type { Effects } from "../../compiler/effects/index.js";
import type { TypeName } from "../../model/type-names.js";
import { wantedCount } from "../../vocabulary/clauses/collection.js";
import { isImplicitlyRequired, type KnownKeys, knownKeys } from "../../vocabulary/clauses/hash-keys.js";
import {
  argumentsOf,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedClause,
  type ResolvedSchema,
  schemasIn,
} from "../../vocabulary/definition/index.js";
import { restOf } from "../../vocabulary/definition/resolved.js";
import { counting } from "./checks.js";
import type { Rule } from "./keywords.js";
import { allOf, having, itemsRule, propertiesRule, withNull } from "./logic.js";
import { cannotExpress } from "./losses.js";
import { sourceOf } from "./patterns.js";

/** What the rule for a clause about a container's members is written from. */
export interface MemberContext {
  readonly clause: ResolvedClause;
  readonly schema: ResolvedSchema;
  readonly effects: Effects;
  acceptsDefault(inner: ResolvedSchema): boolean | undefined;
  /** The rule is for the container as the clause leaves it, not as the clause gets it. */
  readonly isFinal: boolean;
  /** The rule for a member that the clause replaces by its final value. */
  member(inner: ResolvedSchema): Rule;
  /** The rule for a member that the clause only tests. */
  tested(inner: ResolvedSchema): Rule;
  /** The same, where a looser rule would refuse good data. */
  exact(inner: ResolvedSchema): Rule;
  /** The same for a key. */
  key(inner: ResolvedSchema): Rule;
}

const unconstrained = (names: readonly string[]): [string, Rule][] => names.map((name) => [name, true]);

/** An object that has no keys but these. */
const closed = ({ names, patterns }: KnownKeys): Rule =>
  propertiesRule(unconstrained(names), unconstrained(patterns.map(sourceOf)), false);

/** Whether a member is surely there: because it is filled in, or because its default would be refused. */
function isPresent(inner: ResolvedSchema, { effects, clause, isFinal, acceptsDefault }: MemberContext): boolean {
  return (
    (effects.whenMissing(inner, clause) && acceptsDefault(inner)) === false || (isFinal && effects.fills(inner, clause))
  );
}

function keys(entries: KeySchemas, _type: TypeName, context: MemberContext): Rule {
  const { clause, schema, isFinal, member } = context;
  const known = knownKeys(clause, schema, entries);
  const required = entries.filter(
    ([, inner]) => (clause.attributes.get("req") === true && isImplicitlyRequired(inner)) || isPresent(inner, context),
  );
  const rest = restOf(clause);
  const patterns = rest ? argumentsOf<PatternSchemas>(schema, "re_keys").flat() : [];
  const patterned = unconstrained(patterns.map(([pattern]) => sourceOf(pattern)));
  return allOf([
    propertiesRule(
      entries.map(([key, inner]) => [key, member(inner)]),
      patterned,
      !rest || member(rest),
    ),
    having(required.map(([key]) => key)),
    !known || (known.strip && !isFinal) || closed(known),
  ]);
}

function patternKeys(
  entries: PatternSchemas,
  _type: TypeName,
  { clause, schema, effects, member }: MemberContext,
): Rule {
  const known = knownKeys(clause, schema, entries);
  const rules = entries.map(([pattern, inner]) => [sourceOf(pattern), member(inner)] as const);
  // A key that matches two patterns goes through both schemas in turn.
  if (entries.length > 1 && entries.some(([, inner]) => effects.replaces(inner)))
    cannotExpress("several patterns for keys whose schemas change values");
  return allOf([propertiesRule([], rules), !known || closed(known)]);
}

function elements(schemas: readonly ResolvedSchema[], _type: TypeName, context: MemberContext): Rule {
  const { effects, clause, isFinal, member } = context;
  const minItems = schemas.findLastIndex((inner) => isPresent(inner, context)) + 1;
  const lastFilled = schemas.findLastIndex((inner) => effects.whenMissing(inner, clause)?.isTemporary === false);
  // A default that is filled in leaves a hole for each missing element before it.
  const mayBeHole = (inner: ResolvedSchema, index: number): boolean =>
    isFinal && index < lastFilled && !isPresent(inner, context);
  const rules = schemas.map((inner, index) =>
    mayBeHole(inner, index) ? withNull(member(inner), true) : member(inner),
  );
  return allOf([itemsRule(rules), minItems === 0 || { minItems }]);
}

/** Whether reading a key laxly, as is always done, makes no difference to a schema. */
function takesKeysAsText(root: ResolvedSchema): boolean {
  const reached = new Set([root]);
  for (const schema of reached) for (const inner of schema.clauses.flatMap(schemasIn)) reached.add(inner);
  return [...reached].every(({ type }) => ["str", "cistr", "any", "all"].includes(type));
}

function inContainer(type: TypeName): void {
  if (type !== "array" && type !== "hash") cannotExpress("a schema for characters");
}

/** By the main name of each clause. */
export const memberRules = {
  keys,
  re_keys: patternKeys,
  elems: elements,
  each_elem(inner: ResolvedSchema, type, { clause, member }) {
    inContainer(type);
    if (type === "hash") return propertiesRule([], [], member(inner));
    const start = (clause.attributes.get("start") as number | undefined) ?? 0;
    return start > 1000 ? cannotExpress("a start beyond 1000") : itemsRule(Array(start).fill(true), member(inner));
  },
  each_index(inner: ResolvedSchema, type, { key }) {
    if (type !== "hash") cannotExpress("a schema for indices");
    const propertyNames = takesKeysAsText(inner) ? key(inner) : cannotExpress("a key that is read as another type");
    return propertyNames === true || { propertyNames };
  },
  exists(inner: ResolvedSchema, type, { clause, tested, exact }) {
    inContainer(type);
    const count = wantedCount(clause);
    return counting((count[1] === Infinity ? tested : exact)(inner), count, type);
  },
} satisfies Record<string, (argument: never, type: TypeName, context: MemberContext) => Rule>;
