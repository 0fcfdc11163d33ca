import { type Result, standardSchemaOf } from "./report.js";

function leftOut(): never {
  throw new Error("A precompiled validator has no JSON Schema. Use toJsonSchema(schema), or turn precompile off.");
}

/** Gives a precompiled validator its `~standard`, around its function of the return type `obj`. */
export function asPrecompiled(validator: object, check: (data: unknown) => Result | Promise<Result>): object {
  const standard = standardSchemaOf(check) as { "~standard": object };
  Object.assign(standard["~standard"], { jsonSchema: { input: leftOut, output: leftOut } });
  return Object.assign(validator, standard);
}
