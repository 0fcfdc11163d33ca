import type { Kind, TypeName } from "../../model/type-names.js";
import type { JsonType, Keywords, Rule } from "./keywords.js";

const typed = (type: JsonType, more?: Keywords): Rule => ({ type: [type], ...more });

/** The values of a type other than nil, if they are JSON. */
export function typeRule(type: TypeName): Rule | undefined {
  switch (type) {
    case "int":
      return typed("integer");
    case "num":
    case "float":
      return typed("number");
    case "duration":
      return typed("number", { minimum: 0 });
    case "str":
    case "cistr":
      return typed("string");
    case "timeofday":
      return typed("string", { pattern: "^(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$" });
    case "bool":
      return typed("boolean");
    case "array":
      return typed("array");
    case "hash":
      return typed("object");
    case "any":
    case "all":
    case "undef":
      return type !== "undef";
    default:
      return undefined;
  }
}

export const isJsonType = (type: TypeName): boolean => typeRule(type) !== undefined;

/** For a type whose values are not JSON: the usual form that lax reading takes, or that `JSON.stringify` gives. */
export function standIn(type: TypeName, isOutput: boolean): Rule {
  if (type.startsWith("date"))
    return typed("string", { format: type === "datenotime" && !isOutput ? "date" : "date-time" });
  if (isOutput) return true;
  return type === "bigint" ? typed("integer") : type === "buf" || type === "re" ? typed("string") : true;
}

const jsonKinds: Partial<Record<Kind, JsonType>> = {
  string: "string",
  number: "number",
  boolean: "boolean",
  array: "array",
  hash: "object",
};

/** The JSON values of some kinds, or of all. */
export function kindsRule(kinds: Iterable<Kind> | undefined): Rule {
  const type = kinds && [...kinds].flatMap((kind) => jsonKinds[kind] ?? []);
  return !type || (type.length > 0 && { type });
}
