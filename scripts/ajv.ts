import { Ajv, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";

/** Ajv's validator for a schema of draft 7 or later, as tolerant as it can be, and with formats off. */
export function compileWithAjv(schema: Record<string, unknown>, options: Options = {}): ValidateFunction {
  const draft = String(schema.$schema);
  const Draft = draft.includes("2020-12") ? Ajv2020 : draft.includes("2019-09") ? Ajv2019 : Ajv;
  const compile = (unicodeRegExp: boolean): ValidateFunction =>
    new Draft({ strict: false, validateFormats: false, logger: false, unicodeRegExp, ...options }).compile(schema);
  try {
    return compile(true);
  } catch (error) {
    // Some real patterns are invalid under the flag `u`.
    if (error instanceof SyntaxError) return compile(false);
    throw error;
  }
}
