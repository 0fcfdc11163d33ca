import { searchRules } from "../../../coerce-rules/search.js";
import { surroundingsRules } from "../../../default-rules/surroundings.js";
import { pathFilters } from "../../../filter-rules/path.js";
import { perlFilters } from "../../../filter-rules/perl.js";
import { unixFilters } from "../../../filter-rules/unix.js";
import { accountSchemas } from "../../../schemas/accounts.js";
import { pathSchemas } from "../../../schemas/path.js";
import { installedPerlSchemas } from "../../../schemas/perl-installed.js";
import { systemSummaries } from "../../messages/system-summaries.js";
import * as helpers from "../../runtime/system/index.js";
import type { System } from "./system.js";

/** The named schemas that need the operating system. */
export const systemSchemas = { ...pathSchemas, ...accountSchemas, ...installedPerlSchemas } as const;

/** The filters that need the operating system. */
export const systemFilters = [...pathFilters, ...unixFilters, ...perlFilters] as const;

/** The coercion rules that need the operating system. */
export const systemCoerceRules = searchRules;

/** The default-value rules that need the operating system. */
export const systemDefaultRules = surroundingsRules;

/** What Node adds to the catalogue. */
export const system: System = {
  schemas: systemSchemas,
  filters: systemFilters,
  coerceRules: systemCoerceRules,
  defaultRules: systemDefaultRules,
  summaries: systemSummaries,
  helpers,
  unavailable: [],
};
