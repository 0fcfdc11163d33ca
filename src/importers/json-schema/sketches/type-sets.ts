import { SchemaError } from "../../../model/errors/index.js";
import { includesEqual } from "../../../runtime/values/equality.js";
import type { jsonTypes } from "../reading/keywords.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";

/** A set of JSON's types, a bit for each. A number is an integer or a fraction. */
export type TypeSet = number;

/** The sets that have names. */
export const types = {
  null: 1,
  boolean: 2,
  integer: 4,
  number: 12,
  string: 16,
  array: 32,
  object: 64,
  all: 127,
} as const;

const fraction: TypeSet = 8;

/** Every type but null, which no clause of Sah sees. */
export const present: TypeSet = types.all & ~types.null;

/** The type of a value. */
export function typeOfValue(value: unknown): TypeSet {
  if (value === null) return types.null;
  if (typeof value === "number") return Number.isInteger(value) ? types.integer : fraction;
  if (typeof value === "string") return types.string;
  return typeof value === "boolean" ? types.boolean : Array.isArray(value) ? types.array : types.object;
}

/** The Sah types for JSON's. */
export type SahType = "hash" | "array" | "str" | "int" | "num" | "bool";

/** The Sah types that cover a set, null apart. */
export function sahTypesOf(set: TypeSet): SahType[] {
  const names = [
    set & types.object && "hash",
    set & types.array && "array",
    set & types.string && "str",
    set & types.number && (set & fraction ? "num" : "int"),
    set & types.boolean && "bool",
  ];
  return names.filter(Boolean) as SahType[];
}

/** The types that `type` allows. */
export function declaredTypes({ keywords }: Subschema): TypeSet {
  if (keywords.type === undefined) return types.all;
  const names = [keywords.type].flat() as (typeof jsonTypes)[number][];
  return names.reduce((set: TypeSet, name) => set | types[name], keywords.nullable ? types.null : 0);
}

/** The values that `enum` and `const` allow, if there is either. */
export function allowedValues({ keywords }: Subschema): readonly unknown[] | undefined {
  const listed = keywords.enum as unknown[] | undefined;
  if (keywords.const === undefined) return listed;
  return !listed || includesEqual(listed, keywords.const) ? [keywords.const] : [];
}

/** The types of the values that a schema may accept. For null that is exact, as no keyword looks inside it. */
export class TypeSets {
  /** `undefined` while it is being worked out. */
  readonly #known = new Map<Subschema, TypeSet | undefined>();

  /** The types of a schema. This also refuses a loop of references that consumes no data. */
  of(schema: Subschema): TypeSet {
    const known = this.#known.get(schema);
    if (known !== undefined) return known;
    if (this.#known.has(schema))
      throw new SchemaError("The schema refers to itself without going into a property or an item.", schema.spot);
    this.#known.set(schema, undefined);
    try {
      this.#known.set(schema, this.#workOut(schema));
    } catch (error) {
      this.#known.delete(schema);
      throw error;
    }
    return this.of(schema);
  }

  /** The types that a schema's references and `allOf` leave. */
  ofConjuncts(schema: Subschema): TypeSet {
    return schema.conjuncts.reduce((set: TypeSet, inner) => set & this.of(inner), types.all);
  }

  /** The keyword that keeps a schema from having some type among `unwanted`. */
  reason(schema: Subschema, unwanted: TypeSet): Spot {
    const { spot, keywords } = schema;
    if (unwanted & ~declaredTypes(schema)) return spot.at("type");
    const inner = schema.conjuncts.find((one) => unwanted & ~this.of(one));
    if (inner) return this.reason(inner, unwanted);
    const keyword = ["const", "enum", "oneOf", "anyOf", "not", "if"].find((name) => keywords[name] !== undefined);
    return keyword ? spot.at(keyword) : spot;
  }

  #workOut(schema: Subschema): TypeSet {
    const { keywords } = schema;
    if (schema.spot.value === false) return 0;
    const takesNull = (inner: Subschema | undefined): boolean => !inner || (this.of(inner) & types.null) !== 0;
    let set = declaredTypes(schema) & this.ofConjuncts(schema);
    set &= allowedValues(schema)?.reduce((some: TypeSet, value) => some | typeOfValue(value), 0) ?? types.all;
    for (const keyword of ["anyOf", "oneOf"])
      if (keywords[keyword]) set &= schema.many(keyword).reduce((some, inner) => some | this.of(inner), 0);
    const [negated, condition] = [schema.one("not"), schema.one("if")];
    const [yes, no] = condition ? [takesNull(schema.one("then")), takesNull(schema.one("else"))] : [true, true];
    const refusals = [
      schema.many("oneOf").filter(takesNull).length > 1,
      negated && takesNull(negated),
      !(takesNull(condition) ? yes : no),
    ];
    for (const inner of schema.dependents) this.of(inner);
    // Beside `allOf`, this is how OpenAPI 3.0 documents let a reference be null.
    if (keywords.nullable && keywords.type === undefined) return set | types.null;
    return refusals.some(Boolean) ? set & ~types.null : set;
  }
}
