import { Engine } from "../compiler/engine.js";
import { extensionNames, Registry, readExtensions } from "../compiler/registry/index.js";
import { brief, SchemaError } from "../model/errors/index.js";
import { type OptionReader, readOptions, type ValidatorSettings, validatorReaders } from "../model/options/index.js";
import { describeWith } from "../targets/describe/index.js";
import { jsonSchemaWith } from "../targets/json-schema/index.js";
import { lintWith } from "../targets/lint/index.js";
import { builtIns } from "./built-ins.js";
import { compileWith } from "./compile.js";
import { defaultEngine } from "./default-engine.js";
import { validatorMaker } from "./gen-validator.js";
import { mergeClauseSets, normalizeSchema, resolutionWith } from "./inspect.js";
import { decoratorWith, paramsValidatorWith, wrapWith } from "./params/index.js";
import { coercerWith, defaultValueWith, filterWith } from "./stages.js";
import type { CreateSah, Sah, UncheckedSah } from "./types.js";

const engines = new WeakMap<object, Engine>();
const definitions: OptionReader<unknown> = { expected: "a hash or a list", read: (value) => value ?? undefined };

function create(options?: unknown): UncheckedSah {
  const readers = { ...validatorReaders, ...Object.fromEntries(extensionNames.map((name) => [name, definitions])) };
  const given: Record<string, unknown> = readOptions<Record<string, unknown>>(options, readers);
  const defaults = Object.fromEntries(Object.entries(given).filter(([name]) => name in validatorReaders));
  return instanceOf(new Engine(new Registry(builtIns, readExtensions(given)), defaults as Partial<ValidatorSettings>));
}

/** The public face of an engine. */
export function instanceOf(engine: Engine): UncheckedSah {
  const instance = Object.freeze({
    genValidator: validatorMaker(engine),
    compile: compileWith.bind(undefined, engine),
    normalizeSchema,
    mergeClauseSets,
    resolveSchema: resolutionWith.bind(undefined, engine),
    describeSchema: describeWith.bind(undefined, engine),
    toJsonSchema: jsonSchemaWith.bind(undefined, engine),
    lintSchema: lintWith.bind(undefined, engine),
    genFilter: filterWith.bind(undefined, engine),
    genCoercer: coercerWith.bind(undefined, engine),
    genDefaultValue: defaultValueWith.bind(undefined, engine),
    genParamsValidator: paramsValidatorWith.bind(undefined, engine),
    withParams: wrapWith.bind(undefined, engine),
    validated: decoratorWith.bind(undefined, engine),
  } satisfies Record<Exclude<keyof Sah, "~definitions">, unknown>);
  engines.set(instance, engine);
  return instance as unknown as UncheckedSah;
}

/**
 * Makes an instance with all of sahc's functions that also knows your own schemas, rules, clauses, expression
 * functions and messages. Any option of `genValidator` given here becomes its default.
 */
export const createSah = create as unknown as CreateSah;

/** The inside of an instance, for the other entry points. Without one, that of the default instance. */
export function engineOf(instance?: unknown): Engine {
  const engine = instance === undefined ? defaultEngine : engines.get(instance as object);
  if (engine) return engine;
  throw new SchemaError(`Expected an instance made by createSah of this same copy of sahc, not ${brief(instance)}.`);
}
