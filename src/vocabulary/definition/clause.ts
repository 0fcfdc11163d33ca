import type { Fillers, MessageId } from "../../messages/index.js";
import { always, type Code, js, literal, not } from "../../model/code/index.js";
import type { ChoiceStep, Failure, Plan, Step } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import type { ClauseName } from "./clause-names.js";
import type { Phrasing } from "./phrasing.js";
import type { ResolvedClause, ResolvedSchema } from "./resolved.js";
import { flag, nullable, type Shape, type Surroundings } from "./shapes.js";

/** A sentence of the catalogue, not yet put into words, so that it can still be negated or joined. */
export interface Requirement {
  readonly id: string;
  readonly values?: Fillers;
  /** The clause asks for the opposite of the sentence. */
  readonly negated?: boolean;
  /** The values for the opposite sentence, where they differ: "and" turns into "or". */
  readonly negatedValues?: Fillers;
  /** Finished words that say the same more simply, used unless the sentence is negated. */
  readonly sentence?: string | undefined;
}

/** A requirement of a built-in clause, whose sentence the catalogue is sure to have. */
export type Message = Requirement & { readonly id: MessageId };

/** What a clause writes its condition from. */
export interface ConditionContext extends Surroundings {
  readonly data: Code;
  /** `known` is set unless the argument is computed at run time. */
  readonly argument: Code;
  /** Whether to prefer small code to fast code. */
  readonly compact: boolean;
}

/** What a clause builds its steps with. */
export interface StepContext<Argument> extends Surroundings {
  readonly argument: Argument;
  readonly clause: ResolvedClause;
  readonly schema: ResolvedSchema;
  readonly compact: boolean;
  readonly phrasing: Phrasing;

  /** The clause's failure, perhaps with other words. The schema's `err_msg` wins over them. */
  failure(words?: () => string): Failure;
  /** The failure for a missing key that the clause requires. `inner` is the key's schema, where its `req` is the cause. */
  missing(key: string, inner?: ResolvedSchema): Failure;
  /** Code for what a user's function gives for a value. A throw or an unwanted promise becomes a doubt. */
  ask(run: (value: never) => unknown): (value: Code) => Code;
  /** The plan for a schema in the argument. */
  plan(schema: ResolvedSchema, reading?: Reading): Plan;
  /** The step that chooses among `branches`. */
  choice(branches: readonly ResolvedSchema[]): ChoiceStep;
}

/**
 * How a plan reads its value. `member`: as the options say, for a part of the value. `same`: as the plan
 * around it does. `exact`: laxly only in its parts. `lax`: laxly whatever the options say.
 */
export type Reading = "member" | "same" | "exact" | "lax";

/**
 * When a clause is checked. `nil` clauses come before the type check. `size` needs no look at the members, and
 * so spares it for data that is too large. `members` may change the value, as may a `group` of nested clauses.
 * `given` sees the keys as they came, and `final`, the default, sees the final value.
 */
export type Stage = "nil" | "size" | "members" | "group" | "given" | "final";

/** A clause, written once. One with neither `holds` nor `steps` is data for people or for the planner. */
export interface Clause<Argument = unknown> {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The types that have it; all, if absent. */
  readonly types?: readonly TypeName[] | undefined;
  readonly argument: Shape<Argument>;
  /** Its own attributes, beyond those that every clause has. */
  readonly attributes?: Readonly<Record<string, Shape<unknown>>>;
  /** The shape of the argument, where attributes choose another. It throws a `Fault` if they contradict each other. */
  argumentWith?(attributes: ReadonlyMap<string, unknown>): Shape<Argument> | undefined;
  /** An attribute that means something without the clause, and the argument that the clause then has. */
  readonly impliedBy?: readonly [attribute: string, argument: unknown];
  /** It is newer than the first release, so a program may have a clause of its own by that name, which then hides it. */
  readonly mayBeHidden?: true;
  readonly stage?: Stage;
  /** The condition on the value. */
  holds?(context: ConditionContext): Code;
  /** For a clause that one condition cannot express. */
  steps?(context: StepContext<Argument>): Step[];
  /** Set where its steps report the failures of other schemas, which the clause's attributes must then replace. */
  readonly delegates?: true;
  /** Set where the condition is a user's code, which may throw. */
  readonly isOwn?: true;
  /** A message's name, whose `{value}` is the argument, or a function that chooses and fills one. */
  readonly message?: string | { say(argument: Argument, phrasing: Phrasing, use: ResolvedClause): Requirement }["say"];
}

type BuiltIn<Argument> = Omit<Clause<Argument>, "message"> & {
  readonly name: ClauseName;
  readonly message?: MessageId | ((argument: Argument, phrasing: Phrasing, use: ResolvedClause) => Message);
};

/** Defines a built-in clause. The type checker holds its message to the catalogue. */
export function clause<Argument>(definition: BuiltIn<Argument>): Clause {
  return definition as Clause;
}

/** Defines a clause that takes true to demand something, false to forbid it, and null to say nothing. */
export function flagClause(
  name: ClauseName,
  types: readonly TypeName[],
  id: MessageId,
  test: (context: ConditionContext) => Code,
): Clause {
  return clause({
    name,
    types,
    argument: nullable(flag),
    holds(context) {
      const { argument } = context;
      if (!argument.known) return js`${test(context)} === ${argument}`;
      if (argument.known.value === null) return always;
      return argument.known.value ? test(context) : not(test(context));
    },
    message: (wanted) => (wanted === null ? { id: "ok" } : { id, negated: !wanted }),
  });
}

/** Applies `transform` to code: at once where the code is a literal, else at run time. */
export function applied(transform: ((value: never) => unknown) | undefined, code: Code): Code {
  if (!transform) return code;
  return code.known ? literal(transform(code.known.value as never)) : js`${transform}(${code})`;
}
