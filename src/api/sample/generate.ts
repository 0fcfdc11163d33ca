import { brief, SchemaError } from "../../model/errors/index.js";
import { Choices } from "../../targets/sample/basis/choices.js";
import { DeadEnd, figure, limits } from "../../targets/sample/basis/limits.js";
import { Random } from "../../targets/sample/basis/random.js";
import { Sampler } from "../../targets/sample/sampler.js";
import { copyOf } from "../../targets/sample/values/index.js";
import { Members } from "../../targets/sample/values/members.js";
import { readCall } from "./call.js";

/** Refuses a call whose samples so far show that all `count` would be too much. */
function checkWork(steps: number, done: number, count: number): void {
  if (steps <= limits.steps || (steps / done) * count <= limits.stepsInAll) return;
  const reason = `they take more than ${figure(limits.stepsInAll)} values and attempts in all, which is the limit`;
  throw new SchemaError(`Cannot make ${figure(count)} samples: ${reason}. Ask for fewer.`);
}

/** `genSampleData`, without its static types. */
export function sampleList(written: unknown, options: unknown): unknown[] {
  const {
    judge,
    schema,
    parameters,
    fixed,
    invalid,
    seed = 0,
    count = 5,
  } = readCall(written, options, ["seed", "count", "invalid"]);
  const sampler = new Sampler(judge, schema, { invalid, pins: parameters.pins(fixed) });
  const random = new Random(seed);
  const samples = [sampler.first(random)];
  const seen = new Members();
  seen.add(samples[0]);
  let repeats = 0;
  while (samples.length < count) {
    checkWork(sampler.steps, samples.length, count);
    let sample = sampler.sample(new Choices(random));
    // Few values, or much-used examples, would repeat. Trying again stops once the schema seems to have no others.
    for (let tries = 0; tries < 5 && repeats < 20 && seen.has(sample); tries++)
      sample = sampler.sample(new Choices(random));
    repeats = seen.has(sample) ? repeats + 1 : 0;
    if (!(sample instanceof DeadEnd)) seen.add(sample);
    // Where valid values are very rare, one may have to serve twice.
    samples.push(sample instanceof DeadEnd ? copyOf(samples[random.between(0, samples.length - 1)]) : sample);
  }
  return samples.slice(0, count);
}

/** `sampleOverview`, without its static types. */
export function overviewList(written: unknown, options: unknown): unknown[] {
  const { judge, schema, parameters, fixed, seed = 0 } = readCall(written, options, ["seed"]);
  let combinations = [fixed];
  for (const name of parameters.names.filter((one) => !fixed.has(one))) {
    const values = parameters.valuesOf(name);
    if (combinations.length * values.length > limits.combinations) {
      const reason = `with ${brief(name)}, the parameters have more than ${figure(limits.combinations)} combinations, which is the limit`;
      throw new SchemaError(`Cannot make an overview: ${reason}. Fix some of them with "params".`);
    }
    combinations = combinations.flatMap((earlier) => values.map((value) => new Map(earlier).set(name, value)));
  }
  const random = new Random(seed);
  const samplers = combinations.map((values) => new Sampler(judge, schema, { pins: parameters.pins(values) }));
  const samples: unknown[] = [];
  let steps = 0;
  for (const [index, sampler] of samplers.entries()) {
    const sample = sampler.sample(new Choices(random));
    // Other clauses may rule a combination out.
    if (!(sample instanceof DeadEnd)) samples.push(sample);
    steps += sampler.steps;
    checkWork(steps, index + 1, samplers.length);
  }
  return samples.length > 0 ? samples : [(samplers[0] as Sampler).first(random)];
}
