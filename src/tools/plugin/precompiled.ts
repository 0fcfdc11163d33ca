import { defaultEngine } from "../../api/default-engine.js";
import { importStatements, importsOf } from "../../api/imports.js";
import { outcomes, ValidatorSet } from "../../compiler/emit/index.js";
import { withinStack } from "../../compiler/engine.js";
import { Printer } from "../../compiler/print/index.js";
import { type Code, declareFunction, js, member, returning, variable } from "../../model/code/index.js";
import { type ReturnKind, validatorReaders } from "../../model/options/index.js";
import { asPrecompiled } from "../../runtime/results/precompiled.js";
import { parsingBy } from "../bundle/validators.js";

/** The code that stands for one call of `genValidator`. */
export interface Precompiled {
  /** Statements that import the helpers. */
  readonly imports: string;
  /** A function expression that gives the validator. */
  readonly factory: string;
  /** The factory takes the application's own schema, to get the functions in it. */
  readonly needsSchema: boolean;
}

/** Adds each function in a part of a schema to `found`, with the code that reads it. */
function findFunctions(part: unknown, place: Code, found: Map<unknown, Code>): void {
  if (typeof part === "function") found.set(part, place);
  if (typeof part !== "object" || part === null) return;
  for (const [key, inner] of Array.isArray(part) ? part.entries() : Object.entries(part))
    findFunctions(inner, member(place, key), found);
}

/** Compiles a call of `genValidator` ahead of time. All names that it declares start with `prefix`. */
export function precompiled(schema: unknown, options: unknown, prefix: string): Precompiled {
  const settings = defaultEngine.options(options, validatorReaders);
  const { returnType, async } = settings;
  const compilation = defaultEngine.begin(settings, true);
  const plan = compilation.planInput(compilation.resolve(schema));
  return withinStack(() => {
    const set = new ValidatorSet([plan]);
    const [check, own, data, given] = ["check", "validate", "data", "schema"].map(variable) as [Code, Code, Code, Code];
    const bodyFor = (kind: ReturnKind) =>
      set.body(plan, { outcome: outcomes[kind], settings, wording: compilation.wording, data, async });
    // Standard Schema needs the whole report anyway, and the value is had from that.
    const functions = [declareFunction(check, [data], bodyFor("obj"), { async })];
    if (returnType !== "obj") {
      const body = returnType === "val" ? parsingBy(check, data, async) : bodyFor(returnType);
      functions.push(declareFunction(own, [data], body, { async }));
    }
    const result = returning(js`${asPrecompiled}(${returnType === "obj" ? check : own}, ${check})`);
    const printer = new Printer({ prefix });
    const statements = [...functions, ...set.declarations(), result].map((statement) => printer.print(statement));
    const places = new Map<unknown, Code>();
    findFunctions(schema, given, places);
    const bindings = printer.externals.flatMap(({ name, value }) => {
      const place = places.get(value);
      return place ? [`const ${name} = ${printer.print(place.node)};`] : [];
    });
    const helpers = printer.externals.filter(({ value }) => !places.has(value));
    const body = [...bindings, ...printer.constants, ...statements].join("\n");
    return {
      imports: importStatements(importsOf(helpers, compilation.registry)).join("\n"),
      factory: `function (${bindings.length > 0 ? printer.print(given.node) : ""}) {\n${body}\n}`,
      needsSchema: bindings.length > 0,
    };
  });
}
