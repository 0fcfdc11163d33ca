// What `npm start` runs: one schema on a file of orders, one valid and one not.
import { readFileSync } from "node:fs";
import { formatErrors, genValidator } from "sahc";

const read = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));

const checkOrder = genValidator(read("order.sah.json"), { returnType: "obj" });

console.log("Checking examples/orders.json against examples/order.sah.json");
for (const order of read("orders.json")) {
  const { valid, value, errors } = checkOrder(order);
  if (valid) console.log(`\nOrder ${order.id} is valid. Its cleaned value:\n`, value);
  else console.log(`\nOrder ${order.id} is invalid:\n${formatErrors(errors)}`);
}
