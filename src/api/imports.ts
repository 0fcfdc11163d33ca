import { system } from "#system";
import type { External } from "../compiler/print/index.js";
import type { Registry } from "../compiler/registry/index.js";
import { quote } from "../model/code/index.js";
import { SchemaError } from "../model/errors/index.js";
import * as runtime from "../runtime/index.js";
import type { Modules } from "../vocabulary/definition/index.js";

/** The module that holds the helpers of generated code. */
export const runtimeModule = "sahc/runtime";

/** Where an outside value of generated code comes from. */
export interface Import {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
}

function unimportable(value: unknown): SchemaError {
  const name = typeof value === "function" && /^(?!run$|check$)[\w$]+$/.test(value.name) ? value.name : undefined;
  const subject =
    typeof value !== "function" ? "an object or symbol" : name ? `the function ${name}` : "a plain function";
  return new SchemaError(
    `The schema uses ${subject}, which cannot be written as source code. Write it as an expression or a js template, or export ` +
      `the value from a module and say where: modules: { "./rules.js": { ${name ?? "myRule"} } }, in the rule or in createSah.`,
  );
}

/** Finds the export behind each outside value. One that no module is known to export is a `SchemaError`. */
export function importsOf(externals: readonly External[], registry: Registry): Import[] {
  const sources = new Map<unknown, Omit<Import, "local">>();
  const all: Modules[] = [...registry.extensions.modules, { [runtimeModule]: { ...runtime, ...system.helpers } }];
  for (const [from, exports] of all.flatMap((modules) => Object.entries(modules))) {
    for (const [exported, value] of Object.entries(exports)) sources.set(value, { from, exported });
  }
  return externals.map(({ name, value }) => {
    const source = sources.get(value);
    if (!source) throw unimportable(value);
    return { ...source, local: name };
  });
}

/** One import statement for each module, in a stable order. */
export function importStatements(imports: readonly Import[]): string[] {
  const specifier = ({ exported, local }: Import): string =>
    `${/^[A-Za-z_$][\w$]*$/.test(exported) ? exported : quote(exported)} as ${local}`;
  return [...new Set(imports.map(({ from }) => from))].sort().map((module) => {
    const names = imports.filter(({ from }) => from === module).map(specifier);
    return `import { ${names.sort().join(", ")} } from ${quote(module)};`;
  });
}
