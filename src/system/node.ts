import * as helpers from "../runtime/system/index.js";
import type { System } from "./system.js";

/** The named schemas that need the operating system. */
export const systemSchemas = {} as const;

/** The filters that need the operating system. */
export const systemFilters = [] as const;

export const system: System = {
  schemas: systemSchemas,
  filters: systemFilters,
  coerceRules: [],
  defaultRules: [],
  helpers,
  unavailable: [],
};
