import type { Change, ValueRule } from "../../compiler/effects/index.js";
import { takenBy } from "../../compiler/effects/index.js";
import { brief } from "../../model/errors/index.js";
import type { TypeName } from "../../model/type-names.js";
import { isExclusive } from "../../vocabulary/clauses/logic.js";
import {
  alike,
  type ClauseTable,
  entryFor,
  type IfPart,
  type ResolvedClause,
  type ResolvedSchema,
} from "../../vocabulary/definition/index.js";
import { isInline } from "../../vocabulary/definition/rule-uses.js";
import { checks } from "./checks.js";
import { checkKeywords } from "./dialects.js";
import type { Exporter } from "./exporter.js";
import type { LookUp, Rule } from "./keywords.js";
import { allOf, anyOf, conditional, not, oneOf } from "./logic.js";
import { Conflict, cannotExpress } from "./losses.js";
import { type MemberContext, memberRules } from "./members.js";
import { formatFor } from "./notes.js";
import { after, before } from "./tracing.js";
import { kindsRule, standIn, typeRule } from "./types.js";

/** Which state of a value a rule is to be about. */
export interface Viewpoint {
  /** The value as the clause leaves it. Otherwise the rule is exact, and is about the value before `earlier`. */
  readonly isFinal: boolean;
  readonly earlier: readonly Change[];
  /** What has happened between the hash as it was given and the value that the rule is about. */
  readonly sinceGiven: readonly Change[];
}

/** How each clause is written: by a function of its argument, by a method below, or with its stage of the schema. */
const clauseRules: ClauseTable<
  | ((argument: never, type: TypeName, context: MemberContext) => Rule)
  | "group"
  | "condition"
  | "branches"
  | "stage"
  | "inexpressible"
> = {
  ...checks,
  ...memberRules,
  ...alike("group", "clause", "clset"),
  if: "condition",
  of: "branches",
  ...alike("stage", "default", "x.default_value_rules", "x.coerce_rules", "prefilters", "postfilters"),
  ...alike("stage", "ok", "req", "forbidden"),
  ...alike("inexpressible", "check", "check_each_elem", "check_each_index", "check_exists", "check_prop"),
  ...alike("inexpressible", "prop", "can", "isa"),
};

interface Step {
  readonly changes: readonly Change[];
  rule(viewpoint: Viewpoint): Rule;
}

const testing = (viewpoint: Viewpoint): Viewpoint => ({ ...viewpoint, isFinal: false });

/** Whether a clause of the nil stage holds, for nil or for any other value. */
export function passesNilStage(
  { name, op, computed, level, arguments: values }: ResolvedClause,
  isNil: boolean,
): boolean {
  if (level === "warn") return true;
  if (computed) cannotExpress("an argument that is computed");
  const verdicts = values.map((wanted) => name === "ok" || !wanted || isNil === (name === "forbidden"));
  if (op === "not" || op === "none") return !verdicts.includes(true);
  return op === "or" && verdicts.length > 0 ? verdicts.includes(true) : !verdicts.includes(false);
}

/** All that a rule may turn into a value that meets `known`, which is still shown to those who read it. */
function unclean(known: Rule, step: ValueRule, change: Change, lookUp: LookUp): Rule {
  if (typeof known === "boolean") return known || kindsRule(takenBy([step]));
  if (change.kind !== "value") return allOf([after(known, [change], lookUp), !known.enum || { examples: known.enum }]);
  const taken = kindsRule(takenBy([step]));
  if (taken === false) return known;
  // Tools look for a type at the top.
  return { ...(taken !== true && String(taken.type) === String(known.type) && taken), anyOf: [known, taken] };
}
/** Writes the rule for the values of one schema other than nil. What the rule says of null is left open. */
export class ConstraintWriter {
  readonly #schema: ResolvedSchema;
  readonly #exporter: Exporter;

  constructor(schema: ResolvedSchema, exporter: Exporter) {
    this.#schema = schema;
    this.#exporter = exporter;
  }

  write(viewpoint: Viewpoint): Rule {
    const [schema, { effects, losses, isOutput, lookUp }] = [this.#schema, this.#exporter];
    const { type, place, continues } = schema;
    const { nilChecks, constraints, postfilters } = effects.stages(schema);
    const typed = typeRule(type);
    if (typed === undefined) {
      const refuse = (): Rule => cannotExpress(`the type ${type}, whose values are not JSON`);
      return losses.attempt(place, refuse, standIn(type, isOutput));
    }
    const presence = nilChecks.map((clause) => losses.attempt(clause.place, () => passesNilStage(clause, false), true));
    const steps = constraints.map((clause) => this.#step(clause));
    const rule = allOf([continues || typed, ...presence, this.#inTurn(steps, viewpoint)]);
    const refuse = ({ use }: ValueRule, fallback: Rule): Rule =>
      losses.attempt(
        use.place,
        () => cannotExpress(isInline(use.definition) ? "a function" : `the rule ${brief(use.definition.name)}`),
        fallback,
      );
    if (viewpoint.isFinal) {
      const filtered = (known: Rule, step: ValueRule): Rule =>
        effects.changeBy(step).kind === "value" ? refuse(step, true) : after(known, [effects.changeBy(step)], lookUp);
      return postfilters.reduce(filtered, effects.hasTemporaryFilters(schema) ? typed : rule);
    }
    for (const step of postfilters) if (this.#exporter.canRefuse(step)) refuse(step, true);
    return effects.entryRules(schema).reduceRight((known, step) => {
      const change = effects.changeBy(step);
      const fallback = this.#exporter.takesUnclean ? unclean(known, step, change, lookUp) : known;
      if (this.#exporter.canRefuse(step) || change.kind === "value" || viewpoint.earlier.length > 0)
        return refuse(step, fallback);
      return losses.attempt(step.use.place, () => before(known, [change], lookUp), fallback);
    }, rule);
  }

  /** Steps that each get the result of the one before. */
  #inTurn(steps: readonly Step[], start: Viewpoint): Rule {
    let [known, viewpoint]: [Rule, Viewpoint] = [true, start];
    for (const { changes, rule } of steps) {
      known = allOf([start.isFinal ? after(known, changes, this.#exporter.lookUp) : known, rule(viewpoint)]);
      const trail = start.isFinal ? "sinceGiven" : "earlier";
      if (changes.length > 0) viewpoint = { ...viewpoint, [trail]: [...viewpoint[trail], ...changes] };
    }
    return known;
  }

  #step(clause: ResolvedClause): Step {
    const { effects, losses } = this.#exporter;
    return {
      changes: effects.changesBy(clause, this.#schema),
      rule: (viewpoint) =>
        clause.level === "warn" || losses.attempt(clause.place, () => this.#clause(clause, viewpoint), true),
    };
  }

  #clause(clause: ResolvedClause, viewpoint: Viewpoint): Rule {
    const { effects, losses } = this.#exporter;
    const { op, computed, definition, written } = clause;
    if (definition.isOwn) cannotExpress(`your own clause ${brief(written)}`);
    if (computed) cannotExpress("an argument that is computed");
    // OpenAI knows these formats, but not the lookarounds in their patterns.
    const format = this.#exporter.target === "openai" && formatFor(clause);
    if (format) return { format };
    const steps = clause.arguments.map(
      (argument): Step => ({
        changes: effects.changesBy(clause, this.#schema, [argument]),
        rule: (own) => this.#argument(argument, clause, own),
      }),
    );
    const either = (own: Viewpoint): Rule => anyOf(steps.map(({ rule }) => rule(own)));
    if (op === undefined || op === "and" || steps.length === 0) return this.#inTurn(steps, viewpoint);
    return op === "or" ? either(viewpoint) : not(losses.exactly(() => either(testing(viewpoint))));
  }

  #argument(argument: unknown, clause: ResolvedClause, viewpoint: Viewpoint): Rule {
    const [schema, exporter] = [this.#schema, this.#exporter];
    const { effects, lookUp, target } = exporter;
    const { written, definition } = clause;
    const entry = entryFor(clauseRules, definition) ?? "inexpressible";
    if (entry === "inexpressible" || entry === "stage") return cannotExpress(`the clause ${brief(written)}`);
    if (entry === "group") return this.#same(argument as ResolvedSchema, viewpoint);
    if (entry === "condition") return this.#conditional(argument as IfPart[], clause, viewpoint);
    if (entry === "branches") {
      const steps = (argument as ResolvedSchema[]).map(
        (branch): Step => ({ changes: effects.changes(branch), rule: (own) => this.#same(branch, own) }),
      );
      if (schema.type === "all") return this.#inTurn(steps, viewpoint);
      const count = exporter.losses.count;
      const rules = steps.map(({ rule }) => rule(viewpoint));
      if (!isExclusive(clause)) return anyOf(rules);
      // A good value may meet two branches if they are looser than their schemas, or once one has changed it.
      const hasChanged = viewpoint.isFinal && steps.some(({ changes }) => changes.length > 0);
      return exporter.losses.count > count || hasChanged ? anyOf(rules) : oneOf(rules);
    }
    const { isFinal, earlier, sinceGiven } = viewpoint;
    const rule = entry(argument as never, schema.type, {
      clause,
      schema,
      effects,
      isFinal,
      acceptsDefault: (inner) => exporter.acceptsDefault(inner),
      member: (inner) => exporter.ruleFor(isFinal ? inner : this.#tested(inner)),
      tested: (inner) => exporter.ruleFor(this.#tested(inner)),
      exact: (inner) => exporter.losses.exactly(() => exporter.ruleFor(this.#tested(inner))),
      key: (inner) => exporter.unlessNil(this.#tested(inner)),
    });
    checkKeywords(rule, target);
    if (definition.stage !== "given") return before(rule, earlier, lookUp);
    if (isFinal) return after(rule, sinceGiven, lookUp);
    if (before(rule, sinceGiven, lookUp) !== rule) throw new Conflict();
    return rule;
  }

  /** A schema whose verdict alone counts. Its output rule gives that only if it leaves values as they are. */
  #tested(inner: ResolvedSchema): ResolvedSchema {
    if (this.#exporter.isOutput && this.#exporter.effects.replaces(inner)) throw new Conflict();
    return inner;
  }

  /** A clause set or a schema for the value itself. */
  #same(inner: ResolvedSchema, viewpoint: Viewpoint): Rule {
    const exporter = this.#exporter;
    if (inner.continues) return new ConstraintWriter(inner, exporter).write(viewpoint);
    return before(
      exporter.unlessNil(viewpoint.isFinal ? inner : this.#tested(inner)),
      viewpoint.earlier,
      exporter.lookUp,
    );
  }

  #conditional(parts: readonly IfPart[], clause: ResolvedClause, viewpoint: Viewpoint): Rule {
    const { effects, losses } = this.#exporter;
    const [condition = true, whenTrue = true, whenFalse = true] = parts;
    const ruleOf = (part: IfPart, own: Viewpoint): Rule => {
      if (typeof part === "boolean") return part;
      return "clauses" in part ? this.#same(part, part.continues ? own : testing(own)) : cannotExpress("an expression");
    };
    const outcomes = [ruleOf(whenTrue, viewpoint), ruleOf(whenFalse, viewpoint)] as const;
    if (viewpoint.isFinal && effects.changesBy(clause, this.#schema, [parts]).length > 0) return anyOf(outcomes);
    return conditional(
      losses.exactly(() => ruleOf(condition, testing(viewpoint))),
      ...outcomes,
    );
  }
}
