import type { Subcommand } from "../shared/subcommand.js";

/** A command's line in the main help, and the way to its code, which is loaded only to run it. */
export interface Listing {
  readonly summary: string;
  load(): Promise<{ readonly command: Subcommand }>;
}

export const commands: ReadonlyMap<string, Listing> = new Map(
  Object.entries({
    validate: { summary: "Check data against a schema", load: () => import("./validate.js") },
    lint: { summary: "Find mistakes in schemas that compile", load: () => import("./lint.js") },
    compile: { summary: "Print a validator's source code", load: () => import("./compile.js") },
    bundle: { summary: "Write a module of validators that needs no eval", load: () => import("./bundle.js") },
    describe: { summary: "Put a schema into words", load: () => import("./describe.js") },
    "json-schema": { summary: "Export a schema as JSON Schema", load: () => import("./json-schema.js") },
    import: { summary: "Translate JSON Schema or OpenAPI to Sah", load: () => import("./import.js") },
    sample: { summary: "Make sample data for a schema", load: () => import("./sample.js") },
    normalize: { summary: "Print a schema with its shortcuts written out", load: () => import("./normalize.js") },
    filter: { summary: "Run filters on data", load: () => import("./filter.js") },
    coerce: { summary: "Convert data to a type", load: () => import("./coerce.js") },
    list: { summary: "List the types, named schemas and rules", load: () => import("./list.js") },
    show: { summary: "Show what a name stands for", load: () => import("./show.js") },
  }),
);
