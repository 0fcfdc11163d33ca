import { type Code, compose, js, quote } from "../../model/code/index.js";
import { Fault } from "../../model/errors/fault.js";
import { didYouMean } from "../../model/errors/suggest.js";
import { exprConcatenate, exprList } from "../../runtime/expression/index.js";
import { Folding } from "./folding.js";
import { type Builtin, blockFunctions, builtins } from "./functions.js";
import { binaryOperators, comparisonChain, unaryOperators } from "./operators.js";
import type { Source } from "./source.js";
import { blockNames, limits, type Syntax } from "./syntax.js";
import {
  apply,
  asText,
  choice,
  fixed,
  lambda,
  list,
  method,
  operation,
  parameter,
  type Term,
  unforeseeable,
} from "./term.js";

/** A user's functions, each as a writer of its call. */
export type OwnFunctions = ReadonlyMap<string, (...values: Code[]) => Code>;

/** The variables in reach, by their names without the `$`. */
type Scope = ReadonlyMap<string, Term>;
type Node<Type> = Extract<Syntax, { type: Type }>;

function hash(pairs: readonly (readonly [Term, Term])[]): Term {
  const entries = list(pairs.map(list));
  const code = pairs.every(([key]) => key.code.known)
    ? compose(Object.fromEntries(pairs.map(([key, value]) => [key.code.known?.value, value.code])))
    : js`Object.fromEntries(${entries.code})`;
  return operation("container", [entries], () => code, Object.fromEntries);
}

function argumentCount({ fewest, most }: Builtin): string {
  if (most === Infinity) return `${fewest} or more arguments`;
  return fewest === most ? `${most} argument${most === 1 ? "" : "s"}` : `${fewest} or ${most} arguments`;
}

function adviceOnVariable(name: string): string {
  if (name === "a" || name === "b") return " $a and $b exist only in the block of usort.";
  return /[:/.]/.test(name)
    ? " Sah leaves variables for other data or clauses unfinished; check the enclosing array or hash through $_ instead."
    : " The only variable is $_, the value being checked.";
}

/** Turns syntax into terms, and computes each constant part on the way. */
export class Translator {
  /** Why the constant part that failed last did so. */
  failure: Fault | undefined;
  asksUser = false;
  /** It reads a member of something, which may run a getter. */
  readsMembers = false;
  /** The keys of the topic that it names, and how often it uses the topic otherwise. */
  readonly keys = new Set<string>();
  wholeUses = 0;
  readonly #topic: Term;
  readonly #source: Source;
  readonly #functions: OwnFunctions;
  readonly #folding = new Folding();
  readonly #failures = new Map<unknown, Fault>();
  #openBlocks = 0;

  constructor(source: Source, functions: OwnFunctions, topic: Term) {
    this.#topic = topic;
    this.#source = source;
    this.#functions = functions;
  }

  /** The term for `syntax`. Throws a `Fault` for a wrong name, a wrong count of arguments or a passed limit. */
  translate(syntax: Syntax, scope: Scope, depth = 0): Term {
    if (depth > limits.depth) {
      throw this.#source.fault(`More than ${limits.depth} operations are chained or nested`, syntax.at);
    }
    const term = this.#build(syntax, scope, depth + 1);
    return term.needs.length > 0 || term.code.known ? term : this.#fold(term, syntax.at);
  }

  /** A part that fails stays as code, since a condition may keep it from ever being reached. */
  #fold(term: Term, at: number): Term {
    try {
      const value = term.compute(this.#folding);
      this.#folding.weigh(value);
      return fixed(value);
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof Fault) throw this.#source.fault(message, at);
      // The parts around a failing one fail in the same way; the innermost has the useful place.
      this.failure = this.#failures.get(error) ?? this.#source.fault(message, at);
      this.#failures.set(error, this.failure);
      const compute = (): never => {
        throw error;
      };
      return { ...term, compute };
    }
  }

  #build(syntax: Syntax, scope: Scope, depth: number): Term {
    const inner = (part: Syntax): Term => this.translate(part, scope, depth);
    switch (syntax.type) {
      case "literal":
        return fixed(syntax.value);
      case "variable":
        return this.#variable(syntax, scope);
      case "text":
        return apply("text", exprConcatenate, ...syntax.parts.map(inner).map(asText));
      case "array":
        return list(syntax.parts.map(inner));
      case "hash":
        return hash(syntax.pairs.map(([key, value]) => [inner(key), inner(value)]));
      case "unary":
        return unaryOperators[syntax.operator](inner(syntax.operand));
      case "binary": {
        const [left, right] = [inner(syntax.left), inner(syntax.right)];
        if (syntax.operator === "[]") this.#noteMember(left, right);
        return binaryOperators[syntax.operator](left, right);
      }
      case "comparison":
        return comparisonChain(
          inner(syntax.first),
          syntax.links.map(([operator, part], index) => [operator, this.translate(part, scope, depth + index)]),
        );
      case "choice":
        return choice(inner(syntax.test), inner(syntax.whenTrue), inner(syntax.whenFalse));
      case "call":
        return this.#call(syntax, syntax.operands.map(inner));
      case "block":
        return this.#block(syntax, scope, depth);
    }
  }

  #noteMember(container?: Term, key?: Term): void {
    this.readsMembers = true;
    if (container !== this.#topic || !key?.code.known) return;
    this.keys.add(String(key.code.known.value));
    this.wholeUses--;
  }

  #variable({ name, at }: Node<"variable">, scope: Scope): Term {
    const term = scope.get(name);
    if (!term) throw this.#source.fault(`Unknown variable ${quote(`$${name}`)}`, at, adviceOnVariable(name));
    if (term === this.#topic) this.wholeUses++;
    return term;
  }

  #call({ name, at }: Node<"call">, operands: readonly Term[]): Term {
    const own = this.#functions.get(name);
    this.asksUser ||= own !== undefined;
    if (own) return unforeseeable(own(...operands.map(({ code }) => code)), "any", operands);
    if (name === "exists") this.#noteMember(...operands);
    const builtin = builtins().get(name);
    if (!builtin) {
      const names = [...this.#functions.keys(), ...builtins().keys(), ...blockNames];
      throw this.#source.fault(`Unknown function ${quote(name)}`, at, didYouMean(name, names));
    }
    if (operands.length < builtin.fewest || operands.length > builtin.most) {
      throw this.#source.fault(`${name}() takes ${argumentCount(builtin)} but has ${operands.length}`, at);
    }
    return builtin.build(...operands);
  }

  #block({ name, body, array, at }: Node<"block">, scope: Scope, depth: number): Term {
    const block = blockFunctions[name];
    const own = new Map(block.variables.map((variable) => [variable, parameter(variable === "_" ? "item" : variable)]));
    if (++this.#openBlocks > limits.blocks) throw this.#source.fault(`More than ${limits.blocks} nested blocks`, at);
    const result = block.result(this.translate(body, new Map([...scope, ...own]), depth));
    this.#openBlocks--;
    const elements = apply("container", exprList, this.translate(array, scope, depth));
    return method("container", elements, block.method, lambda([...own.values()], result));
  }
}
