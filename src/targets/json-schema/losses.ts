import { Fault, type Place, SchemaError } from "../../model/errors/index.js";

/** A clause judges a value that something else has changed, in a way that cannot be traced. */
export class Conflict extends Fault {
  constructor() {
    super("clauses that judge a value after a default, a filter or keys.strip has changed it");
  }
}

/** Gives up on the clause at hand. `what` follows "JSON Schema cannot express". */
export function cannotExpress(what: string): never {
  throw new Fault(what);
}

/** Decides what becomes of that which cannot be said: an error, or a looser rule. */
export class Losses {
  /** Goes up whenever a rule is, or may be, looser than the schema. */
  count = 0;
  readonly ignores: boolean;
  readonly #isOutput: boolean;

  constructor(ignores: boolean, isOutput: boolean) {
    this.ignores = ignores;
    this.#isOutput = isOutput;
  }

  /** What `write` gives, or `fallback` if it cannot be said and may be left out. */
  attempt<Result>(place: Place | undefined, write: () => Result, fallback: Result): Result {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      // What held of a value before it changed is no part of the final one, so nothing is lost with it.
      if (!this.ignores && !(this.#isOutput && error instanceof Conflict)) {
        const advice = 'With unrepresentable: "ignore" it is left out.';
        throw new SchemaError(`JSON Schema cannot express ${error.message}. ${advice}`, place);
      }
      this.count++;
      return fallback;
    }
  }

  /** What `write` gives, for use under a negation, where a looser rule would refuse good data. */
  exactly<Result>(write: () => Result): Result {
    const before = this.count;
    const result = write();
    if (this.count > before) throw new Conflict();
    return result;
  }
}
