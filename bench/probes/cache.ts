// Megabytes of live heap after each 20,000 of 100,000 distinct schemas.
import { genValidator } from "sahc";

const megabytes: number[] = [];
for (let count = 1; count <= 100_000; count++) {
  const schema: unknown = [
    "hash",
    { keys: { [`key${count}`]: ["int", { max: count }], name: ["str", { match: `^a${count}` }] } },
  ];
  if (!genValidator(schema)({ [`key${count}`]: count })) throw new Error("A valid document was refused");
  if (count % 20_000 === 0) {
    globalThis.gc?.();
    megabytes.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
}
console.log(JSON.stringify(megabytes));
