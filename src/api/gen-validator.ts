import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { declareFunction, variable } from "../code/index.js";
import { emitValidator, outcomes } from "../emit/index.js";
import { standardJsonSchema } from "../json-schema/index.js";
import { snapshot } from "../normalize/index.js";
import type { Pass } from "../optimize/index.js";
import { type ReturnKind, type Settings, validatorReaders } from "../options/index.js";
import type { Plan } from "../plan/index.js";
import type { Result } from "../runtime/report.js";
import { Cache, fingerprint } from "./cache.js";
import type { Compilation, Engine } from "./engine.js";
import { evaluate, type Purpose } from "./evaluate.js";

/** A compiled function of one value. */
export type Compiled<Returned = unknown> = (data: unknown) => Returned;

/** Compiles a plan to a live function. `passes` are the optimizations to run, if not all. */
export function functionOf<Returned>(
  plan: Plan,
  returnType: ReturnKind,
  { settings, wording }: Compilation,
  purpose: Purpose = "VALIDATOR",
  passes?: readonly Pass[],
): Compiled<Returned> {
  return evaluate(purpose, () => {
    const [name, data] = [variable("validate"), variable("data")];
    const { declarations, body } = emitValidator(plan, {
      outcome: outcomes[returnType],
      settings,
      wording,
      data,
      passes,
    });
    return { declarations, main: declareFunction(name, [data], body) };
  });
}

function validatorOf<Returned>(schema: unknown, returnType: ReturnKind, compilation: Compilation): Compiled<Returned> {
  return functionOf(compilation.plan(compilation.resolve(schema)), returnType, compilation);
}

/** A validator's `~standard`. It holds only the schema until it is used, so that a cached validator stays small. */
function standardOf(
  schema: unknown,
  engine: Engine,
  settings: Settings,
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
  let check: Compiled<Result> | undefined;
  return {
    version: 1,
    vendor: "sahc",
    validate(data) {
      check ??= validatorOf(schema, "obj", engine.begin(settings));
      const { valid, value, errors } = check(data);
      return valid ? { value } : { issues: errors };
    },
    jsonSchema: standardJsonSchema(schema, () => engine.begin(settings)),
  };
}

/** The `genValidator` of an instance, with its own cache. */
export function validatorMaker(engine: Engine): (schema: unknown, options?: unknown) => Compiled {
  const cache = new Cache<Compiled>();
  return (schema, options) => {
    const settings = engine.options(options, validatorReaders);
    return cache.get(JSON.stringify(Object.values(settings)) + fingerprint(schema), () => {
      const copy = snapshot(schema);
      const validator = validatorOf(copy, settings.returnType, engine.begin(settings));
      return Object.assign(validator, { "~standard": standardOf(copy, engine, settings) });
    });
  };
}
