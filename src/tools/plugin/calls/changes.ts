import type { Binding, NodePath } from "@babel/traverse";
import * as derive from "../../../api/derive/index.js";
import { isSahc, type Module, type Modules, type Origin } from "./modules.js";
import { ifKnown, originOf, sahcName } from "./names.js";
import { child, children, globalName, isCall, isContainer, isMember, Unknown, wrapped, writtenKey } from "./syntax.js";

/** A container whose members are not known: any of them may be part of the schema. */
const opaque: Record<string, unknown> = {};

const isFlat = (value: object): boolean => value !== opaque && !Object.values(value).some(isContainer);

/** What a copy of a container, or a member of it, still shares with the schema. */
const insideOf = (value: object): unknown => (isFlat(value) ? undefined : opaque);

const onlyReads =
  /^(?:\w*Binary|Unary)Expression$|^(?:Expression|If|ForIn|Switch)Statement$|^Export|^TS(?:TypeQuery|Qualified|TypeRef|Enum)/;
const readingCalls = /^(?:Object\.(?:keys|hasOwn)|JSON\.stringify|Array\.isArray|structuredClone|String|console\.\w+)$/;
const copyingCalls = /^(?:Object\.(?:values|entries)|Array\.from|Set|Map)$/;
const readingMethods = /^(?:includes|indexOf|lastIndexOf|join|keys|toString|hasOwnProperty)$/;
const copyingMethods = /^(?:at|slice|concat|flat|values|entries|toReversed|with)$/;
const visitingMethods = /^(?:map|flatMap|filter|forEach|some|every|find(?:Last)?(?:Index)?|toSorted)$/;
const readingExports = /^(?:genValidator|genParamsValidator|compile|toJsonSchema|(?:describe|lint)Schema)$/;

function isAssigned(path: NodePath): boolean {
  const { key, parent, parentPath } = path;
  if (key === "left") return /^(?:Assignment|For)/.test(parent.type);
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (key === "value") return parentPath?.parent.type === "ObjectPattern";
  return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

type Source = Binding | NodePath;

const sourceIn = (origin: Origin | undefined): Source | undefined =>
  origin?.kind === "binding" ? origin.binding : origin?.kind === "expression" ? origin.path : undefined;

/** Follows each use of the variables that a schema is made of, and throws `Unknown` at one that may change it. */
export class Changes {
  readonly #modules: Modules;
  readonly #seen = new Map<Source, Set<unknown>>();
  #importers: Promise<Map<Source, NodePath[]>> | undefined;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** Checks the uses of a variable or a default export that holds `value`. */
  async refuse(source: Source, value: unknown): Promise<void> {
    const seen = this.#seen.get(source) ?? new Set();
    if (!isContainer(value) || seen.has(opaque) || seen.has(value)) return;
    // Variables that hold each other would otherwise be wrapped for ever.
    const held = seen.size < 8 ? value : opaque;
    this.#seen.set(source, seen.add(held));
    const uses = "referencePaths" in source ? source.referencePaths : [];
    for (const use of uses) if (use.isExpression() || use.isJSXIdentifier()) await this.#use(use, held);
    if ("referencePaths" in source && !uses.some((use) => /^Export/.test(use.type) || /^Export/.test(use.parent.type)))
      return;
    this.#importers ??= this.#findImporters();
    for (const use of (await this.#importers).get(source) ?? []) await this.#use(use, held);
  }

  /** The uses of imports in the modules that have been read, and in those of the application that they import. */
  async #findImporters(): Promise<Map<Source, NodePath[]>> {
    const modules = new Set<Module>(this.#modules.read.values());
    for (const { program } of [...modules]) {
      for (const statement of children(program, "body")) {
        const module = (await this.#isOwn(statement)) && (await ifKnown(this.#modules.imported(statement)));
        if (module) modules.add(module);
      }
    }
    const importers = new Map<Source, NodePath[]>();
    for (const { program } of modules) {
      for (const binding of Object.values(program.scope.bindings)) {
        if (binding.kind !== "module" || !(await this.#isOwn(binding.path.parentPath as NodePath))) continue;
        for (const use of binding.referencePaths) await this.#noteImport(use, importers);
      }
    }
    return importers;
  }

  /** Whether a statement imports a module of the application, or one that a schema has come from. */
  async #isOwn(statement: NodePath): Promise<boolean> {
    const file = isSahc(statement) ? undefined : await this.#modules.fileFor(statement);
    return file !== undefined && (this.#modules.read.has(file) || !file.includes("node_modules"));
  }

  async #noteImport(use: NodePath, importers: Map<Source, NodePath[]>): Promise<void> {
    const note = (source: Source | undefined): unknown =>
      source && importers.set(source, [...(importers.get(source) ?? []), use]);
    const origin = await ifKnown(originOf(use, this.#modules));
    if (origin?.kind !== "namespace") return void note(sourceIn(origin));
    const parent = wrapped(use).parentPath as NodePath;
    if (isMember(parent) && writtenKey(parent) !== undefined) return this.#noteImport(parent, importers);
    // A namespace that is used whole gives access to all that is in it.
    for (const binding of Object.values(origin.module.program.scope.bindings)) note(binding);
    note(sourceIn(await ifKnown(this.#modules.exported(origin.module, "default"))));
  }

  async #use(given: NodePath, held: unknown): Promise<void> {
    if (!isContainer(held) || (Object.isFrozen(held) && isFlat(held))) return;
    const isNamespace = (await ifKnown(originOf(given, this.#modules)))?.kind === "namespace";
    const value = isNamespace ? opaque : held;
    const path = wrapped(given);
    const parent = path.parentPath as NodePath;
    if (parent.type === "ExportDefaultDeclaration") return this.refuse(path, value);
    if (onlyReads.test(parent.type) || path.key === "test" || path.key === "property" || path.key === "key") return;
    if (isMember(parent)) return this.#member(parent, value);
    if (path.listKey === "arguments") return this.#argument(parent, value);
    switch (parent.type) {
      case "ConditionalExpression":
      case "LogicalExpression":
        return this.#use(parent, value);
      case "ArrayExpression":
        return this.#use(parent, opaque);
      case "ObjectProperty": {
        const key = writtenKey(parent);
        return this.#use(parent.parentPath as NodePath, key === undefined ? opaque : { [key]: value });
      }
      case "SpreadElement":
        return parent.listKey === "arguments"
          ? this.#use(parent, insideOf(value))
          : this.#use(parent.parentPath as NodePath, insideOf(value));
      case "VariableDeclarator":
        return this.#declared(parent, child(parent, "id").type === "Identifier" ? value : insideOf(value));
      case "ForOfStatement":
        if (isFlat(value)) return;
        if (child(parent, "left").type === "VariableDeclaration") return this.#declared(child(parent, "left"), opaque);
        break;
      case "TemplateLiteral":
        if (parent.key !== "quasi") return;
    }
    throw new Unknown("a part of it is handed to code that may change it", path);
  }

  async #declared(declaration: NodePath, value: unknown): Promise<void> {
    for (const name of Object.keys(declaration.getBindingIdentifiers())) {
      await this.refuse(declaration.scope.getBinding(name) as Binding, value);
    }
  }

  async #member(member: NodePath, value: Record<string, unknown>): Promise<void> {
    const [path, key] = [wrapped(member), writtenKey(member)];
    const parent = path.parentPath as NodePath;
    if (isAssigned(path)) throw new Unknown("a part of it is changed", path);
    if (path.key !== "callee" || !isCall(parent)) {
      const isKnown = key !== undefined && (value !== opaque || key === "length");
      return this.#use(path, isKnown ? value[key] : insideOf(value));
    }
    if (readingMethods.test(key ?? "")) return;
    if (copyingMethods.test(key ?? "")) return this.#use(parent, insideOf(value));
    // The third parameter of a callback is the array itself.
    const takesArray = children(parent, "arguments").some(({ node }) => Object(node).params?.length > 2);
    if (visitingMethods.test(key ?? "") && isFlat(value) && !takesArray) return;
    throw new Unknown("this call may change a part of it", path);
  }

  async #argument(call: NodePath, value: object): Promise<void> {
    const callee = child(call, "callee");
    const [global = "", exported = ""] = [globalName(callee), await sahcName(callee, this.#modules)];
    if (readingCalls.test(global) || readingExports.test(exported)) return;
    if (global === "Object.freeze") return this.#use(call, value);
    if (copyingCalls.test(global)) return this.#use(call, insideOf(value));
    if (Object.hasOwn(derive, exported)) return this.#use(call, opaque);
    throw new Unknown("a part of it is passed to a function that may change it", call);
  }
}
