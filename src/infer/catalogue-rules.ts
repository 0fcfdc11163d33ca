// Written by scripts/catalogue-types.ts. Run it again after a change to the catalogue.
import type { None } from "./basics.js";

/** The built-in rules, with the kinds of value that they take and give. */
export interface CatalogueRules {
  filters: {
    "Str::trim": { takes: "string"; gives: "string" };
    "Str::upcase": { takes: "string"; gives: "string" };
    "Str::downcase": { takes: "string"; gives: "string" };
    "Str::remove_whitespace": { takes: "string"; gives: "string" };
  };
  coerceRules: {
    "From_float::epoch": None;
    "From_str::iso8601": None;
    "From_float::seconds": None;
    "From_str::hms": None;
    "From_str::human": None;
  };
  defaultRules: {};
}
