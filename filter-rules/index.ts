import { strFilters } from "./str.js";

/** The filters that work everywhere. */
export const portableFilters = [...strFilters] as const;
