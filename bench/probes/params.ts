// Nanoseconds for a call with three checked scalars.
import { withParams } from "sahc";
import { timeOnRequest } from "../timing.js";

const cost = (name: string, quantity: number, express: boolean): number => name.length * quantity + (express ? 5 : 0);

function byHand(name: string, quantity: number, express: boolean): number {
  if (typeof name !== "string" || name.length < 1) throw new TypeError("name");
  if (!Number.isInteger(quantity) || quantity < 0) throw new TypeError("quantity");
  if (typeof express !== "boolean") throw new TypeError("express");
  return cost(name, quantity, express);
}

const checked =
  process.argv[2] === "hand" ? byHand : withParams([["str*", { min_len: 1 }], ["int*", { min: 0 }], "bool*"], cost);
const calls: { name: string; quantity: number; express: boolean }[] = JSON.parse(
  JSON.stringify(
    Array.from({ length: 300 }, (_, index) => ({
      name: `item${index}`,
      quantity: index % 9,
      express: index % 2 === 0,
    })),
  ),
);
const expected = calls.reduce((sum, { name, quantity, express }) => sum + cost(name, quantity, express), 0);

function round(): void {
  let sum = 0;
  for (const { name, quantity, express } of calls) sum += checked(name, quantity, express);
  if (sum !== expected) throw new Error("A call gave a wrong result");
}

await timeOnRequest(round, calls.length);
