import * as helpers from "../runtime/system/index.js";
import type { System } from "./system.js";

export const system: System = { schemas: {}, filters: [], coerceRules: [], defaultRules: [], helpers, unavailable: [] };
