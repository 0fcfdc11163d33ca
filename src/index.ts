import { compileWith } from "./api/compile.js";
import { byDefault, defaultEngine } from "./api/default-engine.js";
import { validatorMaker } from "./api/gen-validator.js";
import { resolutionWith } from "./api/inspect.js";
import { decoratorWith, paramsValidatorWith, wrapWith } from "./api/params/index.js";
import { coercerWith, defaultValueWith, filterWith } from "./api/stages.js";
import type { DefaultSah, Sah } from "./api/types.js";
import { describeWith } from "./targets/describe/index.js";
import { jsonSchemaWith } from "./targets/json-schema/index.js";
import { lintWith } from "./targets/lint/index.js";

export type { Source } from "./api/compile.js";
export { createSah } from "./api/create-sah.js";
export { extend, omit, partial, pick, refine, transform } from "./api/derive/index.js";
export type { Resolution } from "./api/inspect.js";
export { mergeClauseSets, normalizeSchema } from "./api/inspect.js";
export type { SahOptions, ValidatorOptions } from "./api/options.js";
export type { Sah } from "./api/types.js";
export type { Infer, Input, Schema } from "./infer/index.js";
export type { Checked, Guard, Validator } from "./infer/validator.js";
export { errorsByPath, formatErrors } from "./messages/format-errors.js";
export { js } from "./model/code/index.js";
export { SchemaError } from "./model/errors/index.js";
export type { Issue, Result } from "./runtime/results/report.js";
export { ValidationError } from "./runtime/results/validation-error.js";
export type {
  ClauseDefinition,
  CoerceRuleDefinition,
  DefaultRuleDefinition,
  FilterDefinition,
} from "./vocabulary/definition/index.js";
export { defineClause, defineCoerceRule, defineDefaultRule, defineFilter } from "./vocabulary/definition/index.js";

// Each is made by itself, so that a bundler can leave out those that a program does not use.

/** Compiles a schema to a validator. Equal schemas with equal options give the same function. */
export const genValidator: DefaultSah["genValidator"] = /* @__PURE__ */ validatorMaker(defaultEngine) as never;
/** Compiles a schema to the source code of a validator. */
export const compile: Sah["compile"] = /* @__PURE__ */ byDefault(compileWith);
/** The built-in type and the clause sets behind a schema. */
export const resolveSchema: Sah["resolveSchema"] = /* @__PURE__ */ byDefault(resolutionWith);
/** A schema in words. */
export const describeSchema: Sah["describeSchema"] = /* @__PURE__ */ byDefault(describeWith);
/** A schema as JSON Schema. */
export const toJsonSchema: Sah["toJsonSchema"] = /* @__PURE__ */ byDefault(jsonSchemaWith);
/** What compiles in a schema, but surely is a mistake. */
export const lintSchema: Sah["lintSchema"] = /* @__PURE__ */ byDefault(lintWith);
/** Filters alone, as a function of one value. Nil passes through. */
export const genFilter: Sah["genFilter"] = /* @__PURE__ */ byDefault(filterWith);
/** Coercion to a type alone, as a function of one value. What it cannot convert, nil too, passes through. */
export const genCoercer: Sah["genCoercer"] = /* @__PURE__ */ byDefault(coercerWith);
/** Default-value rules alone, as a function that replaces nil. */
export const genDefaultValue: Sah["genDefaultValue"] = /* @__PURE__ */ byDefault(defaultValueWith);
/** Compiles a validator of a function's arguments: a list of schemas by position, or a hash by name. */
export const genParamsValidator: DefaultSah["genParamsValidator"] = /* @__PURE__ */ byDefault(paramsValidatorWith);
/** Wraps a function so that it gets the final values of valid arguments. */
export const withParams: DefaultSah["withParams"] = /* @__PURE__ */ byDefault(wrapWith);
/** `withParams` as a decorator of methods. */
export const validated: DefaultSah["validated"] = /* @__PURE__ */ byDefault(decoratorWith);
