import { type Code, call, js, returning, type Statements, throwing, when } from "../../model/code/index.js";
import type { ReturnKind } from "../../model/options/index.js";
import { resultOf } from "../../runtime/results/report.js";
import { ValidationError } from "../../runtime/results/validation-error.js";

/** How a validator ends. */
export type Outcome = { readonly needsValue: boolean } & (
  | {
      /** It stops at the first error, and has only a verdict or only that error's text. */
      readonly tells: "verdict" | "text";
      /** What to return, given `true` or `false`, or the text. */
      result(told: Code, value: Code): Code;
    }
  | {
      readonly tells: "report";
      readonly warns: boolean;
      /** The last statements. `report` is `undefined` at run time if there is nothing in it. */
      finish(report: Code, value: Code): Statements;
    }
);

const alone = (told: Code): Code => told;
const paired = (told: Code, value: Code): Code => js`[${told}, ${value}]`;

/** The outcome of each return type. */
export const outcomes: Readonly<Record<ReturnKind, Outcome>> = {
  bool: { tells: "verdict", needsValue: false, result: alone },
  str: { tells: "text", needsValue: false, result: alone },
  "bool+val": { tells: "verdict", needsValue: true, result: paired },
  "str+val": { tells: "text", needsValue: true, result: paired },
  obj: {
    tells: "report",
    needsValue: true,
    warns: true,
    finish: (report, value) => [returning(call(resultOf, report, value))],
  },
  val: {
    tells: "report",
    needsValue: true,
    warns: false,
    finish: (report, value) => [
      ...when(js`${report} !== undefined`, [throwing(js`new ${ValidationError}(${report}.errors)`)]),
      returning(value),
    ],
  },
};
