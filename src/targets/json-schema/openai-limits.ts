import { SchemaError } from "../../model/errors/index.js";

/** What the limits are about, in a schema that is written for OpenAI. */
interface Written {
  readonly properties?: Readonly<Record<string, Written>>;
  readonly $defs?: Readonly<Record<string, Written>>;
  readonly items?: Written;
  readonly anyOf?: readonly Written[];
  readonly enum?: readonly unknown[];
}

const lengthOf = (values: readonly unknown[]): number =>
  values.reduce((sum: number, value) => sum + (typeof value === "string" ? value.length : 0), 0);

function limit(found: number, most: number, what: string): void {
  if (found > most) throw new SchemaError(`OpenAI takes at most ${most.toLocaleString("en")} ${what}.`);
}

/** Refuses a schema that is larger than OpenAI's published limits, which its API would refuse later. */
export function checkLimits(document: Written): void {
  let [keyCount, valueCount, characters] = [0, 0, 0];
  const visit = ({ properties, $defs = {}, items, anyOf = [], enum: values = [] }: Written, depth: number): void => {
    const keys = Object.keys(properties ?? {});
    keyCount += keys.length;
    valueCount += values.length;
    characters += lengthOf(keys) + lengthOf(values) + lengthOf(Object.keys($defs));
    if (properties) limit(depth, 10, "levels of hashes");
    if (values.length > 250) limit(lengthOf(values), 15_000, "characters in a list of more than 250 values");
    for (const inner of Object.values(properties ?? {})) visit(inner, depth + 1);
    for (const inner of [...Object.values($defs), ...anyOf, ...(items ? [items] : [])]) visit(inner, depth);
  };
  visit(document, 1);
  limit(keyCount, 5000, "keys in all");
  limit(valueCount, 1000, "listed values in all");
  limit(characters, 120_000, "characters in all its keys, names and listed values");
}
