import { SchemaError } from "../errors/index.js";
import { instantiate, type Program } from "../print/index.js";
import { withinStack } from "./engine.js";

/** What generated code is for. `LOG_SAH_VALIDATOR_CODE` and its like print that code. */
export type Purpose = "VALIDATOR" | "FILTER" | "COERCER" | "DEFAULT_VALUE" | "PARAMS";

function isLogged(purpose: Purpose): boolean {
  try {
    const setting = globalThis.process?.env[`LOG_SAH_${purpose}_CODE`];
    return Boolean(setting) && setting !== "0";
  } catch {
    // Deno throws without permission to read the environment.
    return false;
  }
}

/** Turns a program into a live value. */
export function evaluate<Result>(purpose: Purpose, write: () => Program): Result {
  try {
    return withinStack(() => instantiate(write(), isLogged(purpose) ? (source) => console.error(source) : undefined));
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    const advice = "Compile the schemas ahead of time with `sahc bundle`, whose output needs no eval.";
    throw new SchemaError(
      `This environment forbids eval, so a validator cannot be compiled here. ${advice}`,
      undefined,
      { cause },
    );
  }
}
