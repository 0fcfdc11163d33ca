import type { Expression, Identifier } from "estree";

/**
 * An expression of generated code, made by the `js` tag.
 *
 * Only an instance counts as code. Any other value that reaches a template, even one shaped like a syntax
 * tree, is data.
 */
export class Code {
  /** @internal */
  readonly node: Expression;
  /** Set when the expression is a literal, so that callers can specialize on its value. */
  readonly known: { readonly value: unknown } | undefined;

  /** @internal */
  constructor(node: Expression, known?: { readonly value: unknown }) {
    this.node = node;
    this.known = known;
  }
}

/** An identifier whose name the printer chooses. */
export interface Name extends Identifier {
  /** A value that the code needs from outside: passed in by `genValidator`, imported by `compile`. */
  readonly external?: unknown;
  /** A constant that is evaluated once, ahead of the validator. */
  readonly hoisted?: Expression;
  /** A variable or function of the generated code. `name` is only a hint; identity tells two apart. */
  readonly declared?: true;
}

const named = (name: Name): Code => new Code(name);

/** Refers to a value that has no literal form, such as a runtime helper. */
export function external(value: unknown): Code {
  const hint = typeof value === "function" ? value.name : (typeof value === "symbol" && value.description) || "value";
  return named({ type: "Identifier", name: hint, external: value });
}

/** Evaluates `value` once, ahead of the validator. Equal constants are shared. It must use no variable. */
export function hoist(hint: string, value: Code): Code {
  return new Code({ type: "Identifier", name: hint, hoisted: value.node } as Name, value.known);
}

/** A new variable, label or function name. Any text will do as a hint: the printer makes a safe, unique name of it. */
export function variable(hint: string): Code {
  return named({ type: "Identifier", name: hint, declared: true });
}

/** A name printed as given. The caller has checked that it is an identifier. */
export function exactName(name: string): Code {
  return named({ type: "Identifier", name });
}
