import type { Place } from "../../../model/errors/index.js";
import type { TypeName } from "../../../model/type-names.js";
import type { ResolvedSchema } from "../../../vocabulary/definition/index.js";
import type { Choices } from "./choices.js";
import type { Fact } from "./facts.js";
import type { Judge } from "./judge.js";

/** A schema that a value must meet, or must fail. */
export interface Demand {
  readonly schema: ResolvedSchema;
  readonly negated: boolean;
}

/** The demand that a value meet `schema`. */
export const meeting = (schema: ResolvedSchema): Demand => ({ schema, negated: false });

/** What a container asks of one member, beyond its schemas. */
export interface Request {
  /** The key that will hold it, which may suggest what text suits it. */
  readonly label?: string | undefined;
  /** The values that it must differ from. */
  readonly taken?: Taken | undefined;
  /** Set where the value is read laxly, whatever the options say, and must be text. */
  readonly isKey?: boolean;
}

/** The values that a container already holds. */
export interface Taken {
  readonly size: number;
  has(value: unknown): boolean;
}

/** One attempt at one value. */
export interface Task extends Request {
  readonly choices: Choices;
  /** Whether to range over all that is valid, rather than over what reads well. */
  readonly wild: boolean;
  /** How many attempts have failed. Later ones should range further. */
  readonly failures: number;
  /** Whether to leave out all that is optional, so that the sample ends. */
  readonly lean: boolean;
  /** Whether the sample is to be a near miss, which keeps close to the limit that it breaks. */
  readonly near: boolean;
  /** The keys of a hash that must be there, with any further schema for each. */
  readonly pins: Pins;
  /** Builds a member. Throws a `DeadEnd`. */
  build(demands: readonly Demand[], choices: Choices, request?: Request): unknown;
  /** Counts work against the sample's limit. */
  spend(steps: number): void;
}

/** By the argument of a `keys` clause, the keys that parameters fix or lead to. */
export type Pins = ReadonlyMap<unknown, ReadonlyMap<string, readonly Demand[]>>;

/** All that is known of a value before it is built. */
export interface Brief {
  readonly type: TypeName;
  readonly facts: readonly Fact[];
  readonly place: Place;
  readonly judge: Judge;
}

/** Builds a value that should meet a brief. Throws a `DeadEnd`. */
export type Maker = (task: Task) => unknown;
