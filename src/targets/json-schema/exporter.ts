import type { Applied, Effects, ValueRule } from "../../compiler/effects/index.js";
import type { Compilation } from "../../compiler/engine.js";
import { conversionOf } from "../../compiler/plan/conversions.js";
import { deepEqual } from "../../runtime/values/equality.js";
import { judges, type ResolvedClause, type ResolvedSchema, requirementOf } from "../../vocabulary/definition/index.js";
import { keepsNull } from "../../vocabulary/definition/resolved.js";
import { ConstraintWriter, passesNilStage } from "./constraints.js";
import { defaultAsData } from "./defaults.js";
import { type Target, writeDocument } from "./dialects.js";
import { jsonOf, type Keywords, type LookUp, type Rule } from "./keywords.js";
import { allOf, withNull } from "./logic.js";
import { cannotExpress, Losses } from "./losses.js";
import { formatOf, notesOf } from "./notes.js";
import { writeForOpenAi } from "./openai.js";
import type { JsonSchemaOptions } from "./options.js";

/** A named schema, without null: each use of the name decides about that. */
interface Definition {
  readonly name: string;
  rule: Rule | undefined;
  isRecursive: boolean;
  isLoose: boolean;
}

const isSameClause = (one: ResolvedClause, other: ResolvedClause | undefined): boolean =>
  one.place.pointer === other?.place.pointer &&
  one.place.builtIn === other.place.builtIn &&
  one.level === other.level &&
  deepEqual([...one.attributes], [...other.attributes]);

/** Whether a clause leaves the values other than nil as they are, and accepts them all. */
function isAside(clause: ResolvedClause): boolean {
  const { name, op, computed } = clause;
  return name === "req" ? !op && !computed : !judges(clause) && !/filters$|coerce_rules$/.test(name);
}

/** `"loosen"` is `"ignore"`, except that the constraints behind a rule are left out with it. */
export interface ExportOptions extends Omit<JsonSchemaOptions, "unrepresentable"> {
  readonly unrepresentable?: JsonSchemaOptions["unrepresentable"] | "loosen";
}

/** Writes one schema as one JSON Schema. */
export class Exporter {
  readonly target: Target | "openai";
  /** Whether data that a rule would have to clean must be accepted too. A model had better write clean data. */
  readonly takesUnclean: boolean;
  readonly isOutput: boolean;
  /** What the strict validator does. */
  readonly effects: Effects;
  readonly losses: Losses;
  readonly #compilation: Compilation;
  readonly #definitions = new Map<ResolvedSchema, Definition>();
  readonly #defaults = new Map<ResolvedSchema, [unknown] | []>();
  readonly #byName = new Map<string, Definition>();
  readonly lookUp: LookUp = (name) => this.#byName.get(name)?.rule;

  constructor(compilation: Compilation, { target = "draft-2020-12", io, unrepresentable }: ExportOptions) {
    this.takesUnclean = unrepresentable === "loosen" && target !== "openai";
    this.target = target;
    this.isOutput = io === "output";
    this.effects = compilation.effects.reading(false);
    this.losses = new Losses(unrepresentable === "ignore" || unrepresentable === "loosen", this.isOutput);
    this.#compilation = compilation;
  }

  /** The whole document. Its top is written out even for a name, since tools look there for a `type`. */
  document(schema: ResolvedSchema): Record<string, unknown> {
    const { lookUp, target, losses } = this;
    const rule = this.#complete(schema, [this.#inPlace(schema), schema.clauses]);
    return target === "openai" ? writeForOpenAi(rule, lookUp, losses) : writeDocument(rule, lookUp, target);
  }

  /** The rule for all the values of a schema. */
  ruleFor(schema: ResolvedSchema): Rule {
    return this.#complete(schema, this.#use(schema));
  }

  /** The rule for a value that is known not to be nil. */
  unlessNil(schema: ResolvedSchema): Rule {
    const [rule, clauses] = this.#use(schema);
    return allOf([rule, this.#notes(clauses, schema)]);
  }

  /** Whether a schema's default passes it; `undefined` unless it has a fixed one. */
  acceptsDefault(schema: ResolvedSchema): boolean | undefined {
    const fixed = this.effects.defaultOf(schema)?.fixed;
    if (fixed && !this.#defaults.has(schema))
      this.#defaults.set(schema, defaultAsData(schema, fixed.value, this.#compilation));
    return fixed && this.#defaults.get(schema)?.length === 1;
  }

  /** Whether a rule may refuse a value, which only writing its code shows. */
  canRefuse({ use, clause }: ValueRule): boolean {
    const failure = { clause: "", message: () => "", place: use.place, level: "error" } as const;
    return (
      clause?.name === "x.coerce_rules" ||
      !!conversionOf("filter", use as Applied["use"], failure, this.#compilation).failure
    );
  }

  #complete(schema: ResolvedSchema, [rule, clauses]: [Rule, readonly ResolvedClause[]]): Rule {
    const value = this.acceptsDefault(schema) ? jsonOf(this.#defaults.get(schema)?.[0]) : undefined;
    const takesNull = this.isOutput ? this.#givesNil(schema) : this.#takesNil(schema);
    return allOf([withNull(rule, takesNull), this.#notes(clauses, schema), value === undefined || { default: value }]);
  }

  #notes(clauses: readonly ResolvedClause[], schema: ResolvedSchema): Keywords | true {
    const side = !this.isOutput ? "given" : this.effects.changes(schema).length > 0 ? "changed" : "final";
    const notes = notesOf(clauses, schema, this.#compilation.wording, side);
    return Object.keys(notes).length === 0 || notes;
  }

  #takesNil(schema: ResolvedSchema): boolean {
    const [source] = this.effects.stages(schema).defaults;
    if (!source || keepsNull(schema)) return this.#allowsNil(schema);
    const refuse = (): boolean => cannotExpress("a default that is only known at run time");
    return this.acceptsDefault(schema) ?? this.losses.attempt(source.clause.place, refuse, true);
  }

  #allowsNil(schema: ResolvedSchema): boolean {
    return this.effects
      .stages(schema)
      .nilChecks.every((clause) => this.losses.attempt(clause.place, () => passesNilStage(clause, true), true));
  }

  #givesNil(schema: ResolvedSchema): boolean {
    const { effects } = this;
    const fallback = effects.defaultOf(schema);
    // A rule may give nil. Only after the early ones is `req` checked again.
    const replacing = (list: readonly { kind: string }[]): number => list.filter(({ kind }) => kind === "value").length;
    const early = requirementOf(schema) ? effects.entryRules(schema) : [];
    if (replacing(effects.changes(schema)) > replacing(early.map((rule) => effects.changeBy(rule)))) return true;
    return fallback?.isTemporary || ((!fallback?.isSure || fallback.keepsNull) && this.#allowsNil(schema));
  }

  #inPlace(schema: ResolvedSchema): Rule {
    const rule = new ConstraintWriter(schema, this).write({ isFinal: this.isOutput, earlier: [], sinceGiven: [] });
    const format = formatOf(schema);
    // A filter may have taken away the pattern that the format stands for.
    return format && this.effects.changes(schema).length === 0 ? allOf([rule, { format }]) : rule;
  }

  /** The rule for a schema where it is used, and the clauses whose notes belong there. */
  #use(schema: ResolvedSchema): [Rule, readonly ResolvedClause[]] {
    const { names, clauses, place, type } = schema;
    const [name] = names;
    if (name === undefined || this.#compilation.registry.schema(name, place).builtIn)
      return [this.#inPlace(schema), clauses];
    const base = this.#compilation.resolve(name);
    const own = clauses.slice(base.clauses.length);
    if (own.every(isAside) && base.clauses.every((clause, index) => isSameClause(clause, clauses[index])))
      return [this.#reference(base, name), own];
    // Only from inside a named schema can a container lead back to itself, or be reached in countless ways.
    const mayRepeat = place.schemaName !== undefined && ["array", "hash", "any", "all"].includes(type);
    if (!mayRepeat) return [this.#inPlace(schema), clauses];
    let number = 2;
    while (this.#byName.has(`${name}-${number}`)) number++;
    return [this.#reference(schema, `${name}-${number}`), []];
  }

  #reference(schema: ResolvedSchema, name: string): Rule {
    const { losses } = this;
    let definition = this.#definitions.get(schema);
    if (!definition) {
      definition = { name, rule: undefined, isRecursive: false, isLoose: losses.ignores };
      this.#definitions.set(schema, definition);
      this.#byName.set(name, definition);
      const count = losses.count;
      definition.rule = allOf([withNull(this.#inPlace(schema), false), this.#notes(schema.clauses, schema)]);
      definition.isLoose = losses.count > count;
    } else definition.isRecursive ||= definition.rule === undefined;
    if (definition.isLoose) losses.count++;
    // OpenAPI has no place for definitions inside a schema.
    const isInlined = this.target === "openapi-3.0" && !definition.isRecursive;
    return isInlined ? (definition.rule as Rule) : { $ref: definition.name };
  }
}
