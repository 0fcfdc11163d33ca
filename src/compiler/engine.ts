import type { Wording } from "../messages/index.js";
import { atPlace, brief, inUserCode, Place, SchemaError } from "../model/errors/index.js";
import {
  defaultSettings,
  type OptionReaders,
  readOptions,
  type Settings,
  type ValidatorSettings,
  zoneOf,
} from "../model/options/index.js";
import type { Plan } from "../model/plan.js";
import type { ResolvedSchema } from "../vocabulary/definition/index.js";
import { Effects } from "./effects/index.js";
import { formPlan } from "./plan/form.js";
import { Planner } from "./plan/planner.js";
import type { Registry } from "./registry/index.js";
import { Resolver } from "./resolve/index.js";

/** The stages of the pipeline that come before any code, for one set of settings. */
export class Compilation {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly wording: Wording;
  readonly effects: Effects;
  readonly #resolver: Resolver;
  readonly #compact: boolean;

  /** `compact` prefers small code to fast code. */
  constructor(registry: Registry, settings: Settings, compact = false) {
    this.registry = registry;
    this.settings = settings;
    this.wording = registry.wording(settings.lang);
    this.effects = new Effects(registry, !settings.strict);
    this.#resolver = new Resolver(registry, settings, this.wording);
    this.#compact = compact;
    const { checkTimeZone } = registry.extensions;
    const subject = `The time parser refuses the timeZone ${brief(settings.timeZone)}`;
    if (!checkTimeZone) atPlace(new Place(), () => zoneOf(settings));
    else if (inUserCode(subject, undefined, () => checkTimeZone(settings.timeZone)) === false)
      throw new SchemaError(`${subject}.`);
  }

  /** Checks a schema as a user gave it, and resolves it with all that it refers to. */
  resolve(schema: unknown, place?: Place): ResolvedSchema {
    return withinStack(() => this.#resolver.resolve(schema, place));
  }

  /** New plans for resolved schemas, sharing what the schemas share. The optimizer rewrites plans, so each serves once. */
  planAll(schemas: readonly ResolvedSchema[]): Plan[] {
    const planner = new Planner(this, this.#compact);
    return withinStack(() => schemas.map((schema) => planner.plan(schema)));
  }

  /** Like `planAll`, for what a user gives to a validator, which is read as the option `input` says. */
  planInputs(schemas: readonly ResolvedSchema[]): Plan[] {
    const plans = this.planAll(schemas);
    if (this.settings.input === "data") return plans;
    return schemas.map((schema, index) => formPlan(plans[index] as Plan, schema, this.settings));
  }

  /** The same for one schema. */
  planInput(schema: ResolvedSchema): Plan {
    return this.planInputs([schema])[0] as Plan;
  }

  /** A new plan for a resolved schema. */
  plan(schema: ResolvedSchema): Plan {
    return this.planAll([schema])[0] as Plan;
  }
}

/** Runs a stage that recurses on a schema. Only thousands of names that nest without a container can be too deep for it. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new SchemaError("The schema is too deep or too large to compile.", undefined, { cause });
  }
}

/** The inside of an instance: what it knows, and its default options. */
export class Engine {
  readonly registry: Registry;
  readonly defaults: ValidatorSettings;

  constructor(registry: Registry, defaults: Partial<ValidatorSettings>) {
    this.registry = registry;
    this.defaults = { ...defaultSettings, returnType: "bool", ...defaults };
  }

  /** Checks a call's options, and lays them over the instance's. `Own` are those beyond the settings. */
  options<Own>(given: unknown, readers: OptionReaders<Own>): ValidatorSettings & Partial<Own> {
    return { ...this.defaults, ...readOptions(given, readers) };
  }

  /** Starts compiling with `settings`. */
  begin(settings: Settings, compact?: boolean): Compilation {
    return new Compilation(this.registry, settings, compact);
  }
}
