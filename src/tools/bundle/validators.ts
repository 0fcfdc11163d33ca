import type { FunctionDeclaration, Node } from "estree";
import { type Import, importsOf } from "../../api/imports.js";
import { outcomes, ValidatorSet } from "../../compiler/emit/index.js";
import type { Compilation } from "../../compiler/engine.js";
import type { Name } from "../../model/code/code.js";
import {
  type Code,
  declare,
  declareFunction,
  exactName,
  external,
  js,
  returning,
  type Statements,
  throwing,
  variable,
  when,
} from "../../model/code/index.js";
import type { Plan } from "../../model/plan.js";
import { standardSchemaOf } from "../../runtime/results/report.js";
import { ValidationError } from "../../runtime/results/validation-error.js";
import { type Entry, type Verb, verbs } from "./entries.js";
import { isChosen } from "./module-printer.js";
import { type Vocabulary, vocabularyOf, walk } from "./syntax.js";

/** One of the functions that a bundle exports. */
export interface Validator {
  readonly verb: Verb;
  readonly declaration: FunctionDeclaration;
}

/** The code of a bundle's own functions, not yet printed. */
export interface Validators {
  readonly exported: ReadonlyMap<Entry, readonly Validator[]>;
  /** The functions that they call. */
  readonly parts: readonly FunctionDeclaration[];
  /** Those, the exported ones, and the values of their constants. */
  readonly nodes: readonly Node[];
  readonly vocabulary: Vocabulary;
  /** Where each outside value comes from. */
  readonly imports: ReadonlyMap<unknown, Import>;
}

/** Adds the values of the constants in `nodes` to them, and gives the outside values that they all use. */
function gather(nodes: Set<Node>): unknown[] {
  const values = new Set<unknown>();
  for (const root of nodes)
    walk(root, (node) => {
      const { hoisted, external: value } = node as Name;
      if (hoisted) nodes.add(hoisted);
      if (value !== undefined) values.add(value);
    });
  return [...values];
}

/** The body of a `parse` function that leaves the work to the `check` function. */
export function parsingBy(check: Code, data: Code, async: boolean): Statements {
  const result = variable("result");
  return [
    declare("const", result, async ? js`await ${check}(${data})` : js`${check}(${data})`),
    ...when(js`!${result}.valid`, [throwing(js`new ${ValidationError}(${result}.errors)`)]),
    returning(js`${result}.value`),
  ];
}

/**
 * Writes the validators of all entries. With `sharesChecks`, `parse` calls `check`, which makes the module a third
 * smaller, and an application that imports only `parse` a little larger.
 */
export function validatorsOf(entries: readonly Entry[], compilation: Compilation, sharesChecks: boolean): Validators {
  const { settings, wording, registry } = compilation;
  const { async } = settings;
  const plans = compilation.planInputs(entries.map(({ schema }) => schema));
  const set = new ValidatorSet(plans);
  const write = (entry: Entry, plan: Plan): Validator[] => {
    const check = variable(entry.values.check);
    return (Object.keys(verbs) as Verb[]).map((verb) => {
      const [name, data] = [verb === "check" ? check : variable(entry.values[verb]), exactName("data")];
      const body =
        verb === "parse" && sharesChecks
          ? parsingBy(check, data, async)
          : set.body(plan, { outcome: outcomes[verbs[verb]], settings, wording, data, async });
      return { verb, declaration: declareFunction(name, [data], body, { async }) as FunctionDeclaration };
    });
  };
  const exported = new Map(entries.map((entry, index) => [entry, write(entry, plans[index] as Plan)]));
  const parts = set.declarations() as readonly FunctionDeclaration[];
  const declarations = [...exported.values()].flat().map(({ declaration }) => declaration);
  const nodes = new Set<Node>([
    ...declarations,
    ...parts,
    external(ValidationError).node,
    external(standardSchemaOf).node,
  ]);
  const externals = gather(nodes).map((value, index) => ({ name: `$import${index}`, value }));
  const imports = importsOf(externals, registry);
  return {
    exported,
    parts,
    nodes: [...nodes],
    vocabulary: vocabularyOf([...nodes], isChosen),
    imports: new Map(externals.map(({ value }, index) => [value, imports[index] as Import])),
  };
}
