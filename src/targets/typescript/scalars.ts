import type { Applied } from "../../compiler/effects/index.js";
import type { Kind, TypeName } from "../../model/type-names.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { join, literalType, type Union, unknown } from "./union.js";

/** The text of a global type, which a schema's own type may be hiding. */
export type Globals = (name: string) => string;

/** The type of a kind of value. */
function kindType(kind: Kind, global: Globals): string {
  if (kind === "array") return "unknown[]";
  if (kind === "hash") return "{ [key: string]: unknown }";
  if (kind === "function") return "((...values: never[]) => unknown)";
  return kind === "date" ? global("Date") : kind === "bytes" ? global("Uint8Array") : kind;
}

/** The type of the values of some kinds; with no list, of all. */
export const kindsType = (kinds: readonly Kind[] | undefined, global: Globals): Union =>
  kinds?.map((kind) => kindType(kind, global)) ?? unknown;

/** What some filters make of a value of a built-in type, or of its part `start`. */
export function filteredType(type: TypeName, filters: readonly Applied[], start: () => Union, global: Globals): Union {
  let { kind } = dataTypes[type];
  let result: Union | undefined;
  for (const { takes, gives } of filters.map(({ use }) => use.definition)) {
    const applies = takes === undefined || (kind && [takes].flat().includes(kind));
    if (applies === false) continue;
    const given = kindsType(gives && [gives], global);
    result = applies ? given : join(result ?? start(), given);
    kind = applies ? gives : undefined;
  }
  return result ?? start();
}

/** The type of every value of a built-in type, short of nil. */
export function exactType(type: TypeName, global: Globals): Union {
  const { kind } = dataTypes[type];
  if (kind) return [kindType(kind, global)];
  if (type === "undef") return [];
  return [type === "re" ? global("RegExp") : type === "obj" ? "object" : "unknown"];
}

/** The values that `is` and `in` leave, if each has a literal type. */
export function choicesOf(schema: ResolvedSchema): unknown[] | undefined {
  const lists = [...argumentsOf(schema, "is").map((value) => [value]), ...argumentsOf<unknown[]>(schema, "in")];
  const [first, ...others] = lists.map((list) => new Set(list.filter((value) => value != null)));
  const values = first && [...first].filter((value) => others.every((other) => other.has(value)));
  // A `cistr` keeps the case in which it was given.
  return schema.type !== "cistr" && values?.every(literalType) ? values : undefined;
}

/** The forms that a type reads laxly, as far as they can end among `choices`. */
export function laxType(type: TypeName, choices: readonly unknown[] | undefined): Union {
  const lax = type === "bool" ? ["0", "1", "string"] : (dataTypes[type].readsFrom ?? []);
  if (type === "timeofday" && choices?.length) return ["string"];
  if (type !== "str" || !choices) return choices?.length === 0 ? [] : lax;
  return join(
    choices.filter((value) => String(Number(value)) === value).flatMap((value) => literalType(Number(value)) ?? []),
  );
}
