import type { Kind, TypeName } from "../../model/type-names.js";
import { isImplicitlyRequired } from "../../vocabulary/clauses/hash-keys.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import { isPlain, type KeySchemas, listedValues, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Change } from "./changes.js";
import type { Effects } from "./effects.js";
import type { ValueRule } from "./stages.js";

/** The only values that a key may have, as they are once `type` has read them. Nil is among them if it passes. */
export interface Tag {
  readonly type: TypeName;
  readonly values: ReadonlySet<unknown>;
}

/** What a schema asks of a value as it is given. A value that fails this is sure to be refused. */
export interface Intake {
  /** The kinds of value that may pass, beside those of no kind, such as a `RegExp`. `undefined` if unknown. */
  readonly kinds: readonly Kind[] | undefined;
  /** The keys that a hash must have. */
  readonly required: ReadonlySet<string>;
  readonly tags: ReadonlyMap<string, Tag>;
}

type Kinds = Intake["kinds"];

const tagTypes: readonly TypeName[] = ["str", "int", "num", "bool"];

/** The kinds that the values may have of a type that has no one kind. */
const kindless: Partial<Record<TypeName, Kinds>> = { undef: [], re: [], obj: ["hash", "date", "bytes"] };

/** The kinds in any of the lists. */
const joined = (lists: readonly Kinds[]): Kinds =>
  lists.includes(undefined) ? undefined : [...new Set(lists.flat() as Kind[])];

/** The kinds of value that any of some rules works on. */
export const takenBy = (rules: readonly ValueRule[]): Kinds =>
  joined(rules.map(({ use: { definition } }) => definition.takes && [definition.takes].flat()));

function tagOf(schema: ResolvedSchema, effects: Effects): Tag | undefined {
  const listed = tagTypes.includes(schema.type) ? listedValues(schema) : undefined;
  if (!listed || effects.entryRules(schema).length > 0) return undefined;
  if (effects.stages(schema).constraints.some((clause) => effects.changesBy(clause, schema).length > 0))
    return undefined;
  const nil = effects.takesNil(schema) ? [null] : [];
  return { type: schema.type, values: new Set([...listed.filter((value) => value !== null), ...nil]) };
}

/** What has happened to a hash so far, indexed by key. */
class Trail {
  readonly #changed = new Set<string | number>();
  readonly #filled = new Set<string>();
  readonly #broad: ((key: string) => boolean)[] = [];

  add(change: Change): void {
    if (change.kind === "member") this.#changed.add(change.key);
    else if (change.kind === "fill") this.#filled.add(change.key);
    else if (change.kind === "members") this.#broad.push(change.touches);
    else if (change.kind === "strip") this.#broad.push((key) => !change.keeps(key));
  }

  mayHaveFilled = (key: string): boolean => this.#filled.has(key);
  mayHaveChanged = (key: string): boolean => this.#changed.has(key) || this.#broad.some((touches) => touches(key));
}

/** Gathers what the constraints ask, for as long as they still see the value as it was given. */
function askedByConstraints(schema: ResolvedSchema, effects: Effects): Intake {
  const { kind } = dataTypes[schema.type];
  let kinds: Kinds = kind && [kind];
  const [required, tags, trail] = [new Set<string>(), new Map<string, Tag>(), new Trail()];
  const addRequired = (key: string): unknown => trail.mayHaveFilled(key) || required.add(key);
  const addTag = (key: string, tag?: Tag): unknown => !tag || trail.mayHaveChanged(key) || tags.set(key, tag);
  const narrow = (others: Kinds): void => {
    kinds = kinds?.filter((one) => others?.includes(one) ?? true) ?? others;
  };
  /** Whether the value is still the given one, apart from its members. */
  const survives = (changes: readonly Change[]): boolean => {
    for (const change of changes) trail.add(change);
    return !changes.some((change) => change.kind === "value");
  };
  for (const clause of effects.stages(schema).constraints) {
    const [name, argument] = [isPlain(clause) && clause.name, clause.arguments[0]];
    if (name === "of" && schema.type === "all") {
      for (const branch of argument as ResolvedSchema[]) {
        const inner = effects.intake(branch);
        narrow(inner.kinds);
        for (const key of inner.required) addRequired(key);
        for (const [key, tag] of inner.tags) addTag(key, tag);
        if (!survives(effects.changes(branch))) return { kinds, required, tags };
      }
      continue;
    }
    if (name === "of") narrow(joined((argument as ResolvedSchema[]).map((branch) => effects.intake(branch).kinds)));
    if (name === "req_keys") for (const key of argument as string[]) addRequired(key);
    for (const [key, inner] of name === "keys" ? (argument as KeySchemas) : []) {
      if (clause.attributes.get("req") === true && isImplicitlyRequired(inner)) addRequired(key);
      addTag(key, tagOf(inner, effects));
    }
    if (!survives(effects.changesBy(clause, schema))) break;
  }
  return { kinds, required, tags };
}

/** Works out a schema's intake. */
export function intakeOf(schema: ResolvedSchema, effects: Effects): Intake {
  const asked = askedByConstraints(schema, effects);
  const converted = takenBy(effects.entryRules(schema));
  const read = effects.isLax ? (dataTypes[schema.type].readsFrom ?? []) : [];

  const kinds = joined([kindless[schema.type] ?? asked.kinds, read, converted]);
  return (converted?.includes("hash") ?? true) ? { kinds, required: new Set(), tags: new Map() } : { ...asked, kinds };
}
