import { readFileSync } from "node:fs";
import type { NodePath } from "@babel/traverse";
import MagicString, { type SourceMap } from "magic-string";
import { SchemaError } from "../../model/errors/index.js";
import { Changes } from "./calls/changes.js";
import { Evaluation } from "./calls/evaluate.js";
import { fileOf, type Host, isSahc, type Module, Modules, parseModule, sourceOf } from "./calls/modules.js";
import { sahcName } from "./calls/names.js";
import { BadSchema } from "./calls/places.js";
import { child, children, isCall, isMember, nameOf, Unknown, wrapped, writtenKey } from "./calls/syntax.js";
import { precompiled } from "./precompiled.js";

/** A warning or an error. Lines and columns count from 1. */
export interface Notice {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** What came of a module. */
export interface Outcome {
  /** Missing if no call was replaced. */
  readonly changed?: { readonly code: string; readonly map: SourceMap };
  readonly warnings: readonly Notice[];
  readonly errors: readonly Notice[];
}

/** A notice's place, as editors read it. */
export const placeOf = ({ file, line, column }: Notice): string => `${file}:${line}:${column}`;

function noticeAt(path: NodePath, text: string): Notice {
  const { line = 1, column = 0 } = path.node.loc?.start ?? {};
  return { file: fileOf(path), line, column: column + 1, text };
}

const rangeOf = ({ node }: NodePath): [number, number] => [node.start as number, node.end as number];

/** Each place where a module names sahc's `genValidator` as a value, in the order of the text. */
async function mentions({ program }: Module, modules: Modules): Promise<NodePath[]> {
  const found: NodePath[] = [];
  for (const { kind, path, referencePaths } of Object.values(program.scope.bindings)) {
    const isNamed = path.node.type === "ImportSpecifier" && nameOf(path.node.imported) === "genValidator";
    if (kind !== "module" || !(isNamed || path.type === "ImportNamespaceSpecifier")) continue;
    for (const reference of referencePaths) {
      const use = isNamed ? reference : (wrapped(reference).parentPath as NodePath);
      if (/^(?:TSTypeQuery|TSQualifiedName|Export)/.test(use.parent.type)) continue;
      if (!isNamed && !(isMember(use) && writtenKey(use) === "genValidator")) continue;
      if ((await sahcName(use, modules)) === "genValidator") found.push(wrapped(use));
    }
  }
  return found.sort((one, other) => rangeOf(one)[0] - rangeOf(other)[0]);
}

async function generate(call: NodePath, modules: Modules, prefix: string): Promise<ReturnType<typeof precompiled>> {
  const [evaluation, changes] = [new Evaluation(modules), new Changes(modules)];
  const values = await evaluation.list(children(call, "arguments"), call);
  for (const [source, value] of evaluation.sources) await changes.refuse(source, value);
  try {
    return precompiled(values[0], values[1], prefix);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    throw new BadSchema(error, evaluation.places.along(values[0], error.path) ?? call);
  }
}

/** TypeScript drops an import that is no longer used, and with it whatever the module does when it loads. */
function keepImports({ program }: Module, dropped: readonly NodePath[], output: MagicString): void {
  const statements = Object.values(program.scope.bindings)
    .filter(({ kind, referencePaths }) => kind === "module" && referencePaths.some((use) => isInside(use, dropped)))
    .map(({ path }) => path.parentPath as NodePath);
  for (const statement of new Set(statements)) {
    const source = sourceOf(statement) as string;
    if (isSahc(statement) || source.endsWith(".json")) continue;
    output.appendLeft(rangeOf(statement)[1], `;import ${JSON.stringify(source)};`);
  }
}

const isInside = (path: NodePath, calls: readonly NodePath[]): boolean =>
  path.findParent(({ node }) => calls.some((call) => call.node === node)) !== null;

async function rewrite(module: Module, modules: Modules): Promise<Outcome> {
  const [warnings, errors, dropped]: [Notice[], Notice[], NodePath[]] = [[], [], []];
  const output = new MagicString(module.text);
  let [stem, preamble] = ["sahc$", ""];
  while (module.text.includes(stem)) stem += "$";
  for (const [index, callee] of (await mentions(module, modules)).entries()) {
    if (isInside(callee, dropped)) continue;
    const [call, name] = [callee.parentPath as NodePath, `${stem}${index}`];
    try {
      if (callee.key !== "callee" || !isCall(call)) throw new Unknown("it is used as a value, not called", callee);
      const { imports, factory, needsSchema } = await generate(call, modules, `${name}_`);
      preamble += `${imports}\nconst ${name} = ${needsSchema ? factory : `/* @__PURE__ */ (${factory})()`};\n`;
      output.overwrite(...rangeOf(needsSchema ? child(call, "callee") : call), name);
      if (!needsSchema) dropped.push(call);
    } catch (error) {
      if (error instanceof BadSchema) errors.push(noticeAt(error.place, error.message));
      else if (error instanceof Unknown) {
        const cause = placeOf(noticeAt(error.place, ""));
        warnings.push(noticeAt(callee, `genValidator is not precompiled: ${error.message} (${cause}).`));
      } else throw error;
    }
  }
  if (!preamble) return { warnings, errors };
  keepImports(module, dropped, output);
  // After a shebang, directives such as "use client", and the comments that configure JSX.
  output.appendLeft(rangeOf(child(module.program, "body.0"))[0], `;${preamble}`);
  const map = output.generateMap({ source: module.file, includeContent: true, hires: "boundary" });
  return { changed: { code: output.toString(), map }, warnings, errors };
}

function textOnDisk(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

/** Makes the function that replaces the calls of `genValidator` in a module by generated code. */
export function precompiler(): (text: string, file: string, host: Host) => Promise<Outcome> {
  const parsed = new Map<string, Module>();
  async function attempt(text: string, file: string, host: Host): Promise<Outcome> {
    let module: Module;
    try {
      module = parseModule(file, text);
    } catch (error) {
      const { message, loc: { line = 1, column = 0 } = {} } = error as Error & { loc?: Partial<Notice> };
      const warning = { file, line, column: column + 1, text: `This module is not precompiled: ${message}` };
      return { warnings: [warning], errors: [] };
    }
    return rewrite(module, new Modules(module, host, parsed));
  }
  return async (text, file, host) => {
    const outcome = await attempt(text, file, host);
    const { warnings, errors } = outcome;
    const written = warnings.length + errors.length > 0 ? textOnDisk(file) : undefined;
    if (written === undefined || written === text) return outcome;
    // An earlier plugin has moved the lines. The same notices, found in the file itself, have the places that its author knows.
    const original = await attempt(written, file, host);
    const isSame = original.warnings.length === warnings.length && original.errors.length === errors.length;
    return isSame ? { ...outcome, warnings: original.warnings, errors: original.errors } : outcome;
  };
}
