import type { DefaultRuleDefinition } from "../src/rules/definitions.js";

/** The default-value rules that work everywhere. */
export const portableDefaultRules: readonly DefaultRuleDefinition[] = [];
