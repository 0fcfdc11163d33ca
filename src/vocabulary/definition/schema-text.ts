import type { Wording } from "../../messages/wording.js";
import type { Place } from "../../model/errors/index.js";
import type { ResolvedClause, ResolvedSchema } from "./resolved.js";

/** The `default_lang` of the clause set that holds `clause`, or else the schema's nearest one. */
function languageOf(schema: ResolvedSchema, clause?: ResolvedClause): string | undefined {
  const uses = schema.clauses.filter(({ name }) => name === "default_lang");
  const own = uses.findLast(({ place }) => place.schemaName === clause?.place.schemaName) ?? uses.at(-1);
  return own?.arguments[0] as string | undefined;
}

/**
 * A clause's `err_msg` or `human` for the reader; without a clause, the whole schema's. A built-in clause gives the
 * name of a message there.
 */
export function attributeText(
  wording: Wording,
  attribute: "err_msg" | "human",
  schema: ResolvedSchema,
  clause?: ResolvedClause,
): string | undefined {
  const { attributes } = clause ?? schema;
  if (attributes.size === 0) return undefined;
  const name = clause ? attribute : `.${attribute}`;
  const written = attributes.get(name) as string | undefined;
  const text = wording.translated(written, attributes, `${name}.`, languageOf(schema, clause));
  // Empty text is how a validator says that all is well.
  if (!text) return undefined;
  return clause?.place.builtIn ? wording.say(text) : text;
}

/** A schema's own words for a failure: the clause's, or the whole schema's. Those of a derived schema win over its base's. */
export function errorText(wording: Wording, schema: ResolvedSchema, clause?: ResolvedClause): string | undefined {
  let [root, text] = [schema, clause && attributeText(wording, "err_msg", schema, clause)];
  let place = text === undefined ? schema.place : (clause as ResolvedClause).place;
  for (; root.outer; root = root.outer) {
    if (text === undefined) [text, place] = [attributeText(wording, "err_msg", root), root.place];
  }
  const distance = ({ schemaName }: Place): number => root.names.indexOf(schemaName as string);
  const isOverruled = text === undefined || (root.messagePlace && distance(root.messagePlace) < distance(place));
  return isOverruled ? (attributeText(wording, "err_msg", root) ?? text) : text;
}

/** The last `name`, `caption`, `summary` or `description` among `clauses`, for the reader. A name is in the singular. */
export function noteText(
  wording: Wording,
  schema: ResolvedSchema,
  name: "name" | "caption" | "summary" | "description",
  clauses = schema.clauses,
): string | undefined {
  const clause = clauses.findLast((one) => one.name === name);
  if (!clause) return undefined;
  const { place, attributes } = clause;
  const [text] = [wording.translated(clause.arguments[0], attributes, "", languageOf(schema, clause))].flat();
  const isOurs = place.builtIn && name === "summary";
  return isOurs ? wording.summary(`schema.${place.schemaName}`, text as string) : (text as string | undefined);
}

/** Whether a clause is written in the schema itself, rather than in a named one that it derives from. */
export function isOwnClause({ names, place }: ResolvedSchema, clause: ResolvedClause): boolean {
  return names.length === 0 || clause.place.pointer.startsWith(`${place.pointer}/`);
}
