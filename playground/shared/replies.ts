/** Something to underline in one of the editors. */
export interface Problem {
  readonly editor: "schema" | "data";
  readonly severity: "error" | "warning";
  readonly from: number;
  readonly to: number;
  /** Where it is in the data, such as `items[2].qty`, or else empty. */
  readonly path: string;
  readonly message: string;
}

/** How the schema's text was understood. */
export interface Reading {
  readonly isJsonSchema: boolean;
  /** Of a hash of named schemas, the one that checks the data. */
  readonly name: string | undefined;
  readonly strict: boolean;
}

/** What came of a schema and its data. */
export interface Verdict {
  readonly status: "valid" | "invalid" | "badSchema" | "badData" | "stopped" | "broken";
  readonly problems: readonly Problem[];
  /** Absent if the schema's text cannot be read. */
  readonly reading?: Reading;
  /** The cleaned value, as JavaScript. */
  readonly value?: string;
  /** What a validator of the chosen return type gives, as JavaScript. */
  readonly returned?: string;
}

/** The content of a tab. */
export interface View {
  readonly text: string;
  readonly syntax: "module" | "value" | "prose";
}

/** A name that can be completed. */
export interface Name {
  readonly label: string;
  readonly info?: string;
}

/** All that a schema can name. */
export interface Vocabulary {
  /** Types and named schemas, each with the built-in type behind it. */
  readonly types: readonly (Name & { readonly base: string })[];
  /** By built-in type. */
  readonly clauses: ReadonlyMap<string, readonly Name[]>;
  /** By the clause that lists them. */
  readonly rules: ReadonlyMap<string, readonly Name[]>;
}

/** The worker sends its vocabulary once it is ready. It answers each state with a verdict, then a view if it has one. */
export type Reply =
  { readonly vocabulary: Vocabulary } | { readonly verdict: Verdict } | { readonly view: View | undefined };
