import { core } from "./core.js";
import { rule } from "./rule.js";
import { schemaSummaries } from "./schema-summaries.js";
import { system } from "./system.js";

/** The French catalogue. */
export const french = (): Readonly<Record<string, string>> => ({
  ...core(),
  ...rule(),
  ...system(),
  ...schemaSummaries(),
});
