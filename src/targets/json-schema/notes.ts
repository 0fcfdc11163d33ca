import type { Wording } from "../../messages/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { isConstraint, noteText, type ResolvedClause, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { jsonOf, type Keywords } from "./keywords.js";

/** The catalogue's schemas that accept nothing which the format refuses. `url` takes more than `uri` does. */
const formats: Readonly<Record<string, string>> = {
  email: "email",
  uuid: "uuid",
  "net::hostname": "hostname",
  "net::ipv4": "ipv4",
  "net::ipv6": "ipv6",
};

/** The `format` that stands for one of the catalogue's patterns. */
export function formatFor({ name, op, level, place }: ResolvedClause): string | undefined {
  return name === "match" && !op && level !== "warn" && place.builtIn ? formats[place.schemaName as string] : undefined;
}

/** The `format` that a schema has from the catalogue. */
export const formatOf = ({ clauses }: ResolvedSchema): string | undefined => clauses.map(formatFor).find(Boolean);

/** As in Sah, an example that is a hash with a `value` is a record about that value. */
function exampleValues(entries: readonly unknown[], side: "given" | "final" | "changed"): unknown[] {
  const values = entries.map((entry) => {
    const example = isPlainObject(entry) && Object.hasOwn(entry, "value") ? entry : { value: entry };
    const { value, valid = true, validated_value: final } = example as Record<string, unknown>;
    if (!valid) return undefined;
    return side === "given" ? value : (final ?? (side === "final" ? value : undefined));
  });
  return values.map(jsonOf).filter((value) => value !== undefined);
}

/**
 * The title, description and examples among some clauses of `schema`, the nearest winning. `side` picks examples
 * as given or as final values, of which only the stated ones are known if the schema changes them.
 */
export function notesOf(
  clauses: readonly ResolvedClause[],
  schema: ResolvedSchema,
  wording: Wording,
  side: Parameters<typeof exampleValues>[1],
): Keywords {
  // The catalogue's words explain a pattern, but would only repeat a type and its limits.
  const useful = clauses.filter(({ place }) => !place.builtIn || schema.type === "str");
  const textOf = (name: Parameters<typeof noteText>[2]): string =>
    noteText(wording, schema, name, useful)?.trim() ?? "";
  const [title, description] = [textOf("caption"), `${textOf("summary")}\n\n${textOf("description")}`.trim()];
  const listed = useful.findLast(({ name }) => name === "examples");
  // A schema that narrows its base may refuse the base's examples.
  const isNarrowed = clauses
    .slice(clauses.indexOf(listed as ResolvedClause))
    .some((clause) => isConstraint(clause) && clause.place.schemaName !== listed?.place.schemaName);
  const examples = listed && !isNarrowed ? exampleValues(listed.arguments[0] as unknown[], side) : [];
  return { ...(title && { title }), ...(description && { description }), ...(examples.length > 0 && { examples }) };
}
