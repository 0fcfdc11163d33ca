import type { System } from "./system.js";

export const system: System = {
  schemas: {},
  filters: [],
  coerceRules: [],
  defaultRules: [],
  helpers: {},
  unavailable: [],
};
