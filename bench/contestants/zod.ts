import { z } from "zod";
import { type Contestant, mapKeys, type Shape } from "../race/shape.js";

export const contestant: Contestant = (root, task) => {
  const parses = task === "parse";
  function schemaOf(shape: Shape): z.ZodType {
    switch (shape.kind) {
      case "text": {
        const { minLength, maxLength, pattern } = shape;
        const checks = [
          minLength && z.minLength(minLength),
          maxLength && z.maxLength(maxLength),
          pattern && z.regex(pattern),
        ];
        return z.string().check(...checks.filter((check) => typeof check === "object"));
      }
      case "word":
        return shape.words.length === 1 ? z.literal(shape.words[0]) : z.enum(shape.words);
      case "integer":
      case "number": {
        const number = parses ? z.coerce.number() : z.number();
        const bounds = [
          shape.min === undefined ? [] : z.gte(shape.min),
          shape.max === undefined ? [] : z.lte(shape.max),
        ];
        return (shape.kind === "integer" ? number.int() : number).check(...bounds.flat());
      }
      case "boolean":
        return parses ? z.stringbool() : z.boolean();
      case "list":
        return z.array(schemaOf(shape.of));
      case "record": {
        const keys = mapKeys(shape, (part, key) => {
          if (shape.defaults && key in shape.defaults) return schemaOf(part).default(shape.defaults[key]);
          return shape.optional?.includes(key) ? schemaOf(part).optional() : schemaOf(part);
        });
        return shape.closed ? z.strictObject(keys) : z.object(keys);
      }
      case "union":
        return z.discriminatedUnion(shape.tag, shape.of.map(schemaOf) as [z.ZodObject]);
      case "self":
        return z.lazy(() => whole);
    }
  }
  const whole = schemaOf(root);
  const compiled = z.compile(whole);
  if (task === "verdict") return (data) => compiled.validate(data);
  return parses ? (data) => compiled.parse(data) : (data) => compiled.safeParse(data).error?.issues;
};
