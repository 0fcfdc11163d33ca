import { mapKeys, mayLack, type Shape } from "./shape.js";

/** A shape as a Sah schema. A recursive one goes by the name `self`. */
export function sahSchemaOf(shape: Shape, extra: object = {}): unknown {
  switch (shape.kind) {
    case "text":
      return ["str*", { min_len: shape.minLength, max_len: shape.maxLength, match: shape.pattern?.source, ...extra }];
    case "word":
      return ["str*", { in: shape.words, ...extra }];
    case "integer":
    case "number":
      return [shape.kind === "integer" ? "int*" : "num*", { min: shape.min, max: shape.max, ...extra }];
    case "boolean":
      return ["bool*", extra];
    case "list":
      return ["array*", { of: sahSchemaOf(shape.of) }];
    case "record": {
      const keys = mapKeys(shape, (part, key) => sahSchemaOf(part, { default: shape.defaults?.[key] }));
      const required = Object.keys(keys).filter((key) => !mayLack(shape, key));
      // Like the peers' parsers, one with defaults drops the keys that it does not know.
      const unknown = shape.defaults ? { "keys.strip": true } : { "keys.restrict": shape.closed === true };
      return ["hash*", { keys, req_keys: required, ...unknown }];
    }
    case "union":
      return ["any*", { of: shape.of.map((part) => sahSchemaOf(part)) }];
    case "self":
      return "self";
  }
}
