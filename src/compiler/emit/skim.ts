import {
  and,
  arrow,
  type Code,
  call,
  declare,
  evaluate,
  hoist,
  js,
  literal,
  repeatWhile,
  returning,
  variable,
} from "../../model/code/index.js";
import type { Plan } from "../../model/plan.js";
import { passesUnchanged } from "./flat.js";

/** V8 checks the stack and the array anew on each turn of a loop, which costs as much as a simple element's test. */
const stride = 16;
/** A shorter array does not repay the call. */
const shortestSkimmed = 32;

/** Code for an index in `list` before which every element passes `plan` as it is, if the plan has a quick test. */
export function skimmed(plan: Plan, list: Code): Code | undefined {
  const [element, own, index] = [variable("element"), variable("list"), variable("index")];
  const condition = passesUnchanged(plan, element);
  if (!condition) return undefined;
  const test = hoist("passesUnchanged", arrow([element], condition));
  const tests = Array.from({ length: stride }, (_, offset) =>
    call(test, offset === 0 ? js`${own}[${index}]` : js`${own}[${index} + ${offset}]`),
  );
  const loop = repeatWhile(and([js`${index} + ${stride} <= ${own}.length`, ...tests]), [
    evaluate(js`${index} += ${stride}`),
  ]);
  const skim = hoist("skim", arrow([own], [declare("let", index, literal(0)), loop, returning(index)]));
  return js`${list}.length < ${shortestSkimmed} ? 0 : ${skim}(${list})`;
}
