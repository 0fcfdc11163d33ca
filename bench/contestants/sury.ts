import * as S from "sury";
import { type Contestant, isRecursive, mapKeys, type Shape } from "../race/shape.js";

type Schema = S.Schema<unknown, unknown>;

/** Adds one of Sury's refinements, if there is a limit for it. */
function refined(schema: unknown, refine: unknown, limit: unknown): Schema {
  return (
    limit === undefined ? schema : (refine as (schema: unknown, limit: unknown) => unknown)(schema, limit)
  ) as Schema;
}

function schemaOf(shape: Shape, parses: boolean, self?: Schema): Schema {
  const inner = (part: Shape): Schema => schemaOf(part, parses, self);
  const read = (schema: Schema): Schema => (parses ? (S.to(S.string, schema) as Schema) : schema);
  switch (shape.kind) {
    case "text":
      return refined(
        refined(refined(S.string, S.minLength, shape.minLength), S.maxLength, shape.maxLength),
        S.pattern,
        shape.pattern,
      );
    case "word":
      return S.union([...shape.words]) as Schema;
    case "integer":
    case "number":
      return read(
        refined(refined(shape.kind === "integer" ? S.integer : S.number, S.gte, shape.min), S.lte, shape.max),
      );
    case "boolean":
      return read(S.boolean as Schema);
    case "list":
      return S.array(inner(shape.of)) as Schema;
    case "record": {
      const keys = mapKeys(shape, (part, key) => {
        if (shape.defaults && key in shape.defaults) return S.optional(inner(part), shape.defaults[key]);
        return shape.optional?.includes(key) ? S.optional(inner(part)) : inner(part);
      });
      return (shape.closed ? S.strict(S.schema(keys)) : S.schema(keys)) as Schema;
    }
    case "union":
      return S.union(shape.of.map(inner)) as Schema;
    case "self":
      return self as Schema;
  }
}

export const contestant: Contestant = (shape, task) => {
  // Sury stops at the first error.
  if (task === "errors") return undefined;
  const parses = task === "parse";
  const schema = isRecursive(shape)
    ? S.recursive("Self", (self) => schemaOf(shape, parses, self))
    : schemaOf(shape, parses);
  return parses ? S.parseOrThrow(schema) : S.isInput(schema);
};
