import type { TypeName } from "../model/type-names.js";
import type { Get, KindInputs, KindValues, Off, On, Present, Side } from "./basics.js";
import type { Global } from "./globals.js";

/** The final values of each built-in type, before any clause. */
export interface Finals extends Record<TypeName, unknown> {
  int: number;
  num: number;
  float: number;
  bigint: bigint;
  str: string;
  cistr: string;
  buf: Uint8Array;
  bool: boolean;
  date: Date;
  datetime: Date;
  datenotime: Date;
  duration: number;
  timeofday: string;
  re: RegExp;
  code: KindValues["function"];
  array: unknown[];
  hash: { [key: string]: unknown };
  obj: object;
  any: Present;
  all: Present;
  undef: never;
}

/** What each type also reads, unless `strict` is on. */
interface LaxForms {
  int: string;
  num: string;
  float: string;
  bigint: number | string;
  str: number;
  cistr: number;
  buf: string | number;
  bool: 0 | 1 | string;
  date: string | number;
  datetime: string | number;
  datenotime: string | number;
  duration: string;
  re: string;
}

/** The values of a built-in type, before any clause. */
export type Bare<Type, Which extends Side> = Which extends "output"
  ? Get<Finals, Type>
  :
      | (Type extends "code" ? KindInputs["function"] : Type extends "array" ? readonly unknown[] : Get<Finals, Type>)
      | (Which extends "lax" ? Get<LaxForms, Type> : never);

type NumberIn<Text, Otherwise> = Text extends `${infer Value extends number}` ? Value : Otherwise;

/** The final value that one argument of `is` or `in` stands for. Arguments are read laxly. */
type Choice<Type, Written> = Written extends null
  ? never
  : Type extends "str"
    ? Written extends string
      ? Written
      : Written extends number
        ? `${Written}`
        : string
    : Type extends "int" | "num" | "float" | "duration"
      ? Written extends number
        ? Written
        : NumberIn<Written, number>
      : Type extends "bool"
        ? Written extends On
          ? true
          : Written extends Off
            ? false
            : boolean
        : Written extends (Type extends "bigint" ? bigint : string | number | boolean | bigint)
          ? Written
          : Get<Finals, Type>;

/** The types whose equal values are identical. A `cistr` keeps its case, and a `timeofday` is rewritten. */
type Enumerable = "str" | "int" | "num" | "float" | "duration" | "bool" | "bigint" | "any" | "all";

/** The final values that `is`, `in` and `is_true` leave. */
export type Choices<Type, Clauses> = Clauses extends { is: infer Written extends Present }
  ? Choice<Type, Written>
  : Clauses extends { in: readonly (infer Written)[] }
    ? Choice<Type, Written>
    : Clauses extends { is_true: infer Written extends On | Off }
      ? Choice<Type, Written>
      : Get<Finals, Type>;

type LaxChoices<Type, Value> = Type extends "str"
  ? Value | (string extends Value ? number : NumberIn<Value, TextOfAnyNumber<Value>>)
  : Value | Get<LaxForms, Type>;

type TextOfAnyNumber<Text> = `${number}` extends Text ? number : never;

/** The values of a type that has no members. */
export type Scalar<Type, Clauses, Which extends Side> = keyof Clauses & ("is" | "in" | "is_true") extends never
  ? Clauses extends { isa: infer Class }
    ? Global<Class, object>
    : Bare<Type, Which>
  : Type extends Enumerable
    ? Which extends "lax"
      ? LaxChoices<Type, Choices<Type, Clauses>>
      : Choices<Type, Clauses>
    : Bare<Type, Which>;
