import type { CoerceRuleDefinition } from "../src/rules/definitions.js";
import { portableSystemCoerceRules } from "./portable-system.js";
import { timeRules } from "./time.js";

/** The coercion rules that work everywhere. */
export const portableCoerceRules: readonly CoerceRuleDefinition[] = [...timeRules, ...portableSystemCoerceRules];
