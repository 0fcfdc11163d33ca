import { emitValidator, type Outcome, outcomes, passesUnchanged } from "../../compiler/emit/index.js";
import type { Compilation, Engine } from "../../compiler/engine.js";
import { evaluate } from "../../compiler/evaluate.js";
import type { Program } from "../../compiler/print/index.js";
import {
  always,
  and,
  type Code,
  call,
  declareFunction,
  evaluate as effect,
  isPlainObject,
  js,
  literal,
  never,
  returning,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import {
  choiceOption,
  flagOption,
  type OptionReaders,
  type Settings,
  settingReaders,
  textOption,
} from "../../model/options/index.js";
import { type Plan, planOf } from "../../model/plan.js";
import type { Issue, Report } from "../../runtime/results/report.js";
import { ValidationError } from "../../runtime/results/validation-error.js";
import { type Callee, describeIssue, parameterNames } from "./naming.js";

/** The options of parameter validation, beyond the settings. */
export interface ParamsOptions {
  /** What to do about invalid arguments. Default `"throw"`. */
  readonly onInvalid: "throw" | "warn" | "bool" | "str";
  /** Lets unknown named parameters through. Default `false`. */
  readonly allowExtra: boolean;
  /** Validates nothing. Default `false`. */
  readonly disable: boolean;
  /** The function's name in errors. */
  readonly name: string;
}

type Callable = (...values: never[]) => unknown;
type Options = Settings & Partial<ParamsOptions>;

const aliases = { croak: "throw", die: "throw", carp: "warn" } as const;
const readers: OptionReaders<Settings & ParamsOptions> = {
  ...settingReaders,
  onInvalid: choiceOption(["throw", "warn", "bool", "str"], aliases),
  allowExtra: flagOption,
  disable: flagOption,
  name: textOption("text"),
};
// A wrapper returns what its function does, so it has no way to return a verdict.
const wrapperReaders: typeof readers = { ...readers, onInvalid: choiceOption(["throw", "warn"], aliases) };

const byPosition = (plans: readonly Plan[]): Plan => planOf("array", [{ kind: "positions", plans, missing: "nil" }]);

/** Lets the plan for a list also take what a caller may have in its place: an `arguments` object, or nothing. */
function forAnyCaller(plan: Plan, { wording }: Compilation): Plan {
  const isArguments = (value: unknown): value is IArguments =>
    Object.prototype.toString.call(value) === "[object Arguments]";
  const message = (): string => wording.say("wrongType", { type: wording.say("type.array") });
  return {
    ...plan,
    continues: false,
    defaults: [{ applies: () => always, result: () => literal([]), failure: undefined, mayDecline: false }],
    reading: (value) => (isArguments(value) ? [...value] : undefined),
    wrongType: { clause: "type", message, place: new Place(), level: "error" },
  };
}

/** The plan for each argument. Named ones are one argument, a hash. */
function plansFor(schemas: unknown, { allowExtra = false }: Options, compilation: Compilation): Plan[] {
  if (Array.isArray(schemas)) {
    const resolved = Array.from(schemas, (schema, index) => compilation.resolve(schema, new Place().at(index)));
    return compilation.planInputs(resolved);
  }
  if (!isPlainObject(schemas)) {
    throw new SchemaError(`Expected a list of schemas by position, or a hash of them by name, not ${brief(schemas)}.`);
  }
  const clauses = { default: {}, keys: schemas, "keys.req": true, "keys.restrict": !allowExtra };
  return [compilation.planInput(compilation.resolve(["hash*", clauses]))];
}

/** Makes the function that generated code calls with its report. `entry` is where a stack is cut. */
function handlerFor(
  { onInvalid }: Options,
  callee: Callee,
  nested: boolean,
  { wording }: Compilation,
  entry: () => Callable,
) {
  let names: (string | undefined)[] | undefined;
  return (report: Report): string => {
    names ??= parameterNames(callee.source);
    // Named parameters arrive in the first argument, which is no part of their names.
    const errors: Issue[] = nested
      ? report.errors.map((issue) => ({ ...issue, path: issue.path.slice(1) }))
      : report.errors;
    const lines = errors.slice(0, 10).map((issue) => describeIssue(issue, callee.name, names ?? [], wording));
    if (onInvalid === "str") return lines[0] as string;
    const error = new ValidationError(errors, lines.join("\n"));
    Error.captureStackTrace?.(error, entry());
    if (onInvalid !== "warn") throw error;
    console.warn(error.stack);
    return "";
  };
}

/** An outcome that hands any report to `handler`, and then returns the final arguments. */
function handling(handler: unknown): Outcome {
  const finish = (report: Code, value: Code): Statements => [
    ...when(js`${report} !== undefined`, [effect(call(handler, report))]),
    returning(value),
  ];
  return { tells: "report", needsValue: true, warns: false, finish };
}

/** The function that validates a list or hash of arguments. With `spread`, it takes the list as its own arguments. */
function checker(
  name: Code,
  plan: Plan,
  outcome: Outcome,
  { settings, wording }: Compilation,
  spread = false,
): Program {
  const data = variable("given");
  const { async } = settings;
  const { declarations, body } = emitValidator(plan, { outcome, settings, wording, data, async });
  const main = declareFunction(name, spread ? [] : [data], body, { async, ...(spread && { rest: data }) });
  return { declarations, main };
}

/** A function that calls `target` with its final arguments, and builds no list of them if they are scalars that pass as they are. */
function wrapperOf(plans: readonly Plan[], target: unknown, outcome: Outcome, compilation: Compilation): Program {
  const check = variable("checkParameters");
  const { declarations, main } = checker(check, byPosition(plans), outcome, compilation, true);
  const [name, parameters] = [variable("wrapper"), plans.map(() => variable("argument"))];
  const areUnchanged = and(plans.map((plan, index) => passesUnchanged(plan, parameters[index] as Code) ?? never));
  const waits = compilation.settings.async;
  const values = waits ? js`await ${check}(...arguments)` : js`${check}(...arguments)`;
  const body = [
    ...when(areUnchanged, [returning(js`Reflect.apply(${target}, this, arguments)`)]),
    returning(js`Reflect.apply(${target}, this, ${values})`),
  ];
  // Being async itself, the wrapper of an async function rejects rather than throws.
  const async = waits || Object.prototype.toString.call(target) === "[object AsyncFunction]";
  return { declarations: [...declarations, main], main: declareFunction(name, parameters, body, { async }) };
}

/** The `genParamsValidator` of an instance. */
export function paramsValidatorWith(engine: Engine, schemas: unknown, given: unknown): unknown {
  const options = engine.options(given, readers);
  const { onInvalid, disable, name = "" } = options;
  const pass = (values: unknown): unknown => (onInvalid === "bool" ? true : onInvalid === "str" ? "" : values);
  if (disable) return options.async ? async (values: unknown) => pass(values) : pass;
  const compilation = engine.begin(onInvalid === "str" ? { ...options, maxErrors: 1 } : options);
  const plans = plansFor(schemas, options, compilation);
  const handler = handlerFor(options, { name }, false, compilation, () => validator);
  const firstError = (report: Code): Statements => [
    returning(js`${report} === undefined ? "" : ${handler}(${report})`),
  ];
  let outcome = handling(handler);
  if (onInvalid === "bool") outcome = outcomes.bool;
  if (onInvalid === "str") outcome = { tells: "report", needsValue: false, warns: false, finish: firstError };
  const plan = Array.isArray(schemas) ? forAnyCaller(byPosition(plans), compilation) : (plans[0] as Plan);
  const validator: Callable = evaluate("PARAMS", () =>
    checker(variable("checkParameters"), plan, outcome, compilation),
  );
  return validator;
}

function wrap(engine: Engine, schemas: unknown, target: unknown, given: unknown, knownName?: string): unknown {
  const options = engine.options(given, wrapperReaders);
  if (typeof target !== "function") throw new SchemaError(`Expected a function to wrap, not ${brief(target)}.`);
  if (options.disable) return target;
  const compilation = engine.begin(options);
  const named = !Array.isArray(schemas);
  const plans = plansFor(schemas, options, compilation);
  const callee = { name: options.name ?? knownName ?? target.name, source: target };
  const handler = handlerFor(options, callee, named, compilation, () => wrapper);
  const wrapper: Callable = evaluate("PARAMS", () => wrapperOf(plans, target, handling(handler), compilation));
  return Object.defineProperties(wrapper, { name: { value: target.name }, length: { value: target.length } });
}

/** The `withParams` of an instance. */
export function wrapWith(engine: Engine, schemas: unknown, target: unknown, options: unknown): unknown {
  return wrap(engine, schemas, target, options);
}

/** The `validated` of an instance. */
export function decoratorWith(engine: Engine, schemas: unknown, options: unknown): unknown {
  return (method: unknown, context: DecoratorContext): unknown => {
    if (context?.kind !== "method" && context?.kind !== "setter") {
      throw new SchemaError(
        "validated is a standard decorator of methods. Turn experimentalDecorators off, or use withParams.",
      );
    }
    return wrap(engine, schemas, method, options, String(context.name));
  };
}
