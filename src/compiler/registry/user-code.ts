import type { OwnFunctions } from "../../languages/expression/index.js";
import type { Wording } from "../../messages/index.js";
import {
  arrow,
  attempt,
  type Code,
  call,
  hoist,
  js,
  returning,
  rewriteCalls,
  throwing,
  variable,
} from "../../model/code/index.js";
import { Fault } from "../../model/errors/index.js";
import { refusalFor, settled } from "../../runtime/results/control.js";
import { unnamedFunction } from "../../vocabulary/definition/rule-uses.js";

/** How a user's code is called. */
export interface Guard {
  /** The rule, clause or function that it belongs to. */
  readonly name: string;
  /** The message, should it throw none. */
  readonly fallback: string;
  /** The doubt is returned, as a refusal is, and not thrown. */
  readonly returnsDoubt?: boolean;
  /** The validator is to wait for promises. */
  readonly async: boolean;
}

const isAsync = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object AsyncFunction]";

/**
 * The one way into a user's code: a function of `parameters`, which makes a `Doubt` of whatever `body` throws, and of
 * a promise from it or from any function in it. Throws a `Fault` for a function that is sure to give one.
 */
export function guarded(
  { name, fallback, returnsDoubt, async }: Guard,
  parameters: readonly Code[],
  body: Code,
  wording: Wording,
): (...values: Code[]) => Code {
  const message = wording.say("promised", { rule: name });
  const checked = (result: Code): Code => js`${settled}(${result}, ${message}, ${parameters[0]})`;
  const inner = rewriteCalls(body, (called, callee, isWhole) => {
    if (async || !isAsync(callee)) return isWhole ? called : checked(called);
    const subject = name === unnamedFunction ? "This" : name;
    throw new Fault(`${subject} is an async function, but this validator is synchronous. Give the option async: true.`);
  });
  const error = variable("error");
  const handler = (returnsDoubt ? returning : throwing)(call(refusalFor, error, fallback));
  const guard = hoist(name, arrow(parameters, [attempt([returning(checked(inner))], error, [handler])]));
  return (...values) => call(guard, ...values);
}

/** Writers of the calls of a user's expression functions. */
export function ownFunctions(functions: ReadonlyMap<string, unknown>, wording: Wording, async: boolean): OwnFunctions {
  const writer =
    (name: string, run: unknown) =>
    (...values: Code[]): Code => {
      const parameters = values.map(() => variable("value"));
      const guard = { name, fallback: wording.say("unjudged"), async };
      return guarded(guard, parameters, call(run, ...parameters), wording)(...values);
    };
  return new Map([...functions].map(([name, run]) => [name, writer(name, run)]));
}
