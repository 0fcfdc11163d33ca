import { defaultSah } from "./api/create-sah.js";
import type { DefaultSah, Sah } from "./api/types.js";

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

/** Compiles a schema to a validator. Equal schemas with equal options give the same function. */
export const genValidator: DefaultSah["genValidator"] = defaultSah.genValidator;
/** Compiles a schema to the source code of a validator. */
export const compile: Sah["compile"] = defaultSah.compile;
/** The built-in type and the clause sets behind a schema. */
export const resolveSchema: Sah["resolveSchema"] = defaultSah.resolveSchema;
/** A schema in words. */
export const describeSchema: Sah["describeSchema"] = defaultSah.describeSchema;
/** A schema as JSON Schema. */
export const toJsonSchema: Sah["toJsonSchema"] = defaultSah.toJsonSchema;
/** What compiles in a schema, but surely is a mistake. */
export const lintSchema: Sah["lintSchema"] = defaultSah.lintSchema;
/** Filters alone, as a function of one value. Nil passes through. */
export const genFilter: Sah["genFilter"] = defaultSah.genFilter;
/** Coercion to a type alone, as a function of one value. What it cannot convert, nil too, passes through. */
export const genCoercer: Sah["genCoercer"] = defaultSah.genCoercer;
/** Default-value rules alone, as a function that replaces nil. */
export const genDefaultValue: Sah["genDefaultValue"] = defaultSah.genDefaultValue;
/** Compiles a validator of a function's arguments: a list of schemas by position, or a hash by name. */
export const genParamsValidator: DefaultSah["genParamsValidator"] = defaultSah.genParamsValidator;
/** Wraps a function so that it gets the final values of valid arguments. */
export const withParams: DefaultSah["withParams"] = defaultSah.withParams;
/** `withParams` as a decorator of methods. */
export const validated: DefaultSah["validated"] = defaultSah.validated;
