import type { TypeName } from "../../model/type-names.js";
import {
  argumentsOf,
  hasDefault,
  hasEarlyRules,
  type KeySchemas,
  plainUses,
  type ResolvedSchema,
  requirementOf,
} from "../definition/index.js";
import { isImplicitlyRequired } from "./hash-keys.js";

/** The values that one hash branch allows for a key. */
export interface TagValues {
  readonly values: readonly unknown[];
  /** The branch refuses a hash in which the key is missing or nil. */
  readonly mandatory: boolean;
}

/** A key whose value tells a union's hash branches apart. */
export interface Tag {
  readonly key: string;
  readonly type: TypeName;
  readonly branches: ReadonlyMap<ResolvedSchema, TagValues>;
}

const tagTypes: readonly TypeName[] = ["str", "int", "num", "bool"];

function fixedValues(schema: ResolvedSchema): unknown[] | undefined {
  if (!tagTypes.includes(schema.type) || hasEarlyRules(schema)) return undefined;
  const [only] = argumentsOf(schema, "is");
  const values = only === undefined ? argumentsOf<unknown[]>(schema, "in")[0] : [only];
  return values && [...new Set(values)].filter((value) => value !== null);
}

/** The keys of a hash schema that may only have fixed values. */
function* fixedKeys(schema: ResolvedSchema): Generator<[key: string, type: TypeName, TagValues]> {
  const [keys] = plainUses(schema, "keys");
  // Another clause on the members could change the key before `keys` sees it.
  const alone = schema.clauses.filter(({ definition }) => definition.stage === "members").length === 1;
  if (schema.type !== "hash" || !keys || !alone || hasEarlyRules(schema)) return;
  const required = new Set(argumentsOf<string[]>(schema, "req_keys").flat());
  for (const [key, inner] of keys.arguments[0] as KeySchemas) {
    const values = fixedValues(inner);
    if (!values) continue;
    const grouped = schema.clauses.some(({ definition }) => definition.stage === "group");
    const present =
      (required.has(key) && !grouped) || (keys.attributes.get("req") === true && isImplicitlyRequired(inner));
    yield [key, inner.type, { values, mandatory: present && requirementOf(inner) !== undefined && !hasDefault(inner) }];
  }
}

/** For each value of the tag, the branches that allow it. */
export function ownersOf({ branches }: Tag): Map<unknown, ResolvedSchema[]> {
  const owners = new Map<unknown, ResolvedSchema[]>();
  for (const [branch, { values }] of branches) {
    for (const value of values) owners.set(value, owners.get(value)?.concat(branch) ?? [branch]);
  }
  return owners;
}

/** The key that singles out the most hash branches, if there are several and any key does. */
export function findTag(branches: readonly ResolvedSchema[]): Tag | undefined {
  if (branches.filter(({ type }) => type === "hash").length < 2) return undefined;
  const candidates = new Map<string, Tag & { branches: Map<ResolvedSchema, TagValues> }>();
  for (const branch of branches) {
    for (const [key, type, values] of fixedKeys(branch)) {
      const candidate = candidates.get(`${type} ${key}`) ?? { key, type, branches: new Map() };
      candidates.set(`${type} ${key}`, candidate);
      candidate.branches.set(branch, values);
    }
  }
  let best: Tag | undefined;
  // A key of only one branch tells nothing: the others merely do not mention it.
  let bestScore = 1;
  for (const candidate of candidates.values()) {
    const singled = new Set([...ownersOf(candidate).values()].filter(({ length }) => length === 1).flat());
    const score = singled.size === 0 ? 0 : singled.size + (candidate.branches.size - 1) / branches.length;
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
