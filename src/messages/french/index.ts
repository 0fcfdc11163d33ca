import { core } from "./core.js";
import { describe } from "./describe.js";
import { rule } from "./rule.js";
import { schemaSummaries } from "./schema-summaries.js";
import { system } from "./system.js";

/** The French catalogue. */
export const french = (): Readonly<Record<string, string>> => ({
  ...core(),
  ...describe(),
  ...rule(),
  ...system(),
  ...schemaSummaries(),
});
