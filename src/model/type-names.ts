/** The name of a built-in type. */
export type TypeName =
  | ("int" | "num" | "float" | "bigint" | "str" | "cistr" | "buf" | "bool")
  | ("date" | "datetime" | "datenotime" | "duration" | "timeofday")
  | ("re" | "code" | "array" | "hash" | "obj" | "any" | "all" | "undef");

/** A kind of JavaScript value. */
export type Kind = "string" | "number" | "boolean" | "bigint" | "function" | "array" | "hash" | "date" | "bytes";
