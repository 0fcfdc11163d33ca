import { arrayFilters } from "./array.js";
import { codeTextFilters } from "./code-text.js";
import { floatFilters } from "./float.js";
import { integerRangeFilters } from "./integer-range.js";
import { jsonFilters } from "./json.js";
import { portableSystemFilters } from "./portable-system.js";
import { strFilters } from "./str.js";

/** The filters that work everywhere. */
export const portableFilters = [
  ...strFilters,
  ...arrayFilters,
  ...floatFilters,
  ...integerRangeFilters,
  ...jsonFilters,
  ...codeTextFilters,
  ...portableSystemFilters,
] as const;
