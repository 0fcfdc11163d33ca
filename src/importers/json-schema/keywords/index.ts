import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { Sketch } from "../sketches/sketch.js";
import type { SahType, TypeSet } from "../sketches/type-sets.js";
import { allowedValues, declaredTypes, present, sahTypesOf, typeOfValue } from "../sketches/type-sets.js";
import { addArrayKeywords } from "./arrays.js";
import { logicParts } from "./logic.js";
import { addObjectKeywords } from "./objects.js";
import { addNumberKeywords, addTextKeywords } from "./scalars.js";
import { unevaluatedOf } from "./unevaluated.js";

/** The sketch for the keywords of one type. */
function ofType(type: SahType, schema: Subschema, context: Context, from: Spot, later: Map<SahType, Sketch>): Sketch {
  const sketch = new Sketch(type, from);
  if (type === "str") addTextKeywords(sketch, schema, context);
  else if (type === "int" || type === "num") addNumberKeywords(sketch, schema);
  else if (type !== "bool") {
    const unevaluated = unevaluatedOf(type, schema, context);
    if (unevaluated instanceof Sketch && !unevaluated.isOpen) later.set(type, unevaluated);
    (type === "hash" ? addObjectKeywords : addArrayKeywords)(
      sketch,
      schema,
      context,
      unevaluated instanceof Sketch ? undefined : unevaluated,
    );
  }
  return sketch;
}

function union(branches: Sketch[], from: Spot): Sketch {
  if (branches.length === 1) return branches[0] as Sketch;
  for (const branch of branches) branch.star = from;
  return new Sketch("any", from).set("of", branches, from);
}

function addValues(sketch: Sketch, values: readonly unknown[], { keywords, spot }: Subschema): Sketch {
  return keywords.const === undefined
    ? sketch.set("in", values, spot.at("enum"))
    : sketch.set("is", values[0], spot.at("const"));
}

/** The sketches that a value other than null must all meet, to meet a schema. It has a type among `context.known`. */
export function partsOf(schema: Subschema, context: Context, outer: TypeSet): Sketch[] {
  const { typeSets } = context;
  const declared = declaredTypes(schema) & present;
  const values = allowedValues(schema)?.filter((value) => typeOfValue(value) & context.known);
  // A value of the declared type that another keyword refuses should fail at that keyword.
  const stated = declared === present ? context.known : declared & outer;
  const names = sahTypesOf(values && sahTypesOf(stated).length > 1 ? context.known : stated);
  const from = typeSets.reason(schema, present & ~stated);
  const later = new Map<SahType, Sketch>();
  const typed = names.map((type) => ofType(type, schema, context, from, later));
  const own = typed.length === 1 ? typed[0] : undefined;
  const parts = values && !own ? [addValues(new Sketch("any", from), values, schema)] : [];
  if (values && own) addValues(own, values, schema);
  const logic = logicParts(schema, context, own);
  const targets = schema.targets.map((target) => (context.isKey ? context.same(target) : context.named(target)));
  const isTypeLeftToOthers = values !== undefined || (typeSets.ofConjuncts(schema) & present & ~declared) === 0;
  const judges = typed.some(({ clauses }) => clauses.size > 0);
  if (judges || !isTypeLeftToOthers) parts.push(union(typed, from));
  const unevaluated =
    later.size > 0
      ? [
          union(
            names.map((type) => later.get(type) ?? new Sketch(type, from)),
            from,
          ),
        ]
      : [];
  // What a schema builds on goes first, so that its defaults are there for the rest.
  return [...targets, ...parts, ...logic, ...unevaluated].filter((part) => !part.isOpen);
}
