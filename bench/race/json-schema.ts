import { mapKeys, mayLack, type Shape } from "./shape.js";

type JsonSchema = Record<string, unknown>;

const defined = (schema: JsonSchema): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));

/** A shape as JSON Schema. `discriminates` uses Ajv's keyword for tagged unions. */
export function jsonSchemaOf(shape: Shape, discriminates: boolean): JsonSchema {
  const inner = (part: Shape): JsonSchema => jsonSchemaOf(part, discriminates);
  switch (shape.kind) {
    case "text":
      return defined({
        type: "string",
        minLength: shape.minLength,
        maxLength: shape.maxLength,
        pattern: shape.pattern?.source,
      });
    case "word":
      return shape.words.length === 1 ? { const: shape.words[0] } : { enum: shape.words };
    case "integer":
    case "number":
      return defined({ type: shape.kind, minimum: shape.min, maximum: shape.max });
    case "boolean":
      return { type: "boolean" };
    case "list":
      return { type: "array", items: inner(shape.of) };
    case "record":
      return defined({
        type: "object",
        properties: mapKeys(shape, (part, key) => defined({ ...inner(part), default: shape.defaults?.[key] })),
        required: Object.keys(shape.keys).filter((key) => !mayLack(shape, key)),
        additionalProperties: shape.closed ? false : undefined,
      });
    case "union":
      return discriminates
        ? {
            type: "object",
            discriminator: { propertyName: shape.tag },
            required: [shape.tag],
            oneOf: shape.of.map(inner),
          }
        : { anyOf: shape.of.map(inner) };
    case "self":
      return { $ref: "#" };
  }
}
