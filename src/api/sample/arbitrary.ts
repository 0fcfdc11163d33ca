import { Arbitrary, type Random as FastCheckRandom, Stream, Value } from "fast-check";
import { deepEqual } from "../../runtime/values/equality.js";
import { Choices, type Trace } from "../../targets/sample/basis/choices.js";
import { DeadEnd } from "../../targets/sample/basis/limits.js";
import { Random } from "../../targets/sample/basis/random.js";
import { Sampler } from "../../targets/sample/sampler.js";
import { simplerTraces, weightOf } from "../../targets/sample/shrink.js";
import { copyOf } from "../../targets/sample/values/index.js";
import { readCall } from "./call.js";

/** Values of a schema for fast-check. Each carries the choices that made it, and shrinks by making simpler ones. */
export class SchemaArbitrary extends Arbitrary<unknown> {
  readonly #sampler: Sampler;
  /** Given where an attempt comes to nothing, so that fast-check never waits on a filter. */
  readonly #reserve: unknown;

  constructor(written: unknown, options: unknown) {
    super();
    const { judge, schema, parameters, fixed, invalid } = readCall(written, options, ["invalid"]);
    const manner = { invalid, pins: parameters.pins(fixed) };
    this.#sampler = new Sampler(judge, schema, { ...manner, wild: true });
    const random = new Random(0);
    // A readable sample is never nil by chance, so a schema that is past a limit is sure to be refused here.
    this.#reserve = new Sampler(judge, schema, manner).first(random);
    for (let round = 0; round < 10 && this.#sampler.steps < 10_000; round++) this.#sampler.sample(new Choices(random));
    // To replay a failure, fast-check makes only the value that failed.
    this.#sampler.settle();
  }

  generate(source: FastCheckRandom): Value<unknown> {
    const choices = new Choices(new Random(source.nextInt(0, 0x7fffffff)));
    const value = this.#sampler.sample(choices);
    return value instanceof DeadEnd ? new Value(copyOf(this.#reserve), undefined) : new Value(value, choices.trace);
  }

  canShrinkWithoutContext(_value: unknown): _value is unknown {
    return false;
  }

  shrink(value: unknown, context: unknown): Stream<Value<unknown>> {
    return context === undefined ? Stream.nil() : new Stream(this.#simpler(value, context as Trace));
  }

  *#simpler(value: unknown, trace: Trace): Generator<Value<unknown>> {
    const weight = weightOf(trace);
    for (const candidate of simplerTraces(trace)) {
      const choices = new Choices(candidate);
      const simpler = this.#sampler.sample(choices);
      if (simpler instanceof DeadEnd || deepEqual(simpler, value)) continue;
      const made = choices.trace;
      if (weightOf(made) < weight) yield new Value(simpler, made);
    }
  }
}
