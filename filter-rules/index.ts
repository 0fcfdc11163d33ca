import { portableSystemFilters } from "./portable-system.js";
import { strFilters } from "./str.js";

/** The filters that work everywhere. */
export const portableFilters = [...strFilters, ...portableSystemFilters] as const;
