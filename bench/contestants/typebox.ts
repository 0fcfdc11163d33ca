import Type, { type TSchema } from "typebox";
import { Compile } from "typebox/compile";
import { Settings } from "typebox/system";
import Value from "typebox/value";
import { jsonSchemaOf } from "../race/json-schema.js";
import { type Contestant, isRecursive, mapKeys, type Shape } from "../race/shape.js";

type Options = Record<string, unknown>;

function schemaOf(shape: Shape, extra: Options = {}): TSchema {
  const options = (): Options => ({ ...jsonSchemaOf(shape, false), ...extra });
  switch (shape.kind) {
    case "text":
      return Type.String(options());
    case "word":
      return shape.words.length === 1 ? Type.Literal(shape.words[0] as string) : Type.Enum([...shape.words], extra);
    case "integer":
      return Type.Integer(options());
    case "number":
      return Type.Number(options());
    case "boolean":
      return Type.Boolean(extra);
    case "list":
      return Type.Array(schemaOf(shape.of));
    case "record": {
      const keys = mapKeys(shape, (part, key) => {
        const schema = schemaOf(part, shape.defaults && key in shape.defaults ? { default: shape.defaults[key] } : {});
        return shape.optional?.includes(key) ? Type.Optional(schema) : schema;
      });
      return Type.Object(keys, shape.closed ? { additionalProperties: false } : {});
    }
    case "union":
      return Type.Union(shape.of.map((part) => schemaOf(part)));
    case "self":
      return Type.Ref("Self");
  }
}

export const contestant: Contestant = (shape, task) => {
  Settings.Set({ maxErrors: 100 });
  const schema = isRecursive(shape) ? Type.Cyclic({ Self: schemaOf(shape) }, "Self") : schemaOf(shape);
  const validator = Compile(schema);
  if (task === "verdict") return (data) => validator.Check(data);
  if (task === "errors") return (data) => validator.Errors(data);
  return (data) => {
    const value = Value.Convert(schema, Value.Default(schema, { ...(data as object) }));
    return validator.Check(value) ? value : undefined;
  };
};
