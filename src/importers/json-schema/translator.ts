import { SchemaError } from "../../model/errors/index.js";
import { partsOf } from "./keywords/index.js";
import { notesOf } from "./keywords/notes.js";
import { Names } from "./names.js";
import type { Spot } from "./reading/spot.js";
import type { Subschema } from "./reading/subschema.js";
import type { Context, Position } from "./sketches/context.js";
import { Sketch } from "./sketches/sketch.js";
import type { TypeSet } from "./sketches/type-sets.js";
import { present, TypeSets, types } from "./sketches/type-sets.js";

const mostSketches = 2_000_000;
const anywhere: Position = { known: present, isTrial: false, isKey: false };

/** Turns the schemas of one import into sketches. */
export class Translator {
  /** The definitions that have been asked for and sketched, by name. */
  readonly definitions = new Map<string, Sketch>();
  readonly #options: Pick<Context, "formats" | "defaults">;
  readonly #typeSets = new TypeSets();
  readonly #nameGiver = new Names();
  readonly #names = new Map<Subschema, string>();
  /** Definitions wait their turn, which ends recursion and keeps the stack shallow. */
  readonly #asked = new Set<Subschema>();
  readonly #waiting: Subschema[] = [];
  readonly #contexts = new Map<number, Context>();
  #count = 0;

  constructor(options: Pick<Context, "formats" | "defaults">) {
    this.#options = options;
  }

  /** The name that a schema has as a definition. Who asks first gets the plainest. */
  nameOf(schema: Subschema): string {
    if (!this.#names.has(schema)) this.#names.set(schema, this.#nameGiver.for(schema.spot));
    return this.#names.get(schema) as string;
  }

  /** Asks for a schema to be among the definitions, and gives its name. */
  define(schema: Subschema): string {
    if (!this.#asked.has(schema)) this.#waiting.push(schema);
    this.#asked.add(schema);
    return this.nameOf(schema);
  }

  /** The sketch of a schema, or its name if something refers to it. Sketches all definitions that it needs. */
  root(schema: Subschema): Sketch {
    const sketch = this.#sketch(schema, anywhere);
    this.finish((one) => (one === schema ? sketch : this.#sketch(one, anywhere)));
    return this.#asked.has(schema) ? new Sketch(this.nameOf(schema), sketch.from) : sketch;
  }

  /** Sketches the definitions that have been asked for. */
  finish(make = (schema: Subschema): Sketch => this.#sketch(schema, anywhere)): void {
    for (const schema of this.#waiting) this.definitions.set(this.nameOf(schema), make(schema));
    this.#waiting.length = 0;
  }

  /** Like `finish`, for definitions that no verdict depends on: a faulty one takes nothing, and says why. */
  finishUnused(): void {
    this.finish((schema) => {
      try {
        return this.#sketch(schema, anywhere);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        return Object.assign(Sketch.nothing(schema.spot), { notes: { description: error.message } });
      }
    });
  }

  #context({ known, isTrial, isKey }: Position): Context {
    const id = known * 4 + Number(isTrial) * 2 + Number(isKey);
    const context: Context = this.#contexts.get(id) ?? {
      ...this.#options,
      typeSets: this.#typeSets,
      known,
      isTrial,
      isKey,
      part: (schema, position) => this.#sketch(schema, { ...anywhere, isTrial, ...position }),
      same: (schema, position) => this.#sketch(schema, { known, isTrial, isKey, ...position }),
      named: (schema) => this.#named(schema),
      anyOf: (schemas, from) => {
        if (schemas.length <= 1) return schemas[0] ? this.#named(schemas[0]) : Sketch.nothing(from);
        const sketch = new Sketch("any", from).set("of", schemas.map(context.named), from);
        return Object.assign(sketch, { star: schemas.some((one) => this.#takesNull(one)) ? undefined : from });
      },
    };
    this.#contexts.set(id, context);
    return context;
  }

  #takesNull(schema: Subschema): boolean {
    return (this.#typeSets.of(schema) & types.null) !== 0;
  }

  #named(schema: Subschema): Sketch {
    const [only] = schema.targets;
    // A part that is nothing but a reference needs no name of its own.
    if (only && Object.keys(schema.keywords).length === 1 && !this.#names.has(schema)) return this.#named(only);
    return Object.assign(new Sketch(this.define(schema), schema.spot), { impliesStar: !this.#takesNull(schema) });
  }

  #sketch(schema: Subschema, position: Position): Sketch {
    if (++this.#count > mostSketches)
      throw new SchemaError("The translation would hold more than two million schemas.");
    const possible = this.#typeSets.of(schema);
    const context = this.#context({ ...position, known: possible & position.known });
    const parts = context.known === 0 ? undefined : partsOf(schema, context, position.known);
    const refusesNull = (possible & types.null) === 0 || position.isKey;
    const reason = (unwanted: TypeSet): Spot => this.#typeSets.reason(schema, unwanted);
    let sketch: Sketch;
    if (!parts || parts.some((part) => part.isNothing)) {
      const from = parts?.find((part) => part.isNothing)?.from ?? reason(position.known);
      sketch = refusesNull ? Sketch.nothing(from) : new Sketch("undef", from);
    } else if (parts.length === 1 && (refusesNull || !parts[0]?.impliesStar)) sketch = parts[0] as Sketch;
    else
      sketch =
        parts.length === 0
          ? new Sketch("any", schema.spot)
          : new Sketch("all", schema.spot).set("of", parts, schema.spot);
    sketch.star = refusesNull && !sketch.impliesStar ? reason(types.null) : undefined;
    const notes = notesOf(schema, context);
    if (notes) sketch.notes = { ...sketch.notes, ...notes };
    return sketch;
  }
}
