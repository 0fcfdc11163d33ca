// Milliseconds from a schema that the library has not seen to its first verdict, in a warm process.
import { Ajv } from "ajv";
import { genValidator } from "sahc";
import { jsonSchemaOf } from "../race/json-schema.js";
import { sahSchemaOf } from "../race/sah-schema.js";
import type { Shape } from "../race/shape.js";
import { order, orderShape, seededRandom } from "../race/workloads.js";

const ajv = new Ajv();
const document = { ...order(seededRandom()), id: 1e6 };
const isAjv = process.argv[2] === "ajv";
const schemas = Array.from({ length: 1000 }, (_, min) => {
  const shape: Shape = { ...orderShape, keys: { ...orderShape.keys, id: { kind: "integer", min } } };
  return JSON.parse(JSON.stringify(isAjv ? jsonSchemaOf(shape, true) : sahSchemaOf(shape)));
});

function millisecondsEach(batch: readonly object[]): number {
  const start = performance.now();
  for (const schema of batch) {
    if (!(isAjv ? ajv.compile(schema) : genValidator(schema as unknown))(document))
      throw new Error("A valid document was refused");
  }
  return (performance.now() - start) / batch.length;
}

millisecondsEach(schemas.slice(0, 500));
console.log(millisecondsEach(schemas.slice(500)));
