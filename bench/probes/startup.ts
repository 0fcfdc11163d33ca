// Milliseconds from before the import to the first verdict, in a new process.
import { jsonSchemaOf } from "../race/json-schema.js";
import { sahSchemaOf } from "../race/sah-schema.js";
import { order, orderShape, seededRandom } from "../race/workloads.js";

const [document, jsonSchema, sahSchema] = [
  order(seededRandom()),
  jsonSchemaOf(orderShape, true),
  sahSchemaOf(orderShape),
];
const start = performance.now();
const validate =
  process.argv[2] === "ajv"
    ? new (await import("ajv")).Ajv().compile(jsonSchema)
    : (await import("sahc")).genValidator(sahSchema);
if (!validate(document)) throw new Error("A valid document was refused");
console.log(performance.now() - start);
