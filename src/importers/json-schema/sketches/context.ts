import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Sketch } from "./sketch.js";
import type { TypeSet, TypeSets } from "./type-sets.js";

/** How a schema is met. */
export interface Position {
  /** The types that the value can have here. On others the sketch may refuse what the schema takes. */
  readonly known: TypeSet;
  /** The schema is only asked, so it fills in no defaults. */
  readonly isTrial: boolean;
  /** The value is a key. Sah reads keys laxly, so no schema of another type may be left, nor a name for one. */
  readonly isKey: boolean;
}

/** What the translation of a keyword can ask of the translator. */
export interface Context extends Position {
  readonly formats: boolean;
  readonly defaults: boolean;
  readonly typeSets: TypeSets;
  /** A schema for a part of the value. */
  part(schema: Subschema, position?: Partial<Position>): Sketch;
  /** A further schema for the value itself. */
  same(schema: Subschema, position?: Partial<Position>): Sketch;
  /** A name for a schema, which becomes a definition. */
  named(schema: Subschema): Sketch;
  /** A schema for a part of the value that meets any of some schemas. */
  anyOf(schemas: readonly Subschema[], from: Spot): Sketch;
}
