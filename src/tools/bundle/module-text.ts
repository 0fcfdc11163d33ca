import type { FunctionDeclaration } from "estree";
import { Names, pureMark } from "../../compiler/print/index.js";
import type { Name } from "../../model/code/code.js";
import { standardSchemaOf } from "../../runtime/results/report.js";
import { ValidationError } from "../../runtime/results/validation-error.js";
import { BundleError } from "./bundle-error.js";
import { commentOf, errorComment, standardTypeOf, type Types } from "./declarations.js";
import { helpersAsTypeScript } from "./helper-types.js";
import type { Linked } from "./link.js";
import { ModulePrinter } from "./module-printer.js";
import { evaluatorIn, parseModule, vocabularyOf, walk } from "./syntax.js";
import type { Validators } from "./validators.js";

/** The globals that are not for a module to declare. */
const undeclarable = new Set(["undefined", "NaN", "Infinity", "globalThis", "arguments", "eval"]);

/** Refuses code that would fail where a bundle is meant to run. */
export function refuseUnportable(validators: Validators, linked: Linked, allowEval: boolean): void {
  const program = parseModule(linked.text);
  if (vocabularyOf([program]).globals.has("require")) {
    throw new BundleError(
      "A rule's module calls require() on a module of Node's or on a computed name, which cannot be bundled. Write it with import.",
    );
  }
  if (allowEval) return;
  let { evaluator } = validators;
  walk(program, (node) => {
    evaluator ??= evaluatorIn(node);
  });
  if (evaluator === undefined) return;
  throw new BundleError(
    `A rule or its module calls ${evaluator}(), which fails where eval is forbidden. Do without it, or set allowEval (--allow-eval).`,
  );
}

/** The text of a module, in two parts. */
export type ModuleText = readonly [functions: string, rest: string];

/** A bundle as an ES module, short of its head. With `types`, it is TypeScript. */
export function moduleText(validators: Validators, linked: Linked, types: Types | undefined): ModuleText {
  const { exported, parts, names, calls, vocabulary, imports } = validators;
  const helpers = vocabularyOf([parseModule(linked.text)]);
  const taken = new Set([...helpers.all, ...vocabulary.all]);
  const settled = new Map<unknown, string>(
    [...imports].map(([value, { local }]) => [value, linked.names.get(local) as string]),
  );
  const aliases = new Names("$", taken);
  // The schema `bytes` exports `isBytes`, which is also a helper, and `finite` would hide a global.
  const localOf = (name: string): string => {
    const local = taken.has(name) ? aliases.fresh(name) : name;
    taken.add(local);
    return local;
  };
  const exporting = (name: string, local: string, ...lines: string[]): string =>
    (local === name ? lines.map((line) => `export ${line}`) : [...lines, `export { ${local} as ${name} };`]).join("\n");
  const constant = (name: string, local: string, type: string | undefined, value: string): string =>
    exporting(name, local, `const ${local}${types ? `: ${type}` : ""} = ${value};`);

  const errorName = localOf("ValidationError");
  const standardNames = new Map([...exported.keys()].map((entry) => [entry, localOf(entry.values.standard)]));
  for (const [entry, own] of exported)
    for (const { verb, declaration } of own) settled.set(declaration.id, localOf(entry.values[verb]));
  const options = { prefix: "$", target: types ? "ts" : "js", taken, marksPure: true } as const;
  const printer = new ModulePrinter(options, settled, new Set(parts.map(({ id }) => id)));
  const print = (node: FunctionDeclaration): string => printer.printFunction(node, names.get(node) ?? []);

  const functions = [
    ...[...exported].flatMap(([entry, own]) =>
      own.map(({ verb, declaration }) => {
        const local = printer.nameOf(declaration.id);
        const signature = types ? [`function ${local}${types.signatureOf(entry, verb)};`] : [];
        const text = exporting(entry.values[verb], local, ...signature, print(declaration));
        return commentOf(entry, verb) + text;
      }),
    ),
    ...parts.map(print),
  ];
  const standards = [...exported].map(([entry, own]) => {
    const check = settled.get(own.find(({ verb }) => verb === "check")?.declaration.id);
    const [local, value] = [
      standardNames.get(entry) as string,
      `${pureMark} ${settled.get(standardSchemaOf)}(${check})`,
    ];
    return commentOf(entry, "standard") + constant(entry.values.standard, local, standardTypeOf(entry), value);
  });
  const error =
    errorComment + constant("ValidationError", errorName, types?.error, settled.get(ValidationError) as string);
  // What people look for comes first. Constants must come after the helpers that they are made with.
  const joined = (...helperParts: string[]): ModuleText => [
    [types?.text, ...functions, ""].filter((part) => part !== undefined).join("\n\n"),
    `${[...helperParts, printer.constants.join("\n"), ...standards, error].filter(Boolean).join("\n\n")}\n`,
  ];
  if (!types) return joined(linked.text);

  const globals = [...new Set([...helpers.globals, ...vocabulary.globals])].filter((name) => !undeclarable.has(name));
  const ambient = [
    '// Only the exports have exact types. The code behind them needs nothing of "lib" or "types" in tsconfig.json.',
    ...globals.sort().map((name) => `declare const ${name}: any;`),
  ];
  const typedHelpers = helpersAsTypeScript(linked.text, calls, (name: Name) => settled.get(name.external));
  return joined(ambient.join("\n"), typedHelpers);
}
