import type { Engine } from "../compiler/engine.js";
import { type Compiled, functionOf, type Purpose } from "../compiler/evaluate.js";
import { and, call, not } from "../model/code/index.js";
import {
  flagOption,
  type OptionReaders,
  type ReturnKind,
  type ValidatorSettings,
  validatorReaders,
} from "../model/options/index.js";
import type { Conversion, Plan } from "../model/plan.js";
import { dataTypes } from "../vocabulary/data-types/index.js";
import { sourceOf } from "./compile.js";

interface StageOptions extends ValidatorSettings {
  readonly source: boolean;
  readonly rules?: unknown;
}

const readers: OptionReaders<Omit<StageOptions, "rules">> = { ...validatorReaders, source: flagOption };
const coercerReaders: OptionReaders<StageOptions> = {
  ...readers,
  rules: { expected: "a list of coercion rules", read: (value) => (Array.isArray(value) ? value : undefined) },
};

const functionNames = { FILTER: "filter", COERCER: "coerce", DEFAULT_VALUE: "defaultValue" } as const;

/** Compiles a schema that stands for one stage. Unlike a validator's, its return type is `val` by default. */
function stage(
  engine: Engine,
  purpose: Purpose & keyof typeof functionNames,
  given: unknown,
  schemaOf: (rules: unknown) => unknown,
  adjust?: (plan: Plan) => void,
): Compiled | string {
  const options = engine.options<StageOptions>(
    given,
    (purpose === "COERCER" ? coercerReaders : readers) as typeof coercerReaders,
  );
  const asked = (given as { returnType?: unknown } | undefined)?.returnType;
  const returnType: ReturnKind = asked === undefined ? "val" : options.returnType;
  const compilation = engine.begin(options);
  const plan = compilation.plan(compilation.resolve(schemaOf(options.rules ?? [])));
  adjust?.(plan);
  if (!options.source) return functionOf(plan, returnType, compilation, { purpose, async: options.async });
  const { preamble, result } = sourceOf(plan, { ...options, returnType, name: functionNames[purpose] }, compilation);
  return preamble + result;
}

/** Leaves of a plan only its coercion and its lax reading: a value that neither converts passes as it is. */
function onlyConvert(plan: Plan): void {
  const { reading, type } = plan;
  const conversions: readonly Conversion[] =
    typeof reading === "function"
      ? [{ applies: () => and([]), result: (data) => call(reading, data), failure: undefined, mayDecline: true }]
      : (reading?.conversions ?? []);
  const whereInexact = conversions.map(
    (conversion): Conversion => ({
      ...conversion,
      applies: (data) => and([not(dataTypes[type].test(data)), conversion.applies(data)]),
    }),
  );
  const early = [...plan.early, { conversions: whereInexact }];
  Object.assign(plan, {
    early,
    defaults: [],
    nilChecks: [],
    steps: [],
    late: [],
    required: undefined,
    reading: undefined,
    wrongType: undefined,
  });
}

/** The `genFilter` of an instance. */
export function filterWith(engine: Engine, names: unknown, options: unknown): Compiled | string {
  return stage(engine, "FILTER", options, () => ["any", { prefilters: names ?? null }]);
}

/** The `genCoercer` of an instance. */
export function coercerWith(engine: Engine, type: unknown, options: unknown): Compiled | string {
  return stage(engine, "COERCER", options, (rules) => [type, { "x.coerce_rules": rules }], onlyConvert);
}

/** The `genDefaultValue` of an instance. */
export function defaultValueWith(engine: Engine, names: unknown, options: unknown): Compiled | string {
  return stage(engine, "DEFAULT_VALUE", options, () => ["any", { "x.default_value_rules": names ?? null }]);
}
