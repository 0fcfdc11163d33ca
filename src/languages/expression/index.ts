import {
  absent,
  arrow,
  attempt,
  type Code,
  call,
  hoist,
  js,
  never,
  returning,
  throwing,
  variable,
  when,
} from "../../model/code/index.js";
import { exprTruth } from "../../runtime/expression/index.js";
import { Doubt } from "../../runtime/results/control.js";
import { parse } from "./parser.js";
import { Source } from "./source.js";
import { blockNames } from "./syntax.js";
import { asTruth, fixed, parameter, type Term } from "./term.js";
import { type OwnFunctions, Translator } from "./translator.js";

export type { OwnFunctions };

/** An expression of Sah's own language, ready to go into generated code. */
export interface Expression {
  readonly text: string;
  /** Set if it uses neither `$_` nor `now` nor `rand` nor a user's function. `undef` is `null`. */
  readonly constant?: { readonly value: unknown };
  readonly asksUser: boolean;
  /** The keys of `$_` that it names. */
  readonly keys: readonly string[];
  /** It uses `$_` in other ways too. */
  readonly readsWhole: boolean;
  /** Its value for this `$_`, or `undefined` if evaluating it fails. The code throws nothing but a `Doubt`. */
  value(topic: Code): Code;
  /** Whether it is true for this `$_`; false if evaluating it fails. The code throws nothing but a `Doubt`. */
  holds(topic: Code): Code;
}

/** Calls one hoisted function, which gives `fallback` where the term would throw. */
function evaluating(hint: string, topic: Term, term: Term, fallback: Code, mayDoubt: boolean): (topic: Code) => Code {
  const error = variable("error");
  const passOn = mayDoubt ? when(js`${error} instanceof ${Doubt}`, [throwing(error)]) : [];
  const body = attempt([returning(term.code)], mayDoubt ? error : undefined, [...passOn, returning(fallback)]);
  const usesTopic = term.needs.includes(topic.code);
  const evaluator = hoist(hint, arrow(usesTopic ? [topic.code] : [], [body]));
  return (given) => (usesTopic ? call(evaluator, given) : call(evaluator));
}

/**
 * Reads an expression. `functions` are the user's own, which add to the built-in ones or replace them. Throws a
 * `Fault` for bad text, and for a constant expression that fails, such as `1 / 0`.
 */
export function readExpression(text: string, functions: OwnFunctions): Expression {
  const source = new Source(text);
  const blocks = blockNames.filter((name) => !functions.has(name));
  const topic = parameter("topic");
  const translator = new Translator(source, functions, topic);
  const term = translator.translate(parse(source, blocks), new Map([["_", topic]]));
  const constant = term.code.known;
  const { asksUser, readsMembers, keys, wholeUses } = translator;
  const facts = { text, asksUser, keys: [...keys], readsWhole: wholeUses > 0 };
  if (constant)
    return { ...facts, constant, value: () => term.code, holds: () => fixed(exprTruth(constant.value)).code };
  if (term.needs.length === 0 && translator.failure) throw translator.failure;
  return {
    ...facts,
    value: evaluating("compute", topic, term, absent, asksUser || readsMembers),
    holds: evaluating("check", topic, asTruth(term), never, asksUser || readsMembers),
  };
}
