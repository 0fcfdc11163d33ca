import type { Code, Statements } from "../../model/code/index.js";
import { js } from "../../model/code/index.js";
import type { Plan } from "../../model/plan.js";
import type { Facts } from "../optimize/index.js";
import type { PathCode, Sink } from "./sinks.js";

/** Where a plan runs. */
export interface Site {
  /** The variable that holds the value. A plan that changes the value assigns to it. */
  readonly value: Code;
  /** From the function's own parameter. */
  readonly path: PathCode;
  /** How many containers lie between that parameter and the value. */
  readonly level: number;
  /** Whether anything looks at the final value. If not, changed containers are not built. */
  readonly needsValue: boolean;
  /** The hash as it was before its members were converted. */
  readonly given: () => Code;
  /** The value is known not to be nil. */
  readonly present: boolean;
  /** Code for how many errors there were before this value's, if the sink collects. */
  readonly errorsBefore?: () => Code;
}

/** The function being written. */
export interface Frame {
  readonly sink: Sink;
  /** Whether an invalid scalar is still returned, so that a failed reading must leave it as it was. */
  readonly keepsInvalid: boolean;
  /** The variable that holds the errors so far, if the sink collects. */
  readonly report: Code | undefined;
  /** Its function may wait for a user's rule. */
  readonly async: boolean;
  /** A failure of this function may lead to a pass, so it throws its doubts. */
  readonly throwsDoubts: boolean;
  facts(plan: Plan): Facts;
  /** Validates the value at `site`, in line or by a call. */
  run(plan: Plan, site: Site): Statements;
  /** The same, always by a call. With `single`, only the first error counts. */
  runApart(plan: Plan, site: Site, single?: boolean): Statements;
  /** The two halves of that: code for the call, which leaves no trace, and what then takes over its result. */
  callApart(plan: Plan, site: Site, needsCertainty?: boolean): Code;
  takeResult(plan: Plan, site: Site, result: Code): Statements;
  /** Code for whether the value at `site` is valid. It leaves no trace, and with `needsCertainty` throws its doubts. */
  passes(plan: Plan, site: Site, needsCertainty?: boolean): Code;
  /** Likewise, code for the final value or for `invalid`. */
  finalValue(plan: Plan, site: Site, needsCertainty?: boolean): Code;
  /** Ends the validation if the members of the value at `site` are too deep. */
  checkDepth(site: Site): Statements;
}

/** The site of a function's own parameter. */
export function rootSite(value: Code, needsValue: boolean, given: Code): Site {
  return { value, path: [], level: 0, needsValue, given: () => given, present: false };
}

/** The site of a part of the value at `site`. */
export function memberSite(site: Site, key: PathCode[number], value: Code, needsValue: boolean): Site {
  return { value, path: [...site.path, key], level: site.level + 1, needsValue, given: () => value, present: false };
}

/** Code for how many errors the variable `report` has. */
export const errorCountOf = (report: Code): Code => js`${report}?.errors.length ?? 0`;

/** A hint for a name, such as `checkOrderLine` for `check` and `order_line`. */
export const titled = (verb: string, noun: string): string =>
  verb + noun.replace(/(?:^|\W+|_)(\w)/g, (_, first: string) => first.toUpperCase());
