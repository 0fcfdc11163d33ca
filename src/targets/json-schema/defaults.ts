import { Compilation } from "../../compiler/engine.js";
import { functionOf } from "../../compiler/evaluate.js";
import { SchemaError } from "../../model/errors/index.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { isJsonType } from "./types.js";
/**
 * A schema's fixed default as data would have to give it, or nothing if it does not pass. The validator itself is the
 * judge. Where eval is forbidden, it is taken to pass as it is.
 */
export function defaultAsData(
  schema: ResolvedSchema,
  value: unknown,
  { registry, settings }: Compilation,
): [unknown] | [] {
  const compilation = new Compilation(registry, { ...settings, strict: isJsonType(schema.type) });
  try {
    const validate = functionOf<[boolean, unknown]>(compilation.plan(schema), "bool+val", compilation);
    const [passes, final] = validate(undefined);
    return passes ? [validate(value)[0] ? value : final] : [];
  } catch (error) {
    if (error instanceof SchemaError && error.cause instanceof EvalError) return [value];
    throw error;
  }
}
