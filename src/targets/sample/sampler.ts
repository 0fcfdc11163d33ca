import { withinStack } from "../../compiler/engine.js";
import { SchemaError } from "../../model/errors/index.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { takesNull } from "../nil.js";
import { Choices } from "./basis/choices.js";
import type { Judge } from "./basis/judge.js";
import { DeadEnd, figure, limits, orDeadEnd } from "./basis/limits.js";
import type { Random } from "./basis/random.js";
import type { Demand, Maker, Pins, Request } from "./basis/task.js";
import { examplesOf } from "./examples.js";
import { Expansion } from "./expansion/expansion.js";
import { Heights } from "./expansion/heights.js";
import { chooseType, copyOf, makerOf } from "./values/index.js";

/** Some demands on one value, with what has been worked out about them. */
interface Goal {
  readonly demands: readonly Demand[];
  readonly takesNil: boolean;
  readonly examples: readonly unknown[];
  /** By the path of an expansion. */
  readonly makers: Map<string, Maker | DeadEnd>;
}

/** For each goal that was tried, whether it was ever met. */
type TrackRecord = Map<Goal, boolean>;

/** The state of one sample. */
class Run {
  steps = 0;
  /** The values in the sample so far. */
  size = 0;
  readonly open: Goal[] = [];
  readonly record: TrackRecord;
  lastFailure: DeadEnd | undefined;
  /** How often no value could be found that differs from its neighbours. */
  shortages = 0;

  constructor(record: TrackRecord) {
    this.record = record;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > limits.steps) throw this;
  }
}

/** What kind of samples are wanted. */
export interface Manner {
  /** All that is valid, awkward values too, rather than what reads well. */
  readonly wild?: boolean;
  /** Near misses. */
  readonly invalid?: boolean;
  readonly pins?: Pins;
}

const attempts = { scalar: 400, container: 25, whole: 200, shortages: 20 };
/** Past this many values, a sample takes nothing more that is optional. */
const comfortableSize = 150;
const mostMakers = 500;

/** Builds values for one schema. Each is built from the schema's facts, and is given only if its validator agrees. */
export class Sampler {
  /** The work done so far, in values built. */
  steps = 0;
  readonly #judge: Judge;
  readonly #manner: Manner;
  readonly #schema: ResolvedSchema;
  readonly #heights: Heights;
  readonly #goals = new Map<string, Goal>();
  readonly #record: TrackRecord = new Map();
  #settled = false;

  constructor(judge: Judge, schema: ResolvedSchema, manner: Manner) {
    this.#judge = judge;
    this.#schema = schema;
    this.#manner = manner;
    this.#heights = new Heights(judge.compilation.effects);
  }

  /** One sample, or why none came of these choices. */
  sample(choices: Choices): unknown {
    const run = new Run(this.#settled ? new Map() : this.#record);
    const demands = [{ schema: this.#schema, negated: this.#manner.invalid === true }];
    try {
      return withinStack(() => orDeadEnd(() => this.#build(run, demands, choices, {}, true)));
    } catch (thrown) {
      if (thrown !== run) throw thrown;
      const reason = `it takes more than ${figure(limits.steps)} values and attempts, which is the limit`;
      return run.lastFailure ?? new DeadEnd(reason, this.#schema.place, true);
    } finally {
      this.steps += run.steps;
    }
  }

  /** Stops learning which goals are hopeless, so that no later sample depends on those before it. */
  settle(): void {
    this.#settled = true;
  }

  /** The first sample from `random`. Throws a `SchemaError` if there seems to be none. */
  first(random: Random): unknown {
    const sample = this.sample(new Choices(random));
    if (!(sample instanceof DeadEnd)) return sample;
    throw new SchemaError(
      `Cannot make ${this.#manner.invalid ? "an invalid" : "a"} sample: ${sample.reason}.`,
      sample.place,
    );
  }

  #goalOf(demands: readonly Demand[]): Goal {
    const key = demands.map(({ schema, negated }) => `${negated ? "!" : ""}${this.#judge.idOf(schema)}`).join();
    let goal = this.#goals.get(key);
    if (!goal) {
      const nil = demands.every(({ schema, negated }) => takesNull(schema, this.#heights.effects) !== negated);
      // An example of a container would not heed the parameters in it.
      const fits = (example: unknown): boolean => !this.#manner.pins?.size || typeof example !== "object";
      goal = { demands, takesNil: nil, examples: examplesOf(demands, this.#judge).filter(fits), makers: new Map() };
      this.#goals.set(key, goal);
    }
    return goal;
  }

  /** The maker for one way of meeting a goal, and whether that is the only way. */
  #makerFor(goal: Goal, choices: Choices, lean: boolean, { isKey }: Request): [Maker | DeadEnd, only: boolean] {
    const { demands, makers } = goal;
    const endless = demands.find(({ schema, negated }) => !negated && this.#heights.of(schema) === Infinity);
    if (endless)
      return [
        new DeadEnd(`every value would be endless, or more than ${limits.depth} levels deep`, endless.schema.place),
        true,
      ];
    const expansion = new Expansion(choices, this.#heights, lean, this.#manner.invalid === true);
    const maker = orDeadEnd(() => {
      for (const { schema, negated } of demands) expansion.schema(schema, negated);
      const subject = chooseType(expansion, demands);
      const key = `${expansion.path}${isKey}`;
      const accepts = (value: unknown): boolean => this.#judge.accepts(demands, value, isKey ? "lax" : "usual");
      const known = makers.get(key) ?? orDeadEnd(() => makerOf(expansion, subject, this.#judge, accepts));
      if (makers.size < mostMakers) makers.set(key, known);
      return known;
    });
    return [maker, expansion.path === ""];
  }

  /**
   * Builds a value, or throws a `DeadEnd`. Only a `checked` value is put to its validator. Its members are checked
   * once it has failed, so a schema that gives no trouble compiles one validator, not one for each part.
   */
  #build(run: Run, demands: readonly Demand[], choices: Choices, request: Request, checked: boolean): unknown {
    const goal = this.#goalOf(demands);
    const { open, record, size } = run;
    const { taken, isKey } = request;
    const { wild = false, invalid = false, pins = new Map() } = this.#manner;
    const { place } = (demands[0] as Demand).schema;
    if (open.length > limits.depth)
      throw new DeadEnd(`every value that was tried is more than ${limits.depth} levels deep`, place);
    const nesting = open.filter((other) => other === goal).length;
    const lean = size > comfortableSize || nesting > 1 || open.length > 8;
    const hopeless = open.length > 0 && (record.get(goal) ?? this.#record.get(goal)) === false;
    const mayBeNil = goal.takesNil && !isKey;
    const refusalOf = (value: unknown, always = hopeless): DeadEnd | undefined => {
      if (taken?.has(value)) return new DeadEnd("it has too few distinct values", place);
      const reading = isKey ? "lax" : "usual";
      const unmet = (checked || always) && demands.find((demand) => !this.#judge.accepts([demand], value, reading));
      return unmet ? this.#judge.refusal(unmet, value, reading) : undefined;
    };

    let failure: DeadEnd | undefined;
    let allowed = choices.replays ? 1 : open.length === 0 ? attempts.whole : attempts.scalar;
    // A goal that was given up on gets little more, or failures would multiply level by level.
    if (hopeless) allowed = Math.min(allowed, 2);
    if (taken && run.shortages > attempts.shortages) allowed = Math.min(allowed, 4);
    choices.purpose = goal;
    open.push(goal);
    for (let failures = 0; failures < allowed; failures++) {
      run.spend(1);
      run.size = size + 1;
      choices.restart();
      const value = orDeadEnd(() => {
        if (mayBeNil && !choices.chance(nesting > 2 ? 0 : wild ? 0.9 : 1)) return null;
        const share = wild ? 0.1 : Math.min(0.25 * goal.examples.length, 0.4);
        if (goal.examples.length > 0 && choices.chance(share)) return copyOf(choices.pick(goal.examples));
        const [maker, only] = this.#makerFor(goal, choices, lean, request);
        if (maker instanceof DeadEnd) {
          if (only) allowed = 0;
          throw maker;
        }
        return maker({
          ...request,
          choices,
          wild: wild || (failures > 20 && failures % 2 === 1),
          failures,
          lean,
          near: invalid && failures < 20,
          pins,
          spend: (steps) => run.spend(steps),
          build: (inner, part, asked = {}) => {
            if (open.length > 1) allowed = Math.min(allowed, attempts.container);
            const doubted = failures > 0 || choices.replays || asked.isKey === true || inner.length > 1;
            return this.#build(run, inner, part, asked, doubted);
          },
        });
      });
      const result = isKey && !(value instanceof DeadEnd) ? String(value) : value;
      const refusal = result instanceof DeadEnd ? result : refusalOf(result);
      if (!refusal) {
        open.pop();
        if (checked || hopeless) record.set(goal, true);
        return result;
      }
      // That nil is refused says less than what went wrong with a value.
      if (result !== null || !failure) failure = refusal;
    }
    open.pop();
    run.size = size + 1;
    if (taken) run.shortages++;
    if (!record.has(goal) && !this.#record.has(goal)) record.set(goal, false);
    const tooLarge = failure?.tooLarge && open.length === 0;
    const reserves = choices.replays || tooLarge ? [] : [...goal.examples, ...(mayBeNil ? [null] : [])];
    const index = reserves.findIndex((reserve) => (!isKey || typeof reserve === "string") && !refusalOf(reserve, true));
    if (index !== -1) return copyOf(reserves[index]);
    run.lastFailure = failure;
    throw failure;
  }
}
