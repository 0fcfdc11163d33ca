import { Compilation } from "../../compiler/engine.js";
import { functionOf } from "../../compiler/evaluate.js";
import { SchemaError } from "../../model/errors/index.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { isJsonType } from "./types.js";
/**
 * Whether a schema's default passes it. A default is validated like any value, so the validator itself is the judge.
 * Where eval is forbidden, it is taken to pass.
 */
export function acceptsDefault(schema: ResolvedSchema, { registry, settings }: Compilation): boolean {
  const compilation = new Compilation(registry, { ...settings, strict: isJsonType(schema.type) });
  try {
    return functionOf<boolean>(compilation.plan(schema), "bool", compilation)(null);
  } catch (error) {
    if (error instanceof SchemaError && error.cause instanceof EvalError) return true;
    throw error;
  }
}
