import { declareFunction, external, js, variable } from "../model/code/index.js";
import { SchemaError } from "../model/errors/index.js";
import type { ReturnKind } from "../model/options/index.js";
import type { Plan } from "../model/plan.js";
import type { Defer } from "./emit/functions.js";
import { emitValidator, outcomes } from "./emit/index.js";
import type { EmitOptions } from "./emit/validator.js";
import { type Compilation, withinStack } from "./engine.js";
import { instantiate, type Program } from "./print/index.js";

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

const defer: Defer = (write) => {
  // V8 takes a property that is added once for a constant, and so can still inline the call.
  const part: { run?: unknown; load(): unknown } = {
    load() {
      part.run = instantiate(write());
      return part.run;
    },
  };
  const name = external(part);
  return js`${name}.run ?? ${name}.load()`;
};

/** A compiled function of one value. */
export type Compiled<Returned = unknown> = (data: unknown) => Returned;

/** How a plan is compiled to a live function. */
export interface LiveOptions extends Pick<EmitOptions, "passes" | "async" | "isCached"> {
  readonly purpose?: Purpose;
}

/** Compiles a plan to a live function. */
export function functionOf<Returned>(
  plan: Plan,
  returnType: ReturnKind,
  { settings, wording }: Compilation,
  { purpose = "VALIDATOR", passes, async = false, isCached }: LiveOptions = {},
): Compiled<Returned> {
  return evaluate(purpose, () => {
    const [name, data, outcome] = [variable("validate"), variable("data"), outcomes[returnType]];
    const { declarations, body } = emitValidator(plan, {
      outcome,
      settings,
      wording,
      data,
      passes,
      async,
      isCached,
      // The log is to show all of the code.
      defer: isLogged(purpose) ? undefined : defer,
    });
    return { declarations, main: declareFunction(name, [data], body, { async }) };
  });
}
