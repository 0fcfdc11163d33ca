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

function entryOf(name: string, compilation: Compilation): Entry {
  const words = name.split(/_|::/).map((word) => word.replace(/^./, (first) => first.toUpperCase()));
  const type = words.join("");
  if (!/^[A-Z]/.test(type)) {
    throw new SchemaError("The name must have a letter before any digit, to become an identifier.", new Place(name));
  }
  const schema = compilation.resolve(name);
  // `HTTPError` gives `httpErrorSchema`.
  const start = type.replace(/^[A-Z](?:[A-Z](?![a-z]))*/, (capitals) => capitals.toLowerCase());
  return {
    schema,
    summary: noteText(compilation.wording, schema, "summary"),
    names: { output: type, input: `${type}Input` },
    values: {
      is: `is${type}`,
      explain: `explain${type}`,
      check: `check${type}`,
      parse: `parse${type}`,
      standard: `${start}Schema`,
    },
  };
}

/** The entries for named schemas, in an order that does not depend on the order given. */
export function entriesOf(names: readonly string[], compilation: Compilation): Entry[] {
  const owners = new Map<string, string>();
  return names.toSorted().map((name) => {
    const entry = entryOf(name, compilation);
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
