import { Ajv } from "ajv";
import { jsonSchemaOf } from "../race/json-schema.js";
import type { Contestant } from "../race/shape.js";

export const contestant: Contestant = (shape, task) => {
  const parses = task === "parse";
  const ajv = new Ajv({ discriminator: true, allErrors: task === "errors", coerceTypes: parses, useDefaults: parses });
  const validate = ajv.compile(jsonSchemaOf(shape, true));
  if (task === "verdict") return validate;
  if (task === "errors") return (data) => (validate(data) ? [] : validate.errors);
  // Ajv converts in place, and the documents must stay as they are for the next round. A copy by a spread would be
  // unfair: V8 makes a new shape each time that a default is added to one.
  return (data) => {
    const copy = Object.assign({}, data);
    return validate(copy) ? copy : undefined;
  };
};
