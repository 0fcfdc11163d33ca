import type { FunctionDeclaration } from "estree";
import { type Import, importsOf } from "../../api/imports.js";
import { outcomes, ValidatorSet } from "../../compiler/emit/index.js";
import type { Compilation } from "../../compiler/engine.js";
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
import { type Survey, survey } from "./survey.js";

/** One of the functions that a bundle exports. */
export interface Validator {
  readonly verb: Verb;
  readonly declaration: FunctionDeclaration;
}

/** The code of a bundle's own functions, not yet printed. */
export interface Validators extends Survey {
  readonly exported: ReadonlyMap<Entry, readonly Validator[]>;
  /** The functions that they call. */
  readonly parts: readonly FunctionDeclaration[];
  /** Where each outside value comes from. */
  readonly imports: ReadonlyMap<unknown, Import>;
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
 * smaller, and an application that imports only `parse` a little larger. `vet` sees the outside values before their modules are looked for.
 */
export function validatorsOf(
  entries: readonly Entry[],
  compilation: Compilation,
  sharesChecks: boolean,
  vet: (used: readonly unknown[]) => void,
): Validators {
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
  const found = survey([...declarations, ...parts, external(ValidationError).node, external(standardSchemaOf).node]);
  vet(found.values);
  const externals = found.values.map((value, index) => ({ name: `$import${index}`, value }));
  const imports = importsOf(externals, registry);
  return {
    exported,
    parts,
    ...found,
    imports: new Map(externals.map(({ value }, index) => [value, imports[index] as Import])),
  };
}
