import { dataTypes } from "../../vocabulary/data-types/index.js";
import {
  argumentsOf,
  type ResolvedClause,
  type ResolvedSchema,
  requirementOf,
  schemasIn,
} from "../../vocabulary/definition/index.js";
import { keepsNull } from "../../vocabulary/definition/resolved.js";
import type { Registry } from "../registry/index.js";
import { type Change, changeByRule, changesByArgument, keepsResults, uncertain } from "./changes.js";
import { type Intake, intakeOf } from "./intake.js";
import { type Stages, stagesOf, type ValueRule } from "./stages.js";

/** What takes the place of nil. */
export interface Default {
  /** Some value is sure to be given. */
  readonly isSure: boolean;
  /** It replaces only a missing value. */
  readonly keepsNull: boolean;
  /** It serves validation only. */
  readonly isTemporary: boolean;
  /** The value, unless only a rule or an expression knows it. */
  readonly fixed: { readonly value: unknown } | undefined;
}

const mostChanges = 10_000;

/** A function of a schema that works out each answer once. */
function remembered<Value>(find: (schema: ResolvedSchema) => Value): typeof find {
  const known = new Map<ResolvedSchema, Value>();
  return (schema) => {
    if (!known.has(schema)) known.set(schema, find(schema));
    return known.get(schema) as Value;
  };
}

/**
 * The one account of what resolved schemas may accept, convert, fill in and strip. It errs on one side only: where
 * it cannot know, it says that anything may be accepted, and that anything may change.
 */
export class Effects {
  /** Whether this is about validators that read laxly. */
  readonly isLax: boolean;
  /** What a value goes through, in turn. */
  readonly stages: (schema: ResolvedSchema) => Stages;
  readonly #registry: Registry;
  readonly #replaces = new Map<ResolvedSchema, boolean>();
  #opposite: Effects | undefined;

  constructor(registry: Registry, isLax: boolean, opposite?: Effects) {
    this.#registry = registry;
    this.isLax = isLax;
    this.#opposite = opposite;
    this.stages = opposite?.stages ?? remembered((schema) => stagesOf(schema, registry));
  }

  /** The account for validators that read laxly, or for those that do not. */
  reading(isLax: boolean): Effects {
    if (isLax === this.isLax) return this;
    this.#opposite ??= new Effects(this.#registry, isLax, this);
    return this.#opposite;
  }

  /** What a schema asks of a value other than nil, as it is given. */
  readonly intake: (schema: ResolvedSchema) => Intake = remembered((schema) => intakeOf(schema, this));

  /** Whether nil may pass. */
  takesNil(schema: ResolvedSchema): boolean {
    return !requirementOf(schema) || this.stages(schema).defaults.length > 0;
  }

  /** Whether the rules ahead of the type check may make nil of a value. */
  mayBecomeNil(schema: ResolvedSchema): boolean {
    const { coercions, prefilters } = this.stages(schema);
    return coercions.length > 0 || prefilters.some(({ use }) => use.definition.gives === undefined);
  }

  /** Whether the final value may be nil, apart from what postfilters make of it. */
  givesNil(schema: ResolvedSchema): boolean {
    // A branch is only given what is not nil, but its rules may make nil of that.
    const makesNil = (one: ResolvedSchema): boolean =>
      (!requirementOf(one) && this.mayBecomeNil(one)) || argumentsOf<ResolvedSchema[]>(one, "of").flat().some(makesNil);
    const fallback = this.defaultOf(schema);
    const isFilled = fallback?.isSure && !fallback.keepsNull;
    return fallback?.isTemporary === true || (!requirementOf(schema) && !isFilled) || makesNil(schema);
  }

  /** The rules that may run ahead of the type check, apart from the type's own lax reading. */
  entryRules(schema: ResolvedSchema): ValueRule[] {
    const { coercions, prefilters, readings } = this.stages(schema);
    const own = this.#reads(schema) ? readings.filter(({ use }) => this.#registry.isOwn(use.definition)) : [];
    return [...coercions, ...prefilters, ...own];
  }

  #reads(schema: ResolvedSchema): boolean {
    const { type, continues } = schema;
    const { coercions, prefilters, readings } = this.stages(schema);
    const isChecked = type !== "any" && type !== "all" && (!continues || coercions.length + prefilters.length > 0);
    return this.isLax && isChecked && (dataTypes[type].read !== undefined || readings.length > 0);
  }

  /** Whether a value that is not of the type may be read as one, by the schema or by a branch of it. */
  readonly readsLaxly: (schema: ResolvedSchema) => boolean = remembered(
    (schema) => this.#reads(schema) || argumentsOf<ResolvedSchema[]>(schema, "of").flat().some(this.readsLaxly),
  );

  /** A schema's default, if it has one. */
  defaultOf(schema: ResolvedSchema): Default | undefined {
    const { defaults } = this.stages(schema);
    const last = defaults.at(-1);
    if (!last) return undefined;
    const isSure = !last.use && !last.clause.computed;
    const isTemporary = defaults.findLast(({ use }) => !use)?.clause.attributes.get("temp") === true;
    return {
      isSure,
      keepsNull: keepsNull(schema),
      isTemporary,
      fixed: isSure && defaults.length === 1 ? { value: last.clause.arguments[0] } : undefined,
    };
  }

  /** Whether a schema's default, which is its author's and not the data's, may need lax reading. */
  readsDefaultLaxly(schema: ResolvedSchema): boolean {
    const fallback = this.defaultOf(schema);
    if (!fallback?.fixed) return fallback !== undefined && this.reading(true).replaces(schema);
    const [{ value }, { read }] = [fallback.fixed, dataTypes[schema.type]];
    if (value === null) return false;
    const isEmpty = typeof value === "object" && Object.keys(value as object).length === 0;
    return read ? read(value) !== value : !(isEmpty && (schema.type === "array" || schema.type === "hash"));
  }

  /** The default that a member gets when it is missing. `clause` gives the member its schema. */
  whenMissing(inner: ResolvedSchema, { attributes }: ResolvedClause): Default | undefined {
    return attributes.get("create_default") === false ? undefined : this.defaultOf(inner);
  }

  /** Whether a missing member is surely there afterwards. */
  fills(inner: ResolvedSchema, clause: ResolvedClause): boolean {
    const fallback = this.whenMissing(inner, clause);
    const mayGiveNil = (): boolean =>
      this.reading(false)
        .changes(inner)
        .some(({ kind }) => kind === "value");
    return fallback?.isSure === true && !fallback.isTemporary && !mayGiveNil();
  }

  /** Whether some of a schema's prefilters serve validation only. */
  hasTemporaryFilters(schema: ResolvedSchema): boolean {
    return this.stages(schema).prefilters.some(({ clause }) => clause?.attributes.get("temp") === true);
  }

  /** Whether the schema may give back anything but the value that it got, nil included. */
  replaces(root: ResolvedSchema): boolean {
    const reached = new Set([root]);
    for (const schema of reached) {
      const known = this.#replaces.get(schema);
      if (known ?? this.#replacesItself(schema)) return this.#replaces.set(root, true).has(root);
      if (known === undefined)
        for (const inner of schema.clauses.filter(keepsResults).flatMap(schemasIn)) reached.add(inner);
    }
    for (const schema of reached) this.#replaces.set(schema, false);
    return false;
  }

  #replacesItself(schema: ResolvedSchema): boolean {
    const { defaults, coercions, prefilters, postfilters, constraints } = this.stages(schema);
    const rules = defaults.length + coercions.length + prefilters.length + postfilters.length;
    return rules > 0 || this.#reads(schema) || constraints.some(({ attributes }) => attributes.get("strip") === true);
  }

  /** What a schema does to a value that is not nil, in turn. */
  readonly changes: (schema: ResolvedSchema) => readonly Change[] = remembered((schema) => {
    if (!this.replaces(schema)) return [];
    const { coercions, prefilters, constraints, postfilters } = this.stages(schema);
    const changes: Change[] = [
      ...[...coercions, ...prefilters].map((rule) => this.changeBy(rule)),
      ...(this.#reads(schema) ? [{ kind: "value" } as const] : []),
      ...constraints.flatMap((clause) => this.changesBy(clause, schema)),
      ...postfilters.map((rule) => this.changeBy(rule)),
    ];
    if (changes.length > mostChanges) return [{ kind: "value" }];
    return this.hasTemporaryFilters(schema) ? uncertain(changes) : changes;
  });

  /** What one rule does. */
  changeBy(rule: ValueRule): Change {
    return changeByRule(rule, this.#registry.isOwn(rule.use.definition));
  }

  /** What one clause of a schema does, for all its arguments or for some. */
  changesBy(clause: ResolvedClause, schema: ResolvedSchema, given = clause.arguments): Change[] {
    const changes = given.flatMap((argument) => changesByArgument(argument, clause, schema, this));
    return given === clause.arguments && (clause.op === "or" || clause.level === "warn") ? uncertain(changes) : changes;
  }
}
