import { type Expression, type OwnFunctions, readExpression } from "../../languages/expression/index.js";
import type { Wording } from "../../messages/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { atPlace, brief, Place, SchemaError } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import type { Level } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import type { Operator, ResolvedClause, ResolvedSchema, RuleKinds } from "../../vocabulary/definition/index.js";
import { expression, listOf, type Reader, type Shape } from "../../vocabulary/definition/shapes.js";
import {
  type Entry,
  merge,
  normalize,
  normalizeClauses,
  type PlacedClauses,
  placed,
  snapshot,
} from "../normalize/index.js";
import type { Registry } from "../registry/index.js";
import { ownFunctions } from "../registry/index.js";
import { clauseAttributes, foldedBy, type ReadEntry, readAttributes, schemaAttributes } from "./attributes.js";
import { groupClauses, type WrittenClause } from "./grouping.js";
import { lineageOf } from "./lineage.js";

/** A resolved schema while its clauses are being read. */
interface Draft extends ResolvedSchema {
  readonly clauses: ResolvedClause[];
  readonly attributes: Map<string, unknown>;
  messagePlace?: Place | undefined;
  annotates?: ResolvedSchema;
}

/** Whether a schema is a name without a star, with no clauses but those that an importer keeps as notes. */
const onlyAnnotates = (written: unknown): written is [string] =>
  Array.isArray(written) &&
  !written[0].endsWith("*") &&
  (written.length === 1 || isPlainObject(written[1])) &&
  Object.keys(written[1] ?? {}).every((key) => /^(?:caption|summary|description|examples|x\.json_schema)$/.test(key));

const noAttributes: ReadonlyMap<string, unknown> = new Map();

/** Reads one argument, at one place in one schema. */
class ArgumentReader implements Reader {
  readonly #resolver: Resolver;
  readonly #owner: ResolvedSchema;
  readonly place: Place;
  readonly type: TypeName;
  readonly settings: Settings;

  constructor(resolver: Resolver, owner: ResolvedSchema, place: Place) {
    this.#resolver = resolver;
    this.#owner = owner;
    this.place = place;
    this.type = owner.type;
    this.settings = resolver.settings;
  }

  rule<Which extends keyof RuleKinds>(kind: Which, name: string): RuleKinds[Which] {
    return this.#resolver.registry.rule(kind, name, this.type, this.place);
  }

  at<Value>(key: string | number, shape: Shape<Value>, value: unknown): Value {
    const reader = new ArgumentReader(this.#resolver, this.#owner, this.place.at(key));
    return atPlace(reader.place, () => shape.read(value, reader));
  }

  schema(value: unknown, subject: "same" | "part"): ResolvedSchema {
    const schema = this.#resolver.schema(value, this.place);
    return subject === "same" ? this.#resolver.link(this.#owner, schema) : schema;
  }

  clauseSet(entries: readonly [string, unknown][]): ResolvedSchema {
    return this.#resolver.link(this.#owner, this.#resolver.clauseSet(this.#owner, entries, this.place));
  }

  expression(text: string): Expression {
    return readExpression(text, this.#resolver.functions);
  }
}

/** Resolves any number of schemas into one graph. */
export class Resolver {
  readonly registry: Registry;
  readonly settings: Settings;
  /** @internal */
  readonly functions: OwnFunctions;
  /** What has been resolved, by the schema as written and then by where. */
  readonly #known = new Map<unknown, Map<string, ResolvedSchema>>();
  /** Named schemas wait their turn, so that a long chain of them needs no deep stack. */
  readonly #waiting: (() => void)[] = [];
  /** For each schema, those that it applies to the very same value. */
  readonly #sameValue = new Map<ResolvedSchema, ResolvedSchema[]>();

  constructor(registry: Registry, settings: Settings, wording: Wording) {
    this.functions = ownFunctions(registry.extensions.functions, wording, settings.async);
    this.registry = registry;
    this.settings = settings;
  }

  /** Resolves a schema as a user gave it, with all that it refers to. */
  resolve(schema: unknown, place = Place.atTopOf(schema)): ResolvedSchema {
    const result = this.schema(snapshot(schema), place);
    for (const work of this.#waiting) work();
    this.#waiting.length = 0;
    this.#refuseEndlessLoops();
    return result;
  }

  /** @internal */
  schema(written: unknown, place: Place): ResolvedSchema {
    const { type, names, namedPlace, clauseSets } = lineageOf(written, place, this.registry);
    const shared = names.length > 0 && typeof written === "string";
    const draft: Draft = {
      type,
      names,
      namedPlace,
      clauses: [],
      attributes: new Map(),
      place,
      shared,
      continues: false,
    };
    if (names.length === 0 && place.schemaName === undefined) return this.#fill(draft, clauseSets);
    // Anything in a named schema is met again at each use of the name, and a bare name anywhere is one schema.
    const where = shared ? String(place.builtIn) : place.pointer;
    const uses = this.#known.get(written) ?? new Map<string, ResolvedSchema>();
    const known = uses.get(where);
    if (known) return known;
    this.#known.set(written, uses.set(where, draft));
    if (names.length === 0) return this.#fill(draft, clauseSets);
    if (!onlyAnnotates(written)) this.#waiting.push(() => this.#fill(draft, clauseSets));
    else {
      // The base is ahead in the queue. Reading its clauses once keeps the work linear.
      draft.annotates = this.link(draft, this.schema(written[0], place));
      this.#waiting.push(() => this.#annotate(draft, [placed(normalize(written, place)[1], place)]));
    }
    return draft;
  }

  #annotate(draft: Draft, notes: readonly PlacedClauses[]): void {
    const { clauses, attributes, messagePlace } = draft.annotates as ResolvedSchema;
    for (const [key, value] of attributes) draft.attributes.set(key, value);
    const own = this.#fill(draft, notes).clauses.map((one) => ({ ...one, position: one.position + clauses.length }));
    draft.clauses.splice(0, own.length, ...clauses, ...own);
    draft.messagePlace = messagePlace;
  }

  /** @internal */
  clauseSet(outer: ResolvedSchema, entries: readonly [string, unknown][], place: Place): ResolvedSchema {
    const draft: Draft = {
      type: outer.type,
      names: [],
      clauses: [],
      attributes: new Map(),
      place,
      continues: true,
      outer,
    };
    return this.#fill(draft, merge([placed(normalizeClauses(entries, place), place)]));
  }

  /** @internal */
  link(owner: ResolvedSchema, inner: ResolvedSchema): ResolvedSchema {
    const links = this.#sameValue.get(owner) ?? [];
    this.#sameValue.set(owner, links);
    links.push(inner);
    return inner;
  }

  #fill(draft: Draft, clauseSets: readonly PlacedClauses[]): ResolvedSchema {
    const read: ReadEntry = (key, { value, place }, shape) =>
      new ArgumentReader(this, draft, place).at(key, shape, value);
    const loose = new Map<string, Entry>();
    const written = groupClauses(clauseSets, draft.type, this.registry, loose);
    if (loose.size > 0) {
      draft.messagePlace = loose.get(".err_msg")?.place;
      const own = new Map(
        [...loose].filter(([key]) => key.startsWith(".")).map(([key, entry]) => [key.slice(1), entry]),
      );
      for (const [key, { value }] of loose) draft.attributes.set(key, value);
      for (const [key, value] of readAttributes("", own, schemaAttributes, read))
        draft.attributes.set(`.${key}`, value);
    }
    for (const one of written) {
      const clause = readClause(one, read, draft.attributes.get(".err_level") as Level | undefined);
      if (clause) draft.clauses.push(...spread(clause));
    }
    return draft;
  }

  /** Refuses a schema that comes back to itself without entering a container, and so would never finish. */
  #refuseEndlessLoops(): void {
    const cleared = new Set<ResolvedSchema>();
    const entered = new Set<ResolvedSchema>();
    const visit = (schema: ResolvedSchema): void => {
      if (cleared.has(schema)) return;
      if (entered.has(schema)) {
        const name = brief(schema.names[0] ?? schema.place.schemaName);
        throw new SchemaError(
          `${name} refers to itself, which it may only do inside an array or a hash.`,
          schema.place,
        );
      }
      entered.add(schema);
      for (const inner of this.#sameValue.get(schema) ?? []) visit(inner);
      cleared.add(schema);
    };
    for (const schema of this.#sameValue.keys()) visit(schema);
    this.#sameValue.clear();
  }
}

/** A plain `clause` or `clset` is just more clauses. */
function spread(clause: ResolvedClause): readonly ResolvedClause[] {
  const isPlainGroup = (clause.name === "clause" || clause.name === "clset") && clause.attributes.size === 0;
  const inner = clause.arguments[0] as ResolvedSchema;
  return isPlainGroup && clause.level === "error" && inner.attributes.size === 0
    ? inner.clauses.map((one) => ({ ...one, position: clause.position + one.position / 1024 }))
    : [clause];
}

function readClause(clause: WrittenClause, read: ReadEntry, level: Level = "error"): ResolvedClause | undefined {
  const { definition, written, position, entry } = clause;
  const attributes =
    clause.attributes.size === 0
      ? noAttributes
      : readAttributes(written, clause.attributes, { ...clauseAttributes, ...definition.attributes }, read);
  if (!entry) return undefined;
  const place = entry.place.at(written);
  const op = attributes.get("op") as Operator | undefined;
  if (op && !definition.holds && !definition.steps) {
    throw new SchemaError(`${brief(written)} is not a constraint, so it takes no operator.`, place);
  }
  const many = op !== undefined && op !== "not";
  const argument = atPlace(place, () => definition.argumentWith?.(attributes)) ?? definition.argument;
  let shape: Shape<unknown> = many ? listOf(argument) : argument;
  let computed: Expression | undefined;
  if (attributes.get("is_expr")) {
    const canCompute = shape.computed && (definition.holds || definition.name === "default");
    const parsed = read(written, entry, expression);
    if (canCompute && !parsed.constant) computed = parsed;
    else shape = foldedBy(shape);
  }
  const value = computed ? [] : read(written, entry, shape);
  return {
    definition,
    name: definition.name,
    written,
    position,
    op,
    arguments: many || computed ? (value as unknown[]) : [value],
    computed,
    level: (attributes.get("err_level") as Level | undefined) ?? level,
    attributes,
    place,
  };
}
