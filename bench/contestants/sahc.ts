import { createSah } from "sahc";
import { sahSchemaOf } from "../race/sah-schema.js";
import type { Contestant } from "../race/shape.js";

export const contestant: Contestant = (shape, task) => {
  const schema = sahSchemaOf(shape);
  const { genValidator } = createSah({ schemas: { self: schema } });
  if (task === "verdict") return genValidator(schema);
  if (task === "parse") return genValidator(schema, { returnType: "val" });
  const check = genValidator(schema, { returnType: "obj" });
  return (data) => check(data).errors;
};
