import type { Compilation } from "../../compiler/engine.js";
import { docComment, TypeWriter } from "../../targets/typescript/index.js";
import type { Entry, Verb } from "./entries.js";

// These are written out, since a bundle refers to no package. They are aliases and not interfaces, which TypeScript
// could not name in the declarations of a module that uses the bundle.
const sharedTypes = (promised: (type: string) => string): string => `type $Issue = {
  /** Where in the data. A missing or unknown key is last in it. */
  path: (string | number)[];
  /** The clause that failed, or "type" for a wrong type. */
  clause: string;
  message: string;
  /** Where in the schema. */
  schemaPath: string;
};
type $Result<Value> =
  | { valid: true; value: Value; errors: $Issue[]; warnings: $Issue[] }
  | { valid: false; value: unknown; errors: $Issue[]; warnings: $Issue[] };
type $StandardSchema<Input, Output> = {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "sahc";
    readonly validate: (data: unknown) => ${promised("{ value: Output; issues?: undefined } | { issues: $Issue[] }")};
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};
/** Marks an accepted value, in types only, so that a refused one keeps its type. */
type $Checked<Before> = { readonly "~checked": Before };
type $Extract<Type, Wanted> = Type extends Wanted ? Type : never;
type $Narrowed<Data, Accepted, Before = Data> = unknown extends Data ? Accepted
  : Data extends null | undefined ? Data & Accepted
  : Data extends Accepted ? Data & $Checked<Before>
  : [$Extract<Accepted, Data>] extends [never]
    ? Data extends object ? Data & $Extract<Accepted, object> & $Checked<Before> : never
    : $Extract<Accepted, Data>;`;

/** The names that the types above take, which no other may have. */
const sharedNames = ["$Issue", "$Result", "$StandardSchema", "$Checked", "$Extract", "$Narrowed", "$Data"];

const purposes: Readonly<Record<Verb | "standard", string>> = {
  is: "Whether the data is valid.",
  explain: "The first error, or empty text for valid data.",
  check: "The verdict, the final value, and all errors and warnings.",
  parse: "The final value. Throws a ValidationError for invalid data.",
  standard: "A Standard Schema, for the libraries that take one.",
};

/** The doc comment of one of an entry's values. */
export const commentOf = (entry: Entry, role: Verb | "standard"): string => docComment(entry.summary, purposes[role]);

/** The doc comment of the class that a bundle exports. */
export const errorComment = "/** What the parse functions of this module throw. */\n";

/** The type of an entry's Standard Schema. */
export const standardTypeOf = ({ names }: Entry): string => `$StandardSchema<${names.input}, ${names.output}>`;

/** The types of a bundle, as text. */
export interface Types {
  /** The declarations of all types. */
  readonly text: string;
  /** The type of the class `ValidationError`. */
  readonly error: string;
  /** What follows the name of one of an entry's validators. */
  signatureOf(entry: Entry, verb: Verb): string;
}

/** Writes the types that a bundle exports, and those behind them. */
export function typesOf(entries: readonly Entry[], compilation: Compilation): Types {
  const writer = new TypeWriter(compilation, entries, sharedNames);
  // A form has no type of its own, and being valid says nothing of its shape.
  const inputs = new Map<Entry["schema"], string>();
  const inputOf = (schema: Entry["schema"]): string => {
    if (compilation.settings.input === "form") return "unknown";
    if (!inputs.has(schema)) inputs.set(schema, writer.definition(schema, "input"));
    return inputs.get(schema) as string;
  };
  const exported = entries.flatMap(({ schema, summary, names }) => [
    `${docComment(summary)}export type ${names.output} = ${writer.definition(schema, "output")};`,
    `${docComment(summary, `What is accepted as ${names.output}.`)}export type ${names.input} = ${inputOf(schema)};`,
  ]);
  const { async } = compilation.settings;
  const promised = (type: string): string => (async ? `${writer.global("Promise")}<${type}>` : type);
  return {
    text: [...exported, ...writer.aliases, sharedTypes(promised)].join("\n\n"),
    error: `new (errors: $Issue[], message?: string) => ${writer.global("Error")} & { readonly errors: $Issue[] }`,
    signatureOf({ schema, names: { input, output } }, verb) {
      // Where nothing is known of the input, there is nothing to narrow to.
      if (verb === "is" && !async && inputOf(schema) !== "unknown")
        return `<$Data>(data: $Data): data is $Extract<$Narrowed<$Data, ${input}>, $Data>`;
      const result = { is: "boolean", explain: "string", check: `$Result<${output}>`, parse: output }[verb];
      return `(data: unknown): ${promised(result)}`;
    },
  };
}

/** A declaration file, short of its head. */
export function declarationsOf(entries: readonly Entry[], types: Types): string {
  const values = entries.flatMap((entry) =>
    (Object.entries(entry.values) as [Verb | "standard", string][]).map(([role, name]) => {
      const subject =
        role === "standard"
          ? `const ${name}: ${standardTypeOf(entry)}`
          : `function ${name}${types.signatureOf(entry, role)}`;
      return `${commentOf(entry, role)}export declare ${subject};`;
    }),
  );
  const error = `${errorComment}export declare const ValidationError: ${types.error};`;
  // Without the last line, a declaration file exports even what it does not mark.
  return `${[types.text, ...values, error, "export {};"].join("\n\n")}\n`;
}
