import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";

/** The schema of an array's elements, if it has one. */
export const elementOf = (schema: ResolvedSchema): ResolvedSchema | undefined =>
  argumentsOf<ResolvedSchema>(schema, "each_elem").at(-1);

/** The schemas that an `any` or an `all` is made of. */
export const branchesOf = (schema: ResolvedSchema): ResolvedSchema[] =>
  argumentsOf<ResolvedSchema[]>(schema, "of").flat();

/** A value as it would be typed, if it is one that a word can stand for. */
export function wordFor(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  return ["string", "number", "bigint", "boolean"].includes(typeof value) ? String(value) : undefined;
}

/** The words that `in` and `is` leave, or `undefined` if the schema does not list its values. */
export function choicesOf(schema: ResolvedSchema): string[] | undefined {
  const lists = [...argumentsOf<unknown[]>(schema, "in"), ...argumentsOf(schema, "is").map((only) => [only])];
  const [first, ...others] = lists.map((list) => list.flatMap((value) => wordFor(value) ?? []));
  return first?.filter((word) => others.every((list) => list.includes(word)));
}

const plainerNames = new Map(Object.entries({ str: "TEXT", cistr: "TEXT", any: "VALUE", all: "VALUE" }));

/** What help calls a word of the schema: `INT`, `FILENAME`, `JSON`. */
export function placeholderOf(schema: ResolvedSchema | undefined): string {
  const name = schema?.names[0]?.replace(/^(?:perl|unix)::/, "").split("::")[0] ?? schema?.type ?? "any";
  if (schema?.type === "hash" || schema?.type === "array") return "JSON";
  return plainerNames.get(name) ?? name.toUpperCase();
}
