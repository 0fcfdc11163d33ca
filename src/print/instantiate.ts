import type { Code, Statements } from "../code/index.js";
import { Printer } from "./printer.js";

/** Generated code: top-level declarations, and the expression that they are there for. */
export interface Program {
  readonly declarations: Statements;
  readonly result: Code;
}

/** Evaluates a program here and now. `inspect` sees its source first. */
export function instantiate<Result>({ declarations, result }: Program, inspect?: (source: string) => void): Result {
  const printer = new Printer({ prefix: "$" });
  const printed = declarations.map((declaration) => printer.print(declaration));
  const last = `return ${printer.print(result.node)};`;
  const { externals, constants } = printer;
  // V8 folds a `const` into optimized code, but reloads a parameter at each use.
  const bindings = externals.map(({ name }, index) => `const ${name} = externals[${index}];`);
  const source = ['"use strict";', ...bindings, ...constants, ...printed, last].join("\n");
  inspect?.(source);
  return new Function("externals", source)(externals.map(({ value }) => value));
}
