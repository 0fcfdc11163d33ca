import { arrow, type Code, call, compose, conditional, js, literal, member, variable } from "../../model/code/index.js";
import { exprFloat, exprNumber, exprText, exprTruth } from "../../runtime/expression/index.js";
import type { Folding } from "./folding.js";

/** What is known of a value before it is computed. A `number` may be a bigint; a `float` is not. */
export type Kind = "boolean" | "float" | "number" | "text" | "container" | "any";

/** A translated part of an expression. */
export interface Term {
  readonly code: Code;
  readonly kind: Kind;
  /** The variables that it reads. With none, it can be computed at compile time. */
  readonly needs: readonly unknown[];
  /** Does what `code` does, with the same helpers. */
  compute(folding: Folding): unknown;
  /** A simpler term for when only its truth matters. */
  readonly truth?: Term;
}

/** A function that generated code calls. */
export type Helper = (...values: never[]) => unknown;

const needsOf = (terms: readonly Term[]): unknown[] => [...new Set(terms.flatMap(({ needs }) => needs))];

function kindOf(value: unknown): Kind {
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "number") return "float";
  if (typeof value === "bigint") return "number";
  if (typeof value === "string") return "text";
  return value == null ? "any" : "container";
}

/** A known value. */
export function fixed(value: unknown): Term {
  return { code: literal(value), kind: kindOf(value), needs: [], compute: () => value };
}

/** A new variable. */
export function parameter(hint: string, kind: Kind = "any"): Term {
  const code = variable(hint);
  return { code, kind, needs: [code], compute: ({ variables }) => variables.get(code) };
}

/** Code that only a running validator can evaluate, such as a random number. */
export function unforeseeable(code: Code, kind: Kind, operands: readonly Term[]): Term {
  const compute = (): never => {
    throw new Error("Not a constant");
  };
  return { code, kind, needs: [...needsOf(operands), unforeseeable], compute };
}

/** An operation that evaluates all its operands: `write` gives its code, and `run` its value. */
export function operation(kind: Kind, operands: readonly Term[], write: (...codes: Code[]) => Code, run: Helper): Term {
  const compute = (folding: Folding): unknown => {
    const values = operands.map((operand) => operand.compute(folding));
    folding.weigh(values);
    return run(...(values as never[]));
  };
  return { code: write(...operands.map(({ code }) => code)), kind, needs: needsOf(operands), compute };
}

/** A call of a runtime helper. */
export function apply(kind: Kind, helper: Helper, ...operands: Term[]): Term {
  return operation(kind, operands, (...codes) => call(helper, ...codes), helper);
}

/** A call of a standard method, on text or on a list that the expression made itself. */
export function method(kind: Kind, target: Term, name: string, ...operands: Term[]): Term {
  return operation(
    kind,
    [target, ...operands],
    (object, ...codes) => call(member(object, name), ...codes),
    (object: Record<string, Helper>, ...values: never[]) => object[name]?.(...values),
  );
}

/** An array of terms. */
export function list(elements: readonly Term[]): Term {
  return operation("container", elements, (...codes) => compose(codes), Array.of);
}

/** A function of `parameters`. */
export function lambda(parameters: readonly Term[], body: Term): Term {
  const names = parameters.map(({ code }) => code);
  const compute =
    (folding: Folding) =>
    (...values: unknown[]): unknown => {
      folding.spend(1);
      for (const [index, name] of names.entries()) folding.variables.set(name, values[index]);
      return body.compute(folding);
    };
  const needs = body.needs.filter((need) => !names.includes(need as Code));
  return { code: arrow(names, body.code), kind: "any", needs, compute };
}

/** Lets `use` mention a term twice while it is evaluated once. */
export function sharing(term: Term, use: (shared: Term) => Term): Term {
  if (term.code.known || term.code.node.type === "Identifier") return use(term);
  const shared = parameter("value", term.kind);
  const body = use(shared);
  return operation(body.kind, [lambda([shared], body), term], call, (run: Helper, value: never) => run(value));
}

/** An operation that evaluates only some of its operands. */
export function lazy(kind: Kind, operands: readonly Term[], code: Code, compute: Term["compute"]): Term {
  const counted = (folding: Folding): unknown => {
    folding.spend(1);
    return compute(folding);
  };
  return { code, kind, needs: needsOf(operands), compute: counted };
}

/** `test ? whenTrue : whenFalse` */
export function choice(test: Term, whenTrue: Term, whenFalse: Term): Term {
  const holds = asTruth(test);
  return lazy(
    whenTrue.kind === whenFalse.kind ? whenTrue.kind : "any",
    [holds, whenTrue, whenFalse],
    conditional(holds.code, whenTrue.code, whenFalse.code),
    (folding) => (holds.compute(folding) ? whenTrue : whenFalse).compute(folding),
  );
}

/** Whether both terms are true. */
export function both(left: Term, right: Term): Term {
  const [first, second] = [asTruth(left), asTruth(right)];
  const code = js`${first.code} && ${second.code}`;
  return lazy("boolean", [first, second], code, (folding) => first.compute(folding) && second.compute(folding));
}

/** Whether either term is true. */
export function either(left: Term, right: Term): Term {
  const [first, second] = [asTruth(left), asTruth(right)];
  const code = js`${first.code} || ${second.code}`;
  return lazy("boolean", [first, second], code, (folding) => first.compute(folding) || second.compute(folding));
}

function converted(term: Term, kind: Kind, convert: (value: unknown) => unknown): Term {
  if (term.kind === kind) return term;
  const { known } = term.code;
  return known && kindOf(known.value) !== "container" ? fixed(convert(known.value)) : apply(kind, convert, term);
}

/** A term as a boolean. */
export const asTruth = (term: Term): Term => term.truth ?? converted(term, "boolean", exprTruth);
/** A term as a number or a bigint. */
export const asNumber = (term: Term): Term => (term.kind === "float" ? term : converted(term, "number", exprNumber));
/** A term as a number. */
export const asFloat = (term: Term): Term => converted(term, "float", exprFloat);
/** A term as text. */
export const asText = (term: Term): Term => converted(term, "text", exprText);
