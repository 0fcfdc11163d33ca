import type { TypeName } from "../../model/type-names.js";

// Types that share clauses: Sah's roles.
type Family = readonly TypeName[];

export const texts: Family = ["str", "cistr", "buf"];
export const dates: Family = ["date", "datetime", "datenotime"];
export const integers: Family = ["int", "bigint"];
export const sortable: Family = [...integers, "num", "float", ...texts, "bool", ...dates, "duration", "timeofday"];
export const comparable: Family = [...sortable, "array", "hash", "any", "all"];
export const collections: Family = [...texts, "array", "hash"];
