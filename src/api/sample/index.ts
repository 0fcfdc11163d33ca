import type { Arbitrary } from "fast-check";
import type { None } from "../../infer/basics.js";
import type { SchemaLike } from "../../infer/index.js";
import type { Value } from "../../infer/value.js";
import type { Settings } from "../../model/options/index.js";
import type { Sah } from "../types.js";
import { SchemaArbitrary } from "./arbitrary.js";
import { overviewList, sampleList } from "./generate.js";

/** The options of `arbitrary`. The settings, such as `strict`, are those of the validator that judges the values. */
export interface ArbitraryOptions<Definitions = None, Invalid extends boolean = boolean> extends Partial<Settings> {
  /** An instance made by `createSah`, for its own names, rules and default settings. */
  readonly sah?: Sah<Definitions>;
  /** Fixed values for keys that are tagged `data-parameter`. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Gives near misses: values that the validator refuses, mostly for one reason. Default `false`. */
  readonly invalid?: Invalid;
}

/** The options of `genSampleData`. */
export interface SampleOptions<Definitions = None, Invalid extends boolean = boolean>
  extends ArbitraryOptions<Definitions, Invalid> {
  /** The same seed gives the same samples. Default 0. */
  readonly seed?: number | string;
  /** How many samples, up to 100,000. Default 5. */
  readonly count?: number;
}

/** The options of `sampleOverview`. */
export type OverviewOptions<Definitions = None> = Omit<SampleOptions<Definitions>, "count" | "invalid">;

/** A sample of a schema: what its validator accepts, without the lax forms. */
export type Sample<S, Definitions = None, Invalid extends boolean = false> = [Invalid] extends [false]
  ? Value<S, "strict", Definitions>
  : unknown;

/**
 * A fast-check arbitrary of a schema's valid values, awkward ones too. Values shrink, and stay valid as they do.
 * Throws a `SchemaError` if it finds no valid value.
 */
export function arbitrary<const S extends SchemaLike, Definitions = None, Invalid extends boolean = false>(
  schema: S,
  options?: ArbitraryOptions<Definitions, Invalid>,
): Arbitrary<Sample<S, Definitions, Invalid>> {
  return new SchemaArbitrary(schema, options) as Arbitrary<Sample<S, Definitions, Invalid>>;
}

/** Readable valid values of a schema, the same for the same seed. Throws a `SchemaError` if it finds none. */
export function genSampleData<const S extends SchemaLike, Definitions = None, Invalid extends boolean = false>(
  schema: S,
  options?: SampleOptions<Definitions, Invalid>,
): Sample<S, Definitions, Invalid>[] {
  return sampleList(schema, options) as never[];
}

/** One sample for each combination of the keys tagged `data-parameter`. More than 1,000 are a `SchemaError`. */
export function sampleOverview<const S extends SchemaLike, Definitions = None>(
  schema: S,
  options?: OverviewOptions<Definitions>,
): Sample<S, Definitions>[] {
  return overviewList(schema, options) as never[];
}
