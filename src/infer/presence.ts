import type { Get, Has, Off, Present, Side, Unless } from "./basics.js";
import type { DefaultRulesClause } from "./combine.js";
import type { IdleForPresence, Lean, Resolve, Resolved } from "./resolve.js";
import type { EarlyNull } from "./rules.js";

/** The clauses that may replace nil. `"~default"` stands for a default that is an expression. */
export type DefaultClause = "default" | "~default" | DefaultRulesClause;

/** Whether nil may be replaced. */
export type MayDefault<Clauses> =
  Has<Clauses, "~default" | DefaultRulesClause> extends true
    ? true
    : Unless<Clauses, "default", (KeepsNull<Clauses> extends true ? never : null) | undefined>;

/** Whether a default may replace only a missing value, so that `null` stays. */
export type KeepsNull<Clauses> = Unless<Clauses, "default.on", "nil">;

/** Whether the final value is other than nil when nil is given, if nil is valid at all. */
export type ReplacesNil<Clauses, Required> =
  Unless<Clauses, "default.temp", Off> extends true
    ? false
    : Required extends true
      ? true
      : Clauses extends { default: Present }
        ? true
        : true extends Computes<Get<Clauses, DefaultRulesClause>>
          ? true
          : false;

/** Whether a list of default rules has a function that never gives nil. */
type Computes<Uses> = Uses extends readonly [infer Use, ...infer Rest]
  ? [Use] extends [(...values: never[]) => infer Result]
    ? [unknown extends Result ? null : Awaited<Result>] extends [Present]
      ? true
      : Computes<Rest>
    : Computes<Rest>
  : false;

type OutputPresence<Clauses, Required, Definitions> =
  ReplacesNil<Clauses, Required> extends false
    ? Clauses extends { default: null; "default.on": "absent"; "default.temp"?: Off }
      ? "filled"
      : "optional"
    : Required extends true
      ? Clauses extends { default: Present }
        ? "filled"
        : Get<Clauses, DefaultRulesClause> extends readonly [unknown, ...unknown[]]
          ? Has<Clauses, DefaultRulesClause> extends true
            ? "filled"
            : "optional"
          : "optional"
      : [EarlyNull<Clauses, Definitions>] extends [never]
        ? "filled"
        : "optional";

type PresenceOf<Found, Which extends Side, Definitions> =
  Found extends Resolved<infer Type, infer Clauses, infer Required>
    ? Type extends "unknown"
      ? Which extends "output"
        ? "optional"
        : "filled"
      : keyof Clauses & DefaultClause extends never
        ? Required extends true
          ? "required"
          : "optional"
        : MayDefault<Clauses> extends false
          ? Required extends true
            ? "required"
            : "optional"
          : Which extends "output"
            ? OutputPresence<Clauses, Required, Definitions>
            : "filled"
    : never;

/**
 * What becomes of a missing member with this schema. `"required"`: `keys.req` refuses it. `"filled"`: a default
 * takes its place, surely so on the output side and possibly on the input side.
 */
export type Presence<S, Which extends Side, Definitions> = OfLean<Lean<S, IdleForPresence>, Which, Definitions>;

type OfLean<S, Which extends Side, Definitions> = S extends unknown
  ? PresenceOf<Resolve<S, Which, Definitions>, Which, Definitions>
  : never;
