import type { Infer, Input } from "sahc";

type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;

/** A wrong expectation is an error that shows the actual type. */
type Verdict<Actual, Expected> = Same<Actual, Expected> extends true ? unknown : { actual: Actual };

export interface Subject<Actual> {
  is<Expected>(this: Verdict<Actual, Expected>): void;
}

export type Nil = null | undefined;
export type Open = { [key: string]: unknown };

export declare function typeOf<Actual>(value: Actual): Subject<Actual>;
export declare function type<Actual>(): Subject<Actual>;
export declare function output<const S>(schema: S): Subject<Infer<S>>;
export declare function input<const S>(schema: S): Subject<Input<S>>;
export declare function strictInput<const S>(schema: S): Subject<Input<S, { strict: true }>>;
