import type { Statement } from "estree";
import type { Statements } from "../../model/code/index.js";
import { Printer } from "./printer.js";

/** Generated code: a function, and the top-level declarations that it needs. */
export interface Program {
  readonly declarations: Statements;
  readonly main: Statement;
}

/** Evaluates a program here and now. `inspect` sees its source first. */
export function instantiate<Result>({ declarations, main }: Program, inspect?: (source: string) => void): Result {
  const printer = new Printer({ prefix: "$" });
  const printed = declarations.map((declaration) => printer.print(declaration));
  // V8 compiles a function in parentheses at once, and so reads it once rather than twice.
  const last = `return (${printer.print(main)});`;
  const { externals, constants } = printer;
  // V8 folds a `const` into optimized code, but reloads a parameter at each use.
  const bindings = externals.map(({ name }, index) => `const ${name} = externals[${index}];`);
  const source = ['"use strict";', ...bindings, ...constants, ...printed, last].join("\n");
  inspect?.(source);
  return new Function("externals", source)(externals.map(({ value }) => value));
}
