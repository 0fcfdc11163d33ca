import type { Compilation } from "../../compiler/engine.js";
import { brief, Place, SchemaError } from "../../model/errors/index.js";
import type { ReturnKind } from "../../model/options/index.js";
import type { TypeNames } from "../../targets/typescript/index.js";
import { noteText, type ResolvedSchema } from "../../vocabulary/definition/index.js";

/** The validators that each schema gets, by the word that starts their names. */
export const verbs = { is: "bool", explain: "str", check: "obj", parse: "val" } as const satisfies Record<
  string,
  ReturnKind
>;

/** One of `verbs`. */
export type Verb = keyof typeof verbs;

/** A named schema, with all that a bundle exports for it. */
export interface Entry {
  readonly schema: ResolvedSchema;
  readonly summary: string | undefined;
  readonly names: TypeNames;
  /** The names of its validators, and of its Standard Schema. */
  readonly values: Readonly<Record<Verb | "standard", string>>;
}

/** `shop::order_line` gives `ShopOrderLine`. */
const typeNameOf = (name: string): string =>
  name
    .split(/_|::/)
    .map((word) => word.replace(/^./, (first) => first.toUpperCase()))
    .join("");

function valuesOf(type: string): Entry["values"] {
  // `HTTPError` gives `httpErrorSchema`.
  const start = type.replace(/^[A-Z](?:[A-Z](?![a-z]))*/, (capitals) => capitals.toLowerCase());
  return {
    is: `is${type}`,
    explain: `explain${type}`,
    check: `check${type}`,
    parse: `parse${type}`,
    standard: `${start}Schema`,
  };
}

function entryOf(written: unknown, names: TypeNames, compilation: Compilation): Entry {
  const schema = compilation.resolve(written);
  return { schema, summary: noteText(compilation.wording, schema, "summary"), names, values: valuesOf(names.output) };
}

/** The entries for schemas whose names the user may not be free to change. A name that is taken gets a number. */
export function numberedEntriesOf(
  schemas: readonly (readonly [name: string, schema: unknown])[],
  compilation: Compilation,
): Entry[] {
  const taken = new Set<string>();
  const claim = (wanted: string, identifiersOf = (name: string): string[] => [name]): string => {
    let name = wanted;
    for (let count = 2; identifiersOf(name).some((one) => taken.has(one)); count++) name = `${wanted}${count}`;
    for (const identifier of identifiersOf(name)) taken.add(identifier);
    return name;
  };
  const typeFor = (name: string): string => typeNameOf(name).replace(/^(?![A-Z])/, "Schema");
  // Names that need no change choose first, and a schema called `PetInput` before the input of `Pet`.
  const rank = (name: string): string => `${Number(typeFor(name) !== name)}${name}`;
  return schemas
    .toSorted(([left], [right]) => Number(rank(left) > rank(right)) - Number(rank(left) < rank(right)))
    .map(([name, schema]) => ({
      schema,
      output: claim(typeFor(name), (type) => [type, ...Object.values(valuesOf(type))]),
    }))
    .map(({ schema, output }) => entryOf(schema, { output, input: claim(`${output}Input`) }, compilation));
}

/** The entries for named schemas, in an order that does not depend on the order given. */
export function entriesOf(names: readonly string[], compilation: Compilation): Entry[] {
  const owners = new Map<string, string>();
  return names.toSorted().map((name) => {
    const type = typeNameOf(name);
    if (!/^[A-Z]/.test(type)) {
      throw new SchemaError("The name must have a letter before any digit, to become an identifier.", new Place(name));
    }
    const entry = entryOf(name, { output: type, input: `${type}Input` }, compilation);
    for (const identifier of [...Object.values(entry.values), ...Object.values(entry.names)]) {
      const other = owners.get(identifier);
      if (other !== undefined) {
        const reason = `${brief(other)} and ${brief(name)} would both export ${identifier}. Rename one of them.`;
        throw new SchemaError(reason, new Place(name));
      }
      owners.set(identifier, name);
    }
    return entry;
  });
}
