import { absent, arrow, attempt, type Code, call, hoist, never, returning } from "../../model/code/index.js";
import { exprTruth } from "../../runtime/expression/index.js";
import { parse } from "./parser.js";
import { Source } from "./source.js";
import { blockNames } from "./syntax.js";
import { asTruth, fixed, type Helper, parameter, type Term } from "./term.js";
import { Translator } from "./translator.js";

/** An expression of Sah's own language, ready to go into generated code. */
export interface Expression {
  readonly text: string;
  /** Set if it uses neither `$_` nor `rand` nor a user's function. `undef` is `null`. */
  readonly constant?: { readonly value: unknown };
  /** Its value for this `$_`, or `undefined` if evaluating it fails. The code never throws. */
  value(topic: Code): Code;
  /** Whether it is true for this `$_`; false if evaluating it fails. The code never throws. */
  holds(topic: Code): Code;
}

/** Calls one hoisted function, which gives `fallback` where the term would throw. */
function guarded(hint: string, topic: Term, term: Term, fallback: Code): (topic: Code) => Code {
  const body = attempt([returning(term.code)], undefined, [returning(fallback)]);
  const usesTopic = term.needs.includes(topic.code);
  const evaluator = hoist(hint, arrow(usesTopic ? [topic.code] : [], [body]));
  return (given) => (usesTopic ? call(evaluator, given) : call(evaluator));
}

/**
 * Reads an expression. `functions` are the user's own, which add to the built-in ones or replace them. Throws a
 * `Fault` for bad text, and for a constant expression that fails, such as `1 / 0`.
 */
export function readExpression(text: string, functions: ReadonlyMap<string, Helper>): Expression {
  const source = new Source(text);
  const blocks = blockNames.filter((name) => !functions.has(name));
  const topic = parameter("topic");
  const translator = new Translator(source, functions);
  const term = translator.translate(parse(source, blocks), new Map([["_", topic]]));
  const constant = term.code.known;
  if (constant) return { text, constant, value: () => term.code, holds: () => fixed(exprTruth(constant.value)).code };
  if (term.needs.length === 0 && translator.failure) throw translator.failure;
  return {
    text,
    value: guarded("compute", topic, term, absent),
    holds: guarded("check", topic, asTruth(term), never),
  };
}
