import type { Compilation } from "../../compiler/engine.js";
import { inCheckingOrder } from "../../compiler/plan/constraints.js";
import { conversionOf } from "../../compiler/plan/conversions.js";
import type { Pattern } from "../../languages/pattern/index.js";
import { knownToKeys } from "../../vocabulary/clauses/hash-keys.js";
import type { IfPart } from "../../vocabulary/clauses/logic.js";
import {
  type FilterDefinition,
  hasDefault,
  included,
  type KeySchemas,
  type PatternSchemas,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleUse,
} from "../../vocabulary/definition/index.js";
import { type Default, defaultOf } from "./defaults.js";
import type { Change } from "./tracing.js";

/** One use of a coercion rule or a filter. */
export interface RuleStep {
  readonly use: RuleUse<FilterDefinition>;
  readonly change: Change;
  readonly canRefuse: boolean;
}

const mostChanges = 10_000;
const ruleClauses = { early: ["x.coerce_rules", "prefilters"], late: ["postfilters"] };

const isSchema = (value: unknown): value is ResolvedSchema =>
  typeof value === "object" && value !== null && "clauses" in value && "continues" in value;

/** The schemas in a clause's arguments. */
export function schemasIn({ definition, arguments: values }: ResolvedClause): ResolvedSchema[] {
  return definition.steps ? values.flat(3).filter(isSchema) : [];
}

const uncertain = (changes: readonly Change[]): Change[] => changes.map((change) => ({ ...change, maybe: true }));
const matches = ({ source, flags }: Pattern, key: string | number): boolean => new RegExp(source, flags).test(`${key}`);
const keepsResults = ({ definition: { stage }, op }: ResolvedClause): boolean =>
  (stage === "members" || stage === "group") && op !== "not" && op !== "none";

function remembered<Value>(known: Map<ResolvedSchema, Value>, schema: ResolvedSchema, find: () => Value): Value {
  if (!known.has(schema)) known.set(schema, find());
  return known.get(schema) as Value;
}

/** Finds out what the strict validator does to values. */
export class Changes {
  readonly #compilation: Compilation;
  readonly #defaults = new Map<ResolvedSchema, Default | undefined>();
  readonly #changes = new Map<ResolvedSchema, readonly Change[]>();
  readonly #replaces = new Map<ResolvedSchema, boolean>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  defaultOf(schema: ResolvedSchema): Default | undefined {
    return remembered(this.#defaults, schema, () => defaultOf(schema, this.#compilation));
  }

  /** The clauses that judge a value of the schema's type, in their order. */
  constraints({ clauses, type }: ResolvedSchema): ResolvedClause[] {
    const own = clauses.filter(
      ({ definition }) => definition.stage !== "nil" && (definition.holds ?? definition.steps),
    );
    return inCheckingOrder(own, type, ({ definition }) => this.#compilation.registry.rank(definition));
  }

  /** The rules that run before the type check, or after the constraints. */
  rules(schema: ResolvedSchema, when: keyof typeof ruleClauses): RuleStep[] {
    return ruleClauses[when].flatMap((name) => {
      const uses = schema.clauses
        .filter((clause) => clause.name === name)
        .flatMap((clause) => clause.arguments[0] as RuleUse<FilterDefinition>[]);
      if (name !== "x.coerce_rules") return uses.map((use) => this.#filter(use));
      return included(uses).map((use): RuleStep => ({ use, change: { kind: "value" }, canRefuse: true }));
    });
  }

  #filter(use: RuleUse<FilterDefinition>): RuleStep {
    const { definition, place } = use;
    const failure = { clause: "", message: () => "", place, level: "error" } as const;
    const canRefuse = conversionOf("filter", use, failure, this.#compilation).failure !== undefined;
    const keepsText = String(definition.takes) === "string" && definition.gives === "string";
    const trims = definition.name === "Str::trim" && !canRefuse;
    return { use, canRefuse, change: keepsText ? { kind: "text", trims } : { kind: "value" } };
  }

  /** Whether the schema may give back anything but the value that it got, nil included. */
  replaces(root: ResolvedSchema): boolean {
    return remembered(this.#replaces, root, () => {
      const reached = new Set([root]);
      const converts = ({ name, attributes }: ResolvedClause): boolean =>
        Object.values(ruleClauses).flat().includes(name) || attributes.get("strip") === true;
      for (const schema of reached) {
        const known = this.#replaces.get(schema);
        if (known ?? (hasDefault(schema) || schema.clauses.some(converts))) return true;
        if (known === undefined)
          for (const inner of schema.clauses.filter(keepsResults).flatMap(schemasIn)) reached.add(inner);
      }
      for (const schema of reached) this.#replaces.set(schema, false);
      return false;
    });
  }

  /** What a schema does to a value that is not nil. */
  of(schema: ResolvedSchema): readonly Change[] {
    return remembered(this.#changes, schema, (): Change[] => {
      if (!this.replaces(schema)) return [];
      const ofRules = (when: "early" | "late"): Change[] => this.rules(schema, when).map(({ change }) => change);
      const ofClauses = this.constraints(schema).flatMap((clause) => this.ofClause(clause, schema));
      const changes = [...ofRules("early"), ...ofClauses, ...ofRules("late")];
      if (changes.length > mostChanges) return [{ kind: "value" }];
      return hasTemporaryFilters(schema) ? uncertain(changes) : changes;
    });
  }

  ofClause(clause: ResolvedClause, schema: ResolvedSchema): Change[] {
    if (!keepsResults(clause)) return [];
    const changes = clause.arguments.flatMap((argument) => this.ofArgument(argument, clause, schema));
    return clause.op === "or" || clause.level === "warn" ? uncertain(changes) : changes;
  }

  /** What a clause does for one of its arguments, if it holds. */
  ofArgument(argument: unknown, clause: ResolvedClause, schema: ResolvedSchema): readonly Change[] {
    const { name, attributes } = clause;
    switch (name) {
      case "clause":
      case "clset":
        return this.of(argument as ResolvedSchema);
      case "if": {
        const outcomes = (argument as IfPart[]).slice(1).filter((part) => isSchema(part) && part.continues);
        return uncertain(outcomes.flatMap((part) => this.of(part as ResolvedSchema)));
      }
      case "of": {
        const changes = (argument as ResolvedSchema[]).flatMap((branch) => this.of(branch));
        return schema.type === "any" ? uncertain(changes) : changes;
      }
      case "each_elem": {
        const start = (attributes.get("start") as number | undefined) ?? 0;
        const isKept = (schema.type === "array" || schema.type === "hash") && this.replaces(argument as ResolvedSchema);
        return isKept ? [{ kind: "members", touches: (key) => typeof key === "string" || key >= start }] : [];
      }
      case "re_keys":
        return (argument as PatternSchemas)
          .filter(([, inner]) => this.replaces(inner))
          .map(([pattern]) => ({ kind: "members", touches: (key) => matches(pattern, key) }));
      case "elems":
        return (argument as ResolvedSchema[]).flatMap((inner, index) => this.#ofElement(inner, index, clause));
      case "keys":
        return this.#ofKeys(argument as KeySchemas, clause, schema);
      default:
        return [];
    }
  }

  /** The default that a member's schema gets to judge when the member is missing. */
  whenMissing(inner: ResolvedSchema, { attributes }: ResolvedClause): Default | undefined {
    return attributes.get("create_default") === false ? undefined : this.defaultOf(inner);
  }

  /** Whether a missing member is surely there afterwards. */
  fills(inner: ResolvedSchema, clause: ResolvedClause): boolean {
    const fallback = this.whenMissing(inner, clause);
    return fallback?.isSure === true && !fallback.isTemporary && !this.of(inner).some(({ kind }) => kind === "value");
  }

  #ofFilling(inner: ResolvedSchema, clause: ResolvedClause, changes: Change[]): Change[] {
    if (this.fills(inner, clause)) return changes;
    return this.whenMissing(inner, clause)?.isTemporary === false ? uncertain(changes) : [];
  }

  #ofElement(inner: ResolvedSchema, index: number, clause: ResolvedClause): Change[] {
    const growth = this.#ofFilling(inner, clause, [{ kind: "grow", length: index + 1 }]);
    // Growing may leave holes before the element.
    const first = growth.length > 0 ? 0 : this.replaces(inner) ? index : index + 1;
    return [
      ...growth,
      ...Array.from({ length: index + 1 - first }, (_, offset): Change => ({ kind: "member", key: first + offset })),
    ];
  }

  #ofKeys(entries: KeySchemas, clause: ResolvedClause, schema: ResolvedSchema): Change[] {
    const changes = entries
      .filter(([, inner]) => this.replaces(inner))
      .flatMap(([key, inner]): Change[] => [
        { kind: "member", key },
        ...this.#ofFilling(inner, clause, [{ kind: "fill", key }]),
      ]);
    const known = knownToKeys(entries, clause, schema);
    if (!known?.strip) return changes;
    const keeps = (key: string): boolean =>
      known.names.includes(key) || known.patterns.some((one) => matches(one, key));
    return [...changes, { kind: "strip", keeps }];
  }
}

/** Whether some of a schema's prefilters serve validation only. */
export const hasTemporaryFilters = ({ clauses }: ResolvedSchema): boolean =>
  clauses.some(({ name, attributes }) => name === "prefilters" && attributes.get("temp") === true);
