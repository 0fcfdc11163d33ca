/** The name of a built-in type. */
export type TypeName =
  | ("int" | "num" | "float" | "bigint" | "str" | "cistr" | "buf" | "bool")
  | ("date" | "datetime" | "datenotime" | "duration" | "timeofday")
  | ("re" | "code" | "array" | "hash" | "obj" | "any" | "all" | "undef");

/** The kinds of JavaScript value. */
export const kinds = ["string", "number", "boolean", "bigint", "function", "array", "hash", "date", "bytes"] as const;

/** One of them. Taken from the list, it has no name that a user's declarations would have to import. */
export type Kind = (typeof kinds)[number];
