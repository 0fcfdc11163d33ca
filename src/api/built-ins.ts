import { system } from "#system";
import { portableCoerceRules } from "../../coerce-rules/index.js";
import { portableDefaultRules } from "../../default-rules/index.js";
import { portableFilters } from "../../filter-rules/index.js";
import { portableSchemas } from "../../schemas/index.js";
import type { BuiltIns } from "../compiler/registry/registry.js";

/** The catalogue, with what this platform adds to it. */
export const builtIns: BuiltIns = {
  schemas: { ...portableSchemas, ...system.schemas },
  rules: {
    filter: [...portableFilters, ...system.filters],
    coerce: [...portableCoerceRules, ...system.coerceRules],
    default: [...portableDefaultRules, ...system.defaultRules],
  },
  summaries: system.summaries,
  unavailable: system.unavailable,
};
