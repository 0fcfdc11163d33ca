import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Compilation, Engine } from "../compiler/engine.js";
import { type Compiled, functionOf } from "../compiler/evaluate.js";
import { snapshot } from "../compiler/normalize/index.js";
import type { ValidatorSettings } from "../model/options/index.js";
import { type ReturnKind, type Settings, validatorReaders } from "../model/options/index.js";
import type { Result } from "../runtime/results/report.js";
import { standardSchemaOf } from "../runtime/results/report.js";
import { standardJsonSchema } from "../targets/json-schema/index.js";
import { Cache, fingerprint } from "./cache.js";

function validatorOf<Returned>(
  schema: unknown,
  returnType: ReturnKind,
  compilation: Compilation,
  isCached = true,
): Compiled<Returned> {
  const { async } = compilation.settings;
  return functionOf(compilation.planInput(compilation.resolve(schema)), returnType, compilation, { async, isCached });
}

/** A validator's `~standard`. It holds only the schema until it is used, so that a cached validator stays small. */
function standardOf(
  schema: unknown,
  engine: Engine,
  settings: Settings,
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
  let check: Compiled<Result | Promise<Result>> | undefined;
  const { "~standard": standard } = standardSchemaOf((data) => {
    check ??= validatorOf(schema, "obj", engine.begin(settings));
    return check(data);
  }) as StandardSchemaV1;
  return Object.assign(standard, { jsonSchema: standardJsonSchema(schema, () => engine.begin(settings)) });
}

/** A new validator with its `~standard`. */
export function standardValidator(
  engine: Engine,
  schema: unknown,
  settings: ValidatorSettings,
  isCached = false,
): Compiled {
  const copy = snapshot(schema);
  const validator = validatorOf(copy, settings.returnType, engine.begin(settings), isCached);
  return Object.assign(validator, { "~standard": standardOf(copy, engine, settings) });
}

/** The `genValidator` of an instance, with its own cache. */
export function validatorMaker(engine: Engine): (schema: unknown, options?: unknown) => Compiled {
  const cache = new Cache<Compiled>();
  return (schema, options) => {
    const settings = engine.options(options, validatorReaders);
    const functions: object[] = [];
    const key = JSON.stringify(Object.values(settings)) + fingerprint(schema, functions);
    return functions
      .reduce((outer: Cache<Compiled>, owner) => outer.heldBy(owner), cache)
      .get(key, () => standardValidator(engine, schema, settings, true));
  };
}
