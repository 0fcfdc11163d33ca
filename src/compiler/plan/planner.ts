import type { Wording } from "../../messages/index.js";
import { absent, always, call, variable } from "../../model/code/index.js";
import { atPlace } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import { type CheckStep, type Conversion, type ConvertStep, type Plan, planOf, type Step } from "../../model/plan.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import {
  Phrasing,
  type Reading,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleKinds,
  requirementOf,
} from "../../vocabulary/definition/index.js";
import { keepsNull } from "../../vocabulary/definition/resolved.js";
import { functionName } from "../../vocabulary/definition/rule-uses.js";
import type { Applied, Effects, Stages } from "../effects/index.js";
import type { Registry } from "../registry/index.js";
import { guarded } from "../registry/index.js";
import { choiceOf } from "./choice.js";
import { type ClauseContext, constraintSteps } from "./constraints.js";
import { conversionOf, defaultConversion, onNumericText, type RuleSurroundings } from "./conversions.js";
import { failureOf, missingKey } from "./failures.js";
import { namedKeys } from "./named-keys.js";
import { joinRequiredKeys } from "./required-keys.js";
import { toWholeDays } from "./whole-days.js";

/** How a plan reads: exactly throughout, exactly for the value but laxly for its parts, or laxly. */
type Mode = "strict" | "exact" | "lax";

/** Turns resolved schemas into plans. */
export class Planner implements RuleSurroundings {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly wording: Wording;
  readonly effects: Effects;
  readonly #compact: boolean;
  readonly #plans: Record<Mode, Map<ResolvedSchema, Plan>> = { strict: new Map(), exact: new Map(), lax: new Map() };

  /** Plans are filled in turn rather than in depth, which also ends recursion. */
  readonly #waiting: [Plan, ResolvedSchema, Mode][] = [];

  /** `compact` prefers small code to fast code. */
  constructor({ registry, settings, wording, effects }: RuleSurroundings, compact = false) {
    this.effects = effects;
    this.registry = registry;
    this.settings = settings;
    this.wording = wording;
    this.#compact = compact;
  }

  /** The plan for a schema, complete with all that it refers to. */
  plan(root: ResolvedSchema): Plan {
    const plan = this.#planFor(root, this.settings.strict ? "strict" : "lax");
    for (const work of this.#waiting) this.#fill(...work);
    this.#waiting.length = 0;
    return plan;
  }

  #planFor(schema: ResolvedSchema, mode: Mode): Plan {
    let plan = this.#plans[mode].get(schema);
    if (!plan) {
      plan = planOf(schema.type, [], schema.continues, schema.names[0] ?? schema.type);
      this.#plans[mode].set(schema, plan);
      this.#waiting.push([plan, schema, mode]);
    }
    return plan;
  }

  #contextFor(schema: ResolvedSchema, clause: ResolvedClause, mode: Mode): ClauseContext {
    const phrasing = new Phrasing(this.wording, schema);
    const members: Mode = mode === "strict" ? "strict" : "lax";
    const modes: Record<Reading, Mode> = { member: members, same: mode, exact: "exact", lax: "lax" };
    const context: ClauseContext = {
      type: schema.type,
      settings: this.settings,
      compact: this.#compact,

      clause,
      schema,
      phrasing,
      failure: (words = () => phrasing.requirement(clause)) => failureOf(this.wording, schema, clause, words),
      missing: (key, inner) => missingKey(this.wording, schema, clause, key, inner),
      ask: (run) => {
        const guard = { name: functionName(run), fallback: this.wording.say("unjudged"), async: this.settings.async };
        const value = variable("data");
        return atPlace(clause.place, () => guarded(guard, [value], call(run, value), this.wording));
      },
      plan: (inner, reading = "member") => this.#planFor(inner, modes[reading]),
      choice: (branches) => choiceOf(branches, context, this.effects.reading(mode !== "strict"), mode === "lax"),
    };
    return context;
  }

  #fill(plan: Plan, schema: ResolvedSchema, mode: Mode): void {
    const required = schema.continues ? undefined : requirementOf(schema);
    const stages = this.effects.stages(schema);
    const stepsOf = (clauses: readonly ResolvedClause[]): Step[] =>
      clauses.flatMap((clause) => (clause === required ? [] : constraintSteps(this.#contextFor(schema, clause, mode))));
    // A check that holds whatever the value, such as `req: 0`, is no check.
    plan.nilChecks = (stepsOf(stages.nilChecks) as CheckStep[]).filter(
      ({ holds }) => holds({ data: absent, given: absent, passes: () => always }).known?.value !== true,
    );
    const nilWords = required?.place.locator ? "notNull" : "required";
    plan.required = required && failureOf(this.wording, schema, required, () => this.wording.say(nilWords));
    plan.wrongType = failureOf(this.wording, schema, undefined, () =>
      this.wording.say("wrongType", { type: this.wording.say(`type.${schema.type}`) }),
    );
    const { annotates, type } = schema;
    // Code for each annotated use of a large schema would grow with the square of a document.
    const rules = [plan.nilChecks, stages.defaults, stages.coercions, stages.prefilters, stages.postfilters].flat();
    if (annotates && rules.length === 0 && !dataTypes[type].read) plan.sameAs = this.#planFor(annotates, mode);
    plan.steps = plan.sameAs ? [{ kind: "nested", plan: plan.sameAs }] : joinRequiredKeys(stepsOf(stages.constraints));
    plan.keepsNull = stages.defaults.length > 0 && keepsNull(schema);
    plan.defaults = stages.defaults.map(({ use, clause }): Conversion => {
      if (use) return this.#conversion("default", { use, clause }, schema);
      return defaultConversion(
        clause,
        failureOf(this.wording, schema, clause, () => ""),
      );
    });
    if (mode !== "lax" && this.effects.readsDefaultLaxly(schema)) plan.forNil = this.#planFor(schema, "lax");
    plan.namedKeys = () => namedKeys(schema, this.effects);
    plan.temporaryDefault = this.effects.defaultOf(schema)?.isTemporary === true;
    this.#fillConversions(plan, schema, stages, mode);
  }

  #conversion<Which extends keyof RuleKinds>(kind: Which, rule: Applied<Which>, schema: ResolvedSchema): Conversion {
    // A value that a rule refuses cannot go on, so that is never a mere warning.
    const failure = failureOf(this.wording, schema, rule.clause, () => "");
    const level = failure.level === "warn" ? "error" : failure.level;
    const made = conversionOf(
      kind,
      rule.use,
      { ...failure, place: rule.clause ? rule.use.place : failure.place, level },
      this,
    );
    return kind === "coerce" && schema.type === "datenotime" ? toWholeDays(made, this.settings) : made;
  }

  #fillConversions(plan: Plan, schema: ResolvedSchema, stages: Stages, mode: Mode): void {
    const { coercions, prefilters, postfilters, readings } = stages;
    const { read, readsByRules } = dataTypes[schema.type];
    const coercion = (rules: typeof coercions): ConvertStep => ({
      conversions: rules.map((rule) => this.#conversion("coerce", rule, schema)),
    });
    const filter = (rule: Applied, meetsText: boolean): ConvertStep => {
      const conversion = this.#conversion("filter", rule, schema);
      return { conversions: [meetsText ? onNumericText(conversion, rule.use.definition, schema.type) : conversion] };
    };
    const named = coercions.length > 0 ? [coercion(coercions)] : [];
    plan.early = [...named, ...prefilters.map((rule) => filter(rule, mode === "lax"))];
    plan.mayBecomeNil = this.effects.mayBecomeNil(schema);
    const temporary = prefilters.findIndex(({ clause }) => clause?.attributes.get("temp"));
    if (temporary !== -1) plan.temporaryFrom = temporary + named.length;
    plan.late = postfilters.map((rule) => filter(rule, false));
    if (mode !== "lax" || (schema.continues && plan.early.length === 0)) return;
    // A type's own reader stands for all its built-in default rules, as long as the schema leaves each of them be.
    const builtIn = this.registry.defaultCoercions(schema.type).filter((rule) => !this.registry.isOwn(rule));
    const others = readings.filter(({ use }) => !builtIn.includes(use.definition));
    const own = readsByRules || readings.length - others.length < builtIn.length ? undefined : read;
    const rules = own ? others : readings;
    if (rules.length === 0) plan.reading = own;
    else {
      const byType: Conversion[] = own
        ? [{ applies: () => always, result: (data) => call(own, data), failure: undefined, mayDecline: true }]
        : [];
      plan.reading = { conversions: [...byType, ...coercion(rules).conversions] };
    }
  }
}
