import type { Place } from "../../../model/errors/index.js";

/** How large samples may be. */
export const limits = {
  /** Samples from one call. */
  count: 100_000,
  /** Characters in one text. */
  textLength: 100_000,
  /** Members of one array or hash. */
  members: 10_000,
  /** Containers inside one another. */
  depth: 200,
  /** Values built for one sample, discarded ones too. */
  steps: 200_000,
  /** The same for all the samples of one call. */
  stepsInAll: 10_000_000,
  /** Samples in an overview. */
  combinations: 1000,
} as const;

/** A number as messages write it, whatever the host's locale. */
export const figure = (number: number | bigint): string => String(number).replace(/\B(?=(?:\d{3})+$)/g, ",");

/** Why one way of building a value failed. These are thrown by the thousand, so they carry no stack. */
export class DeadEnd {
  readonly #reason: string | (() => string);
  readonly place: Place;
  /** Set where values exist but are past a limit. */
  readonly tooLarge: boolean;

  constructor(reason: string | (() => string), place: Place, tooLarge = false) {
    this.#reason = reason;
    this.place = place;
    this.tooLarge = tooLarge;
  }

  get reason(): string {
    return typeof this.#reason === "string" ? this.#reason : this.#reason();
  }
}

/** The result of `work`, or the dead end that it met. */
export function orDeadEnd<Result>(work: () => Result): Result | DeadEnd {
  try {
    return work();
  } catch (error) {
    if (error instanceof DeadEnd) return error;
    throw error;
  }
}
