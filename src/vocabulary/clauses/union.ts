import { Listing } from "../../messages/index.js";
import {
  argumentsOf,
  isConstraint,
  isPlain,
  judges,
  type KeySchemas,
  listedValues,
  type Message,
  type Phrasing,
  type ResolvedClause,
  type ResolvedSchema,
} from "../definition/index.js";
import { choicesMessage } from "./comparison.js";

/** The branches of a union that is nothing but a union. */
function innerBranches(schema: ResolvedSchema): ResolvedSchema[] | undefined {
  const [branches] = schema.type === "any" ? argumentsOf<ResolvedSchema[]>(schema, "of") : [];
  const matters = (clause: ResolvedClause): boolean =>
    clause.name === "req" ? !isPlain(clause) : judges(clause) || /filters$|coerce_rules$/.test(clause.name);
  const others = schema.clauses.filter(matters);
  const plain = others.length === 1 && others[0]?.attributes.size === 0 && !schema.attributes.has(".err_msg");
  return plain ? branches : undefined;
}

/** A union's branches, with those of the plain unions among them in their place, each once. */
export function flatten(branches: readonly ResolvedSchema[], seen = new Set<ResolvedSchema>()): ResolvedSchema[] {
  return branches.flatMap((branch) => {
    if (seen.has(branch)) return [];
    seen.add(branch);
    const inner = innerBranches(branch);
    return inner ? flatten(inner, seen) : [branch];
  });
}

/** The values of a schema that is nothing but a list of them. */
function choicesOf(schema: ResolvedSchema): unknown[] | undefined {
  return schema.names.length > 0 || schema.clauses.filter(isConstraint).length !== 1 ? undefined : listedValues(schema);
}

/** The values that a hash's `keys` lists for a key. They serve words only: rules may turn other values into them. */
function writtenTags(branch: ResolvedSchema): Map<string, unknown[] | undefined> {
  return new Map(argumentsOf<KeySchemas>(branch, "keys")[0]?.map(([key, inner]) => [key, listedValues(inner)]));
}

/** The message for a hash whose `key` must have one of `values`. */
export function tagMessage(key: string, values: readonly unknown[], { wording }: Phrasing): Message {
  return { id: "tagged", values: { key: wording.show(key), value: wording.showAll(values, "or") } };
}

/** Lists a union's alternatives: by their tags or their values where all have them. */
export function unionMessage(written: readonly ResolvedSchema[], phrasing: Phrasing): Message {
  const branches = flatten(written);
  if (branches.length === 0) return { id: "ok", negated: true };
  const tags = branches.length > 1 ? branches.map(writtenTags) : [];
  for (const key of tags[0]?.keys() ?? []) {
    const values = tags.every((own) => own.get(key)) ? tags.flatMap((own) => own.get(key) as unknown[]) : [];
    if (values.length > 0 && new Set(values).size === values.length) return tagMessage(key, values, phrasing);
  }
  const choices = branches.map(choicesOf);
  if (choices.every((some) => some !== undefined)) return choicesMessage([...new Set(choices.flat())], phrasing);
  const listed = Listing.of(branches, "or", (branch) => phrasing.mention(branch));
  const isWhole = listed.words.length === branches.length;
  return { id: "ofType", values: { type: isWhole ? new Listing([...new Set(listed.words)], "or") : listed } };
}
