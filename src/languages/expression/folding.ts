import { Fault } from "../../model/errors/fault.js";
import { limits } from "./syntax.js";

/** The state of compile-time evaluation: the variables of the blocks that are running, and the work left. */
export class Folding {
  readonly variables = new Map<unknown, unknown>();
  #steps: number = limits.steps;

  /** Counts work against the limit. */
  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) throw new Fault(`The constant parts take more than ${limits.steps} steps to compute`);
  }

  /** Pays for handling a value. A part that occurs twice counts twice, as it would when written out. */
  weigh(value: unknown, depth = 0): void {
    if (depth > limits.depth) throw new Fault(`A constant is nested more than ${limits.depth} deep`);
    if (typeof value === "string") this.spend(1 + value.length);
    else this.spend(typeof value === "bigint" ? value.toString(16).length : 1);
    if (typeof value !== "object" || value === null) return;
    for (const member of Array.isArray(value) ? value : Object.entries(value).flat()) this.weigh(member, depth + 1);
  }
}
