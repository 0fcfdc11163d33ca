import { brief } from "../../model/errors/index.js";
import type { IfPart } from "../../vocabulary/clauses/logic.js";
import type { ResolvedClause, ResolvedSchema } from "../../vocabulary/definition/index.js";
import { hasTemporaryFilters, type RuleStep } from "./changes.js";
import { checks } from "./checks.js";
import { checkKeywords } from "./dialects.js";
import type { Exporter } from "./exporter.js";
import type { Rule } from "./keywords.js";
import { allOf, anyOf, conditional, not } from "./logic.js";
import { Conflict, cannotExpress } from "./losses.js";
import { memberRules } from "./members.js";
import { after, before, type Change } from "./tracing.js";
import { standIn, typeRule } from "./types.js";

/** Which state of a value a rule is to be about. */
export interface Stance {
  /** The value as the clause leaves it. Otherwise the rule is exact, and is about the value before `earlier`. */
  readonly isFinal: boolean;
  readonly earlier: readonly Change[];
  /** What has happened between the hash as it was given and the value that the rule is about. */
  readonly sinceGiven: readonly Change[];
}

interface Step {
  readonly changes: readonly Change[];
  rule(stance: Stance): Rule;
}

const testing = (stance: Stance): Stance => ({ ...stance, isFinal: false });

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

/** Writes the rule for the values of one schema other than nil. What the rule says of null is left open. */
export class ConstraintWriter {
  readonly #schema: ResolvedSchema;
  readonly #exporter: Exporter;

  constructor(schema: ResolvedSchema, exporter: Exporter) {
    this.#schema = schema;
    this.#exporter = exporter;
  }

  write(stance: Stance): Rule {
    const [schema, { changes, losses, isOutput, lookUp }] = [this.#schema, this.#exporter];
    const { type, place, clauses, continues } = schema;
    const typed = typeRule(type);
    if (typed === undefined) {
      const refuse = (): Rule => cannotExpress(`the type ${type}, whose values are not JSON`);
      return losses.attempt(place, refuse, standIn(type, isOutput));
    }
    const presence = clauses
      .filter(({ definition }) => definition.stage === "nil")
      .map((clause) => losses.attempt(clause.place, () => passesNilStage(clause, false), true));
    const steps = changes.constraints(schema).map((clause) => this.#step(clause));
    const rule = allOf([continues || typed, ...presence, this.#inTurn(steps, stance)]);
    const [early, late] = [changes.rules(schema, "early"), changes.rules(schema, "late")];
    const refuse = ({ use }: RuleStep, fallback: Rule): Rule =>
      losses.attempt(use.place, () => cannotExpress(`the rule ${brief(use.definition.name)}`), fallback);
    if (stance.isFinal) {
      const restored = hasTemporaryFilters(schema) ? typed : rule;
      const filtered = (known: Rule, step: RuleStep): Rule =>
        step.change.kind === "value" ? refuse(step, true) : after(known, [step.change], lookUp);
      return late.reduce(filtered, restored);
    }
    for (const step of late) if (step.canRefuse) refuse(step, true);
    return early.reduceRight((known, step) => {
      if (step.canRefuse || step.change.kind === "value" || stance.earlier.length > 0) return refuse(step, known);
      return losses.attempt(step.use.place, () => before(known, [step.change], lookUp), known);
    }, rule);
  }

  /** Steps that each get the result of the one before. */
  #inTurn(steps: readonly Step[], start: Stance): Rule {
    let [known, stance]: [Rule, Stance] = [true, start];
    for (const { changes, rule } of steps) {
      known = allOf([start.isFinal ? after(known, changes, this.#exporter.lookUp) : known, rule(stance)]);
      const trail = start.isFinal ? "sinceGiven" : "earlier";
      if (changes.length > 0) stance = { ...stance, [trail]: [...stance[trail], ...changes] };
    }
    return known;
  }

  #step(clause: ResolvedClause): Step {
    const { changes, losses } = this.#exporter;
    return {
      changes: changes.ofClause(clause, this.#schema),
      rule: (stance) =>
        clause.level === "warn" || losses.attempt(clause.place, () => this.#clause(clause, stance), true),
    };
  }

  #clause(clause: ResolvedClause, stance: Stance): Rule {
    const { changes, losses } = this.#exporter;
    const { op, computed, definition, written } = clause;
    if (definition.untrusted) cannotExpress(`your own clause ${brief(written)}`);
    if (computed) cannotExpress("an argument that is computed");
    const steps = clause.arguments.map(
      (argument): Step => ({
        changes: changes.ofArgument(argument, clause, this.#schema),
        rule: (own) => this.#argument(argument, clause, own),
      }),
    );
    const either = (own: Stance): Rule => anyOf(steps.map(({ rule }) => rule(own)));
    if (op === undefined || op === "and" || steps.length === 0) return this.#inTurn(steps, stance);
    return op === "or" ? either(stance) : not(losses.exactly(() => either(testing(stance))));
  }

  #argument(argument: unknown, clause: ResolvedClause, stance: Stance): Rule {
    const [schema, exporter] = [this.#schema, this.#exporter];
    const { changes, lookUp, target } = exporter;
    const { name, written, definition } = clause;
    if (name === "clause" || name === "clset") return this.#same(argument as ResolvedSchema, stance);
    if (name === "if") return this.#conditional(argument as IfPart[], clause, stance);
    if (name === "of") {
      const steps = (argument as ResolvedSchema[]).map(
        (branch): Step => ({ changes: changes.of(branch), rule: (own) => this.#same(branch, own) }),
      );
      return schema.type === "all" ? this.#inTurn(steps, stance) : anyOf(steps.map(({ rule }) => rule(stance)));
    }
    const { isFinal, earlier, sinceGiven } = stance;
    const rule =
      checks[name]?.(argument as never, schema.type) ??
      memberRules[name]?.(argument as never, {
        clause,
        schema,
        changes,
        isFinal,
        member: (inner) => exporter.ruleFor(isFinal ? inner : this.#tested(inner)),
        tested: (inner) => exporter.ruleFor(this.#tested(inner)),
        key: (inner) => exporter.unlessNil(this.#tested(inner)),
      }) ??
      cannotExpress(`the clause ${brief(written)}`);
    checkKeywords(rule, target);
    if (definition.stage !== "given") return before(rule, earlier, lookUp);
    if (isFinal) return after(rule, sinceGiven, lookUp);
    if (before(rule, sinceGiven, lookUp) !== rule) throw new Conflict();
    return rule;
  }

  /** A schema whose verdict alone counts. Its output rule gives that only if it leaves values as they are. */
  #tested(inner: ResolvedSchema): ResolvedSchema {
    if (this.#exporter.isOutput && this.#exporter.changes.replaces(inner)) throw new Conflict();
    return inner;
  }

  /** A clause set or a schema for the value itself. */
  #same(inner: ResolvedSchema, stance: Stance): Rule {
    const exporter = this.#exporter;
    if (inner.continues) return new ConstraintWriter(inner, exporter).write(stance);
    return before(exporter.unlessNil(stance.isFinal ? inner : this.#tested(inner)), stance.earlier, exporter.lookUp);
  }

  #conditional(parts: readonly IfPart[], clause: ResolvedClause, stance: Stance): Rule {
    const { changes, losses } = this.#exporter;
    const [condition = true, whenTrue = true, whenFalse = true] = parts;
    const ruleOf = (part: IfPart, own: Stance): Rule => {
      if (typeof part === "boolean") return part;
      return "clauses" in part ? this.#same(part, part.continues ? own : testing(own)) : cannotExpress("an expression");
    };
    const outcomes = [ruleOf(whenTrue, stance), ruleOf(whenFalse, stance)] as const;
    if (stance.isFinal && changes.ofArgument(parts, clause, this.#schema).length > 0) return anyOf(outcomes);
    return conditional(
      losses.exactly(() => ruleOf(condition, testing(stance))),
      ...outcomes,
    );
  }
}
