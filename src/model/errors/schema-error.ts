import type { Path } from "../../runtime/results/report.js";
import { Fault } from "./fault.js";
import type { Location } from "./place.js";
import { Place } from "./place.js";

/** A bad schema or option, found at compile time. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  /** The keys that lead to the fault, from the top of the schema or of the one named `schemaName`. */
  readonly path: Path;
  /** The named schema that holds the fault, if one does. */
  readonly schemaName: string | undefined;

  constructor(reason: string, given?: Pick<Place, "path" | "schemaName" | "toString">, options?: ErrorOptions) {
    const place = given instanceof Place ? given.written : given;
    const where = place?.toString();
    super(where ? `At ${where}: ${reason}` : reason, options);
    this.path = place?.path ?? [];
    this.schemaName = place?.schemaName;
  }
}

/** Runs `work`, and turns a `Fault` in it into a `SchemaError` at `place`. */
export function atPlace<Result>(place: Location, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new SchemaError(error.message, place) : error;
  }
}

/** Runs a user's code at compile time. Whatever it throws becomes a `SchemaError` about `subject`. */
export function inUserCode<Result>(subject: string, place: Place | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    if (cause instanceof Fault) throw new SchemaError(cause.message, place);
    throw new SchemaError(`${subject}: ${cause instanceof Error ? cause.message : String(cause)}`, place, { cause });
  }
}
