import type { Get, Has, Members, Off, Unless } from "./basics.js";
import type { CoerceClause, MemberClause, RequiredKeysClause, Unsure } from "./combine.js";

type Constraint =
  | MemberClause
  | RequiredKeysClause
  | "keys.req"
  | ("req" | "forbidden" | "is" | "in" | "is_true" | "isa" | "len" | "min_len" | "max_len" | "len_between");

/** The clauses that need not hold as written: those with an operator, an expression or the level of a warning. */
type Doubtful<Clauses, Key = keyof Clauses> = Key extends `${infer Name}.${"op" | "is_expr"}`
  ? Name
  : Key extends `${infer Name}.err_level`
    ? "warn" extends Get<Clauses, Key>
      ? Name extends ""
        ? Constraint
        : Name
      : never
    : never;

type Conditional = "if" | "clset" | "clause";

/** The ways to write a clause with an operator or an expression. */
type Shortcut<Name extends string> = `${Name}${"|" | "&" | "="}`;

type NamesInSet<Part> = Part extends readonly [infer Name extends string, unknown]
  ? Name
  : Part extends readonly unknown[]
    ? NamesInSet<Part[number]>
    : Part extends object
      ? keyof Part
      : string;

/** A schema or an expression as a consequence only gives a verdict. */
type NamesInConsequence<Part> = unknown extends Part
  ? string
  : Part extends readonly unknown[] | string | number | boolean
    ? never
    : keyof Part;

type NamesInIf<Parts> = Parts extends readonly [unknown, ...infer Consequences]
  ? NamesInConsequence<Consequences[number]>
  : string;

/** The names of the clauses that apply to some values only. */
type Sometimes<Clauses> =
  | ("if" extends Doubtful<Clauses> ? string : NamesInIf<Get<Clauses, "if", [true]>>)
  | NamesInIf<Members<Get<Clauses, Shortcut<"if">>>>
  | NamesInSet<Get<Clauses, "clset" | "clause" | Shortcut<"clset" | "clause">>>
  | (keyof Clauses & (Shortcut<MemberClause> | (Doubtful<Clauses> & MemberClause) | keyof Unsure));

type Rewriting = "prefilters" | "postfilters" | CoerceClause | Conditional | Shortcut<Conditional>;

/** What no longer describes the final value, since something else may have replaced it or its members. */
type Overtaken<Clauses, Names> =
  | (Has<Clauses, "!req" | Shortcut<"req">> extends true ? "req" : never)
  | ([Names & (MemberClause | Shortcut<MemberClause> | keyof Unsure)] extends [never]
      ? never
      : MemberClause | RequiredKeysClause | "keys.req")
  | (Unless<Clauses, "prefilters.temp", Off> extends true ? Exclude<Constraint, "req" | "forbidden"> : never);

type Computed<Clauses> = Has<Clauses, "default=" | "default.is_expr"> extends true ? { "~default": unknown } : unknown;

/** Only the clauses that surely describe the final value, or `unknown` if it may be anything. */
export type Certain<
  Clauses,
  Names = Sometimes<Clauses> | (keyof Clauses & `${string}${"filters" | "_rules"}=`),
> = string extends keyof Clauses
  ? unknown
  : [Names & (Rewriting | `${"prefilters" | "postfilters" | CoerceClause}=`)] extends [never]
    ? Omit<Clauses, (Doubtful<Clauses> & (Constraint | ComputedDefault<Clauses>)) | Overtaken<Clauses, Names>> &
        Computed<Clauses> &
        ("keys" extends Overtaken<Clauses, Names> ? Unsure : unknown)
    : unknown;

type ComputedDefault<Clauses> = Has<Clauses, "default.is_expr"> extends true ? "default" : never;
