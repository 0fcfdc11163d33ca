import { Compilation } from "../../compiler/engine.js";
import { functionOf } from "../../compiler/evaluate.js";
import { absent } from "../../model/code/index.js";
import { SchemaError } from "../../model/errors/index.js";
import type { Plan } from "../../model/plan.js";
import { hasDefault, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { isJsonType } from "./types.js";

/** What takes the place of nil. */
export interface Default {
  /** Some value is sure to be given. */
  readonly isSure: boolean;
  /** It serves validation only. */
  readonly isTemporary: boolean;
  /** The value, unless only a rule or an expression knows it. */
  readonly fixed: { readonly value: unknown; readonly isValid: boolean } | undefined;
}

/** A default is validated like any value, so the validator itself is the judge. */
function acceptsNil(plan: Plan, compilation: Compilation): boolean {
  try {
    return functionOf<boolean>(plan, "bool", compilation)(null);
  } catch (error) {
    if (error instanceof SchemaError && error.cause instanceof EvalError) return true;
    throw error;
  }
}

/** A schema's default, if it has one. Where eval is forbidden, it is taken to be valid. */
export function defaultOf(schema: ResolvedSchema, { registry, settings }: Compilation): Default | undefined {
  if (!hasDefault(schema)) return undefined;
  const compilation = new Compilation(registry, { ...settings, strict: isJsonType(schema.type) });
  const plan = compilation.plan(schema);
  const { defaults, temporaryDefault: isTemporary } = plan;
  const [first] = defaults;
  if (!first) return undefined;
  const isSure = defaults.some(({ mayDecline }) => !mayDecline);
  if (first.mayDecline) return { isSure, isTemporary, fixed: undefined };
  return {
    isSure,
    isTemporary,
    fixed: { value: first.result(absent).known?.value, isValid: acceptsNil(plan, compilation) },
  };
}
