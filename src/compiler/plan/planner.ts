import type { Wording } from "../../messages/index.js";
import { absent, always, call, literal } from "../../model/code/index.js";
import { Place } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import {
  type CheckStep,
  type Conversion,
  type ConvertStep,
  type Failure,
  type Plan,
  planOf,
} from "../../model/plan.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import {
  argumentsOf,
  attributeText,
  coercionRules,
  included,
  Phrasing,
  type Reading,
  type ResolvedClause,
  type ResolvedSchema,
  type RuleKinds,
  type RuleUse,
  requirementOf,
} from "../../vocabulary/definition/index.js";
import type { Registry } from "../registry/index.js";
import { type ClauseContext, constraintSteps, inCheckingOrder } from "./constraints.js";
import { conversionOf, onNumericText, type RuleSurroundings } from "./conversions.js";
import { joinRequiredKeys } from "./required-keys.js";

/** How a plan reads: exactly throughout, exactly for the value but laxly for its parts, or laxly. */
type Mode = "strict" | "exact" | "lax";

const usesOf = <Kind extends keyof RuleKinds>(clause: ResolvedClause): RuleUse<RuleKinds[Kind]>[] =>
  clause.arguments[0] as RuleUse<RuleKinds[Kind]>[];

/** Where a failure arises. The uses of a bare name share their code, so none of them can be named, only the name. */
function placeOf({ place, shared, names }: ResolvedSchema, clause: ResolvedClause | undefined): Place {
  if (!shared) return clause?.place ?? place;
  const named = new Place(names[0]);
  if (!clause) return named;
  return clause.place.pointer === place.at("req").pointer ? named.at("req") : clause.place;
}

/** Turns resolved schemas into plans. */
export class Planner implements RuleSurroundings {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly wording: Wording;
  readonly #compact: boolean;
  readonly #plans: Record<Mode, Map<ResolvedSchema, Plan>> = { strict: new Map(), exact: new Map(), lax: new Map() };
  readonly #laxness = new Map<ResolvedSchema, boolean>();
  /** Plans are filled in turn rather than in depth, which also ends recursion. */
  readonly #waiting: [Plan, ResolvedSchema, Mode][] = [];

  /** `compact` prefers small code to fast code. */
  constructor({ registry, settings, wording }: RuleSurroundings, compact = false) {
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

  #readsLaxly(schema: ResolvedSchema): boolean {
    let lax = this.#laxness.get(schema);
    if (lax === undefined) {
      const { type } = schema;
      const branches = type === "any" || type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of").flat() : [];
      const readsItself = dataTypes[type].read !== undefined || this.registry.defaultCoercions(type).length > 0;
      lax = readsItself || branches.some((branch) => this.#readsLaxly(branch));
      this.#laxness.set(schema, lax);
    }
    return lax;
  }

  #failure(schema: ResolvedSchema, clause: ResolvedClause | undefined, words: () => string): Failure {
    const { wording } = this;
    const own =
      (clause && attributeText(wording, "err_msg", schema, clause)) ?? attributeText(wording, "err_msg", schema);
    return {
      clause: clause?.written ?? "type",
      message: own === undefined ? words : () => own,
      place: placeOf(schema, clause),
      level: clause?.level ?? "error",
      custom: own !== undefined,
    };
  }

  #contextFor(schema: ResolvedSchema, clause: ResolvedClause, mode: Mode): ClauseContext {
    const phrasing = new Phrasing(this.wording, schema);
    const members: Mode = mode === "strict" ? "strict" : "lax";
    const modes: Record<Reading, Mode> = { member: members, same: mode, exact: "exact", lax: "lax" };
    const failureOf = (use: ResolvedClause, words = (): string => phrasing.requirement(use)): Failure =>
      this.#failure(schema, use, words);
    return {
      type: schema.type,
      settings: this.settings,
      compact: this.#compact,
      strict: mode === "strict",
      clause,
      schema,
      phrasing,
      failure: (words) => failureOf(clause, words),
      failureOf,
      plan: (inner, reading = "member") => this.#planFor(inner, modes[reading]),
      readsLaxly: (inner) => mode === "lax" && this.#readsLaxly(inner),
    };
  }

  #fill(plan: Plan, schema: ResolvedSchema, mode: Mode): void {
    const required = schema.continues ? undefined : requirementOf(schema);
    const constraints = schema.clauses.filter(
      (clause) => clause !== required && (clause.definition.holds ?? clause.definition.steps) !== undefined,
    );
    const ordered = inCheckingOrder(constraints, schema.type, ({ definition }) => this.registry.rank(definition));
    const stepsOf = (nil: boolean) =>
      ordered
        .filter(({ definition }) => (definition.stage === "nil") === nil)
        .flatMap((clause) => constraintSteps(this.#contextFor(schema, clause, mode)));
    // A check that holds whatever the value, such as `req: 0`, is no check.
    plan.nilChecks = (stepsOf(true) as CheckStep[]).filter(
      ({ holds }) => holds({ data: absent, given: absent, passes: () => always }).known?.value !== true,
    );
    plan.required = required && this.#failure(schema, required, () => this.wording.say("required"));
    plan.wrongType = this.#failure(schema, undefined, () =>
      this.wording.say("wrongType", { type: this.wording.say(`type.${schema.type}`) }),
    );
    plan.steps = joinRequiredKeys(stepsOf(false));
    if (!schema.continues) this.#fillDefaults(plan, schema);
    this.#fillConversions(plan, schema, mode);
  }

  #conversion<Which extends keyof RuleKinds>(
    kind: Which,
    use: RuleUse<RuleKinds[Which]>,
    schema: ResolvedSchema,
    clause: ResolvedClause | undefined,
  ): Conversion {
    // A value that a rule refuses cannot go on, so that is never a mere warning.
    const failure = this.#failure(schema, clause, () => "");
    return conversionOf(kind, use, failure.level === "warn" ? { ...failure, level: "error" } : failure, this);
  }

  /** Each use of a rule in the clauses called `name`, with its clause. */
  #uses<Which extends keyof RuleKinds>(
    schema: ResolvedSchema,
    name: string,
  ): Map<RuleUse<RuleKinds[Which]>, ResolvedClause> {
    const uses = new Map<RuleUse<RuleKinds[Which]>, ResolvedClause>();
    for (const clause of schema.clauses)
      if (clause.name === name) for (const use of usesOf<Which>(clause)) uses.set(use, clause);
    return uses;
  }

  #fillDefaults(plan: Plan, schema: ResolvedSchema): void {
    const sources = schema.clauses.filter(({ name }) => name === "default" || name === "x.default_value_rules");
    if (sources.length === 0) return;
    const uses = this.#uses<"default">(schema, "x.default_value_rules");
    const rules = new Set(included([...uses.keys()]));
    // A derived schema's default goes before its base's, and in one clause set the rules before `default`.
    const owners = [...new Set(sources.map(({ place }) => place.schemaName))].reverse();
    const turn = ({ name, place }: ResolvedClause): number =>
      2 * owners.indexOf(place.schemaName) + Number(name === "default");
    const defaults: Conversion[] = [];
    for (const clause of sources.toSorted((left, right) => turn(left) - turn(right))) {
      const { computed, arguments: values } = clause;
      if (clause.name !== "default") {
        const own = usesOf<"default">(clause).filter((use) => rules.has(use));
        defaults.push(...own.map((use) => this.#conversion("default", use, schema, clause)));
      } else if (computed || values[0] != null) {
        const result = () => computed?.value(absent) ?? literal(values[0]);
        defaults.push({ applies: () => always, result, failure: undefined, mayDecline: computed !== undefined });
        plan.temporaryDefault = clause.attributes.get("temp") === true;
        if (!computed) break;
      }
    }
    plan.defaults = defaults;
  }

  #filters(schema: ResolvedSchema, name: string, meetsText = false): { steps: ConvertStep[]; typed: boolean } {
    const uses = [...this.#uses<"filter">(schema, name)];
    const steps = uses.map(([use, clause]): ConvertStep => {
      const conversion = this.#conversion("filter", use, schema, clause);
      return { conversions: [meetsText ? onNumericText(conversion, use.definition, schema.type) : conversion] };
    });
    return { steps, typed: uses.every(([use]) => use.definition.gives !== undefined) };
  }

  #fillConversions(plan: Plan, schema: ResolvedSchema, mode: Mode): void {
    const uses = this.#uses<"coerce">(schema, "x.coerce_rules");
    const { read, readsByRules } = dataTypes[schema.type];
    const { named, defaults } = coercionRules(
      [...uses.keys()],
      this.registry.defaultCoercions(schema.type),
      schema.place,
    );
    const coercion = (rules: typeof named): ConvertStep => ({
      conversions: rules.map((use) => this.#conversion("coerce", use, schema, uses.get(use))),
    });
    const prefilters = this.#filters(schema, "prefilters", mode === "lax");
    plan.early = [...(named.length > 0 ? [coercion(named)] : []), ...prefilters.steps];
    plan.mayBecomeNil = named.length > 0 || !prefilters.typed;
    const temporary = [...this.#uses(schema, "prefilters").values()].findIndex(({ attributes }) =>
      attributes.get("temp"),
    );
    if (temporary !== -1) plan.temporaryFrom = temporary + Number(named.length > 0);
    plan.late = this.#filters(schema, "postfilters").steps;
    if (mode !== "lax" || (schema.continues && plan.early.length === 0)) return;
    // A type's own reader stands for all its built-in default rules, as long as the schema leaves each of them be.
    const builtIn = this.registry.defaultCoercions(schema.type).filter((rule) => !this.registry.isOwn(rule));
    const others = defaults.filter(({ definition }) => !builtIn.includes(definition));
    const own = readsByRules || defaults.length - others.length < builtIn.length ? undefined : read;
    const rules = own ? others : defaults;
    if (rules.length === 0) plan.reading = own;
    else {
      const byType: Conversion[] = own
        ? [{ applies: () => always, result: (data) => call(own, data), failure: undefined, mayDecline: true }]
        : [];
      plan.reading = { conversions: [...byType, ...coercion(rules).conversions] };
    }
  }
}
