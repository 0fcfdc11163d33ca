import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { builtIns } from "../../api/built-ins.js";
import { isTypeName } from "../../compiler/normalize/index.js";
import { isPlainObject } from "../../model/code/index.js";
import { brief, SchemaError } from "../../model/errors/index.js";
import { isBuiltInType } from "../../vocabulary/data-types/index.js";
import type { Modules } from "../../vocabulary/definition/index.js";
import { InputError, type Path, type Position } from "../input/index.js";
import type { LoadedModule } from "./load-modules.js";

/** An export that is a schema, or may be one. */
interface Exported {
  readonly file: string;
  readonly name: string;
  readonly schema: unknown;
  /** It might as well be a constant, as `"admin"` or `["red", "green"]` is. */
  readonly isDoubtful: boolean;
}

/** What a named export looks like: a `schema` has clauses or a star, and a `word` may be a type or a constant. */
function shapeOf(value: unknown): "schema" | "word" | "other" {
  const [head, clauses]: unknown[] = Array.isArray(value) ? value : [value];
  if (typeof head !== "string") return "other";
  if (isPlainObject(clauses) || (head.endsWith("*") && isTypeName(head.slice(0, -1)))) return "schema";
  return isTypeName(head) ? "word" : "other";
}

/** Where a file declares a name, as far as a search can tell. */
function positionOf({ file, name }: Exported): Position | undefined {
  if (!isTypeName(name)) return undefined;
  const text = readFileSync(file, "utf8");
  const found = new RegExp(`(?<=\\b(?:const|let|var) |\\bexports\\.)${name}(?![\\w$])`).exec(text);
  const lines = found && text.slice(0, found.index).split("\n");
  return lines ? { line: lines.length, column: (lines.at(-1) as string).length + 1 } : undefined;
}

const faultIn = (exported: Exported, reason: string): InputError =>
  new InputError(exported.file, reason, positionOf(exported));

/** The functions in a schema, each with the keys that lead to it. */
function* functionsIn(
  value: unknown,
  path: Path,
  seen: Set<unknown>,
): Generator<[(...values: never) => unknown, Path]> {
  if (seen.has(value)) return;
  seen.add(value);
  if (typeof value === "function") yield [value as () => unknown, path];
  else if (Array.isArray(value) || isPlainObject(value))
    for (const [key, member] of Object.entries(value))
      yield* functionsIn(member, Array.isArray(value) ? path : [...path, key], seen);
}

/** The schemas that modules export. It remembers which export each is, to name it in a fault. */
export class ModuleSchemas {
  /** By the name under which the compiler knows each. */
  readonly #exported = new Map<string, Exported>();
  /** All the modules' exports, by absolute path, so that a bundle can take its functions from there. */
  readonly exports: Record<string, Modules[string]> = {};

  /** Takes in the exports of a module. */
  add({ file, exports: { default: main, ...named }, isCommonJs }: LoadedModule): void {
    this.exports[resolve(file)] = { ...named, ...(main !== undefined && { default: main }) };
    if (shapeOf(main) === "schema") {
      throw new InputError(file, "The default export is a schema, which needs a name. Write: export const user = …");
    }
    // Unless it was compiled from an ES module, the default export of CommonJS is just its named ones.
    const isList = isPlainObject(main) && !(isCommonJs && Object.keys(main).every((name) => name in named));
    const listed = new Map(isList ? Object.entries(main).filter(([, value]) => typeof value !== "function") : []);
    for (const [name, schema] of listed) this.#add(name, { file, name, schema, isDoubtful: false });
    for (const [name, schema] of Object.entries(named)) {
      const shape = shapeOf(schema);
      if (shape === "other" || listed.get(name) === schema || (shape === "word" && !isTypeName(name))) continue;
      // A variable called `email` must not change what "email" means. The underscore is in no exported identifier.
      const isTaken = isBuiltInType(name) || Object.hasOwn(builtIns.schemas, name);
      this.#add(isTaken ? `${name}_` : name, { file, name, schema, isDoubtful: shape === "word" });
    }
  }

  #add(key: string, exported: Exported): void {
    const [earlier, name] = [this.#exported.get(key), brief(exported.name)];
    if (isBuiltInType(key)) throw faultIn(exported, `${name} is a built-in type. Choose another name`);
    if (!isTypeName(key)) throw faultIn(exported, `${name} is not a name such as "user" or "shop::order_line"`);
    if (!earlier || (earlier.isDoubtful && !exported.isDoubtful)) this.#exported.set(key, exported);
    else if (earlier.schema !== exported.schema && !exported.isDoubtful)
      throw faultIn(exported, `${name} is already defined in ${earlier.file}`);
  }

  /** Adds the schemas to those of other sources. */
  addTo(all: Map<string, unknown>): void {
    for (const [key, exported] of this.#exported) {
      if (!all.has(key)) all.set(key, exported.schema);
      else if (exported.isDoubtful) this.#exported.delete(key);
      else throw faultIn(exported, `${brief(exported.name)} is already defined outside this module`);
    }
  }

  /** Takes out of `all` each doubtful export that `compile` refuses. Gives a warning for those not named in capitals. */
  dropConstants(all: Map<string, unknown>, compile: (name: string) => void): string[] {
    const warnings: string[] = [];
    for (const [key, exported] of this.#exported) {
      if (!exported.isDoubtful) continue;
      try {
        compile(key);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        all.delete(key);
        if (!/[a-z]/.test(exported.name)) continue;
        const cause = error.message.replace(/^At schema "\w+": /, "");
        const reason = `The export ${brief(exported.name)} is left out, as it is no schema: ${cause} If it is a constant, name it in capitals.`;
        warnings.push(faultIn(exported, reason).message);
      }
    }
    return warnings;
  }

  /** Refuses a function in a schema that the code calls (`used`) and that no module exports. */
  refuseHidden(used: readonly unknown[], others: readonly Modules[]): void {
    const hidden = new Set(used);
    for (const exports of [this.exports, ...others].flatMap((modules) => Object.values(modules)))
      for (const value of Object.values(exports)) hidden.delete(value);
    const seen = new Set<unknown>();
    for (const exported of this.#exported.values())
      for (const [run, path] of functionsIn(exported.schema, [], seen)) {
        if (!hidden.has(run)) continue;
        const name = run.name === "" || run.name === path.at(-1) ? undefined : run.name;
        throw faultIn(
          exported,
          `At ${path.join(".")} in export ${brief(exported.name)}: ${name ? `The function ${name}` : "This function"} is not exported, so it cannot be bundled. ` +
            (name
              ? `Add: export { ${name} };`
              : "Give it a name, as in export const isEven = …, and use that in the schema."),
        );
      }
  }

  /** A fault of one of the schemas as an `InputError` that names its export. Any other error stays as it is. */
  placed(error: unknown): unknown {
    const exported = error instanceof SchemaError && this.#exported.get(error.schemaName ?? "");
    if (!exported) return error;
    return faultIn(
      exported,
      error.message.replace(`schema ${brief(error.schemaName)}`, `export ${brief(exported.name)}`),
    );
  }
}
