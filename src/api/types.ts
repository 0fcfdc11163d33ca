import type { Source } from "./compile.js";
import type { Resolution } from "./inspect.js";

type Loose = (...values: unknown[]) => unknown;

/** An instance of the compiler. */
export interface Sah {
  genValidator(schema: unknown, options?: object): (data: unknown) => unknown;
  compile(schema: unknown, options?: object): Source;
  normalizeSchema: Loose;
  mergeClauseSets: Loose;
  resolveSchema(schema: unknown): Resolution;
  describeSchema(schema: unknown, options?: object): string;
  toJsonSchema(schema: unknown, options?: object): Record<string, unknown>;
  genFilter: Loose;
  genCoercer: Loose;
  genDefaultValue: Loose;
  genParamsValidator: Loose;
  withParams: Loose;
  validated: Loose;
}

/** The type of `createSah`. */
export type CreateSah = (options?: object) => Sah;
