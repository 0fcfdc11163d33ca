import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { type ParserPlugin, parse } from "@babel/parser";
import babel, { type Binding, type NodePath } from "@babel/traverse";
import { child, children, nameOf, Unknown } from "./syntax.js";

/** What a bundler does for the plugin. */
export interface Host {
  /** The file that an import means, if it is part of the build. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** Makes a change to this file transform the module again. */
  watch(file: string): void;
}

/** A parsed file. */
export interface Module {
  readonly file: string;
  readonly text: string;
  readonly program: NodePath;
}

/** What a name stands for, once imports and re-exports are followed. */
export type Origin =
  | { readonly kind: "sahc"; readonly name: string }
  | { readonly kind: "namespace"; readonly module: Module }
  | { readonly kind: "binding"; readonly binding: Binding }
  | { readonly kind: "expression"; readonly path: NodePath };

/** The files that can hold calls. */
export const scriptFile = /\.[cm]?[jt]sx?$/;

const jsonFile = /(?<!\.sah)\.json$/i;

// Node gives a CommonJS module's exports as the default, and some loaders unwrap them.
const traverse = ((babel as { default?: unknown }).default ?? babel) as typeof import("@babel/traverse").default;

function syntaxOf(file: string): ParserPlugin[] {
  const common: ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert"];
  if (/\.[cm]?ts$/.test(file)) return [...common, "typescript"];
  return file.endsWith(".tsx") ? [...common, "typescript", "jsx"] : [...common, "jsx"];
}

/** Parses a script, or JSON as a module whose default export it is. Throws on bad syntax. */
export function parseModule(file: string, text: string): Module {
  // The added line keeps the lines and columns of the JSON as they are in its file.
  const isJson = jsonFile.test(file);
  const tree = parse(isJson ? `export default\n${text}` : text, {
    sourceType: "module",
    sourceFilename: file,
    startLine: isJson ? 0 : 1,
    errorRecovery: true,
    plugins: syntaxOf(file),
  });
  let program: NodePath | undefined;
  traverse(tree, {
    Program(path) {
      program = path;
      path.stop();
    },
  });
  if (/\b(?:enum|namespace)\s/.test(text)) bindTypeScriptValues(program as NodePath);
  return { file, text, program: program as NodePath };
}

/** Babel's scopes leave out enums and namespaces, which are variables too. */
function bindTypeScriptValues(program: NodePath): void {
  const added = new Set<Binding | undefined>();
  program.traverse({
    Declaration(path) {
      const id = /^TS(?:Enum|Module)Declaration$/.test(path.type) ? child(path, "id") : undefined;
      if (id?.node.type !== "Identifier" || Object(path.node).declare) return;
      const { scope } = path.parentPath;
      const earlier = scope.getOwnBinding(id.node.name);
      // Declarations of one name merge, so none of them is the whole value.
      if (earlier) return void (path.type === "TSEnumDeclaration" && earlier.reassign(path));
      scope.registerBinding("unknown", id, path);
      const binding = scope.getOwnBinding(id.node.name);
      if (path.parent.type === "ExportNamedDeclaration") binding?.reference(path.parentPath);
      added.add(binding);
    },
  });
  program.traverse({
    ReferencedIdentifier(path) {
      const binding = path.scope.getBinding(path.node.name);
      if (added.has(binding)) binding?.reference(path);
    },
  });
}

/** The file that a node is in. */
export const fileOf = ({ node }: NodePath): string => node.loc?.filename ?? "";

/** The specifier of an import or a re-export. */
export const sourceOf = (statement: NodePath): string | undefined => Object(statement.node).source?.value;

const isForTypes = ({ node }: NodePath): boolean => [Object(node).importKind, Object(node).exportKind].includes("type");

/** The modules that one module leads to. They are read from their files, and never run. */
export class Modules {
  readonly #host: Host;
  readonly #parsed: Map<string, Module>;
  readonly #resolved = new Map<string, Promise<string | undefined>>();
  /** The modules that have been read, by file. */
  readonly read = new Map<string, Module>();

  /** `parsed` outlives a build, so that a file is parsed again only once it has changed. */
  constructor(first: Module, host: Host, parsed: Map<string, Module>) {
    this.#host = host;
    this.#parsed = parsed;
    this.read.set(first.file, first);
  }

  /** The file that a statement imports from, if it is a script or JSON. */
  async fileFor(statement: NodePath): Promise<string | undefined> {
    const [specifier, importer] = [sourceOf(statement), fileOf(statement)];
    if (specifier === undefined || isForTypes(statement)) return undefined;
    const key = `${importer}\0${specifier}`;
    if (!this.#resolved.has(key)) this.#resolved.set(key, this.#host.resolve(specifier, importer));
    const file = await this.#resolved.get(key)?.catch(() => undefined);
    return file && isAbsolute(file) && (scriptFile.test(file) || jsonFile.test(file)) ? file : undefined;
  }

  /** The module that a statement imports from. */
  async imported(statement: NodePath): Promise<Module> {
    const file = await this.fileFor(statement);
    const name = JSON.stringify(sourceOf(statement));
    if (!file) throw new Unknown(`${name} is no script or JSON file of this build`, statement);
    const known = this.read.get(file);
    if (known) return known;
    try {
      this.#host.watch(file);
      const [text, earlier] = [readFileSync(file, "utf8"), this.#parsed.get(file)];
      const module = earlier?.text === text ? earlier : parseModule(file, text);
      this.#parsed.set(file, module);
      this.read.set(file, module);
      return module;
    } catch (error) {
      throw new Unknown(`${name} cannot be read: ${(error as Error).message}`, statement);
    }
  }

  /** What a variable stands for. */
  async origin(binding: Binding, trail: readonly string[] = []): Promise<Origin> {
    const { path } = binding;
    if (binding.kind !== "module") return { kind: "binding", binding };
    const name = path.node.type === "ImportSpecifier" ? nameOf(path.node.imported) : "default";
    const isWhole = path.type === "ImportNamespaceSpecifier";
    const origin = await this.#from(path.parentPath as NodePath, isWhole ? undefined : name, trail);
    if (!origin) throw new Unknown(`no export "${name}" was found`, path);
    return origin;
  }

  /** What a module exports under a name. `trail` holds the steps so far, as re-exports may run in a circle. */
  async exported(module: Module, name: string, before: readonly string[] = []): Promise<Origin | undefined> {
    const step = `${module.file}\0${name}`;
    if (before.includes(step)) return undefined;
    const trail = [...before, step];
    const local = (variable: string): Promise<Origin> | undefined => {
      const binding = module.program.scope.getBinding(variable);
      return binding && this.origin(binding, trail);
    };
    const statements = children(module.program, "body").filter((statement) => !isForTypes(statement));
    for (const statement of statements) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        return { kind: "expression", path: child(statement, "declaration") };
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      const declaration = child(statement, "declaration");
      if (declaration.node && declares(declaration, name)) return local(name);
      for (const specifier of children(statement, "specifiers")) {
        if (isForTypes(specifier) || nameOf(child(specifier, "exported").node) !== name) continue;
        const inner = specifier.node.type === "ExportSpecifier" ? nameOf(specifier.node.local) : undefined;
        return sourceOf(statement) === undefined ? local(inner as string) : this.#from(statement, inner, trail);
      }
    }
    const stars = statements.filter(({ type }) => type === "ExportAllDeclaration" && name !== "default");
    // Any name would seem to come from sahc, so it is asked last.
    for (const star of stars.sort((one, other) => Number(isSahc(one)) - Number(isSahc(other)))) {
      const found = await this.#from(star, name, trail);
      if (found) return found;
    }
    return undefined;
  }

  async #from(statement: NodePath, name: string | undefined, trail: readonly string[]): Promise<Origin | undefined> {
    if (isSahc(statement)) return { kind: "sahc", name: name ?? "*" };
    const module = await this.imported(statement);
    return name === undefined ? { kind: "namespace", module } : this.exported(module, name, trail);
  }
}

/** Whether a statement imports from this package. */
export const isSahc = (statement: NodePath): boolean => sourceOf(statement) === "sahc";

const declares = (declaration: NodePath, name: string): boolean =>
  Object(declaration.node).id?.name === name || Object.hasOwn(declaration.getOuterBindingIdentifiers(), name);
