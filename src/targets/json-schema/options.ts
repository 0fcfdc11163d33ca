import type { CommonOptions } from "../../model/options/index.js";
/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions extends CommonOptions {
  /** `"openai"` is the subset for strict structured outputs. Otherwise the dialect of JSON Schema. Default `"draft-2020-12"`. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | "openai" | undefined;
  /** `"input"` (the default) accepts exactly the JSON that the strict validator accepts. `"output"` describes final values. */
  readonly io?: "input" | "output" | undefined;
  /** What JSON Schema cannot express is a `SchemaError`, or with `"ignore"` is left out. Default `"throw"`. */
  readonly unrepresentable?: "throw" | "ignore" | undefined;
}
