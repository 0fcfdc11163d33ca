import type { Binding, NodePath } from "@babel/traverse";
import * as derive from "../../../api/derive/index.js";
import { SchemaError } from "../../../model/errors/index.js";
import type { Modules, Origin } from "./modules.js";
import { ifKnown, originOf } from "./names.js";
import { binary, globalCalls, globals, unary } from "./operators.js";
import { BadSchema, Places } from "./places.js";
import { child, children, globalName, isContainer, nameOf, Unknown, unwrapped, writtenKey } from "./syntax.js";

/** The values of the parameters of the function that is being read. */
type Parameters = ReadonlyMap<Binding, unknown>;

const none: Parameters = new Map();
const maxSteps = 200_000;
const maxDepth = 100;

/** Takes the place of one of the application's functions. The compiler looks at it, and never calls it. */
function standIn(name: string, isAsync: boolean): unknown {
  const refuse = (): never => {
    throw new Error("A function of the application cannot run during the build.");
  };
  return Object.defineProperty(isAsync ? async () => refuse() : () => refuse(), "name", { value: name });
}

/** The name that JavaScript gives a function. */
function functionName(path: NodePath, key: string | undefined): string {
  const id = Object(path.node).id?.name;
  const holder = path.findParent((parent) => unwrapped(parent) === parent);
  if (holder?.node.type === "VariableDeclarator") return id ?? nameOf(holder.node.id);
  return id ?? (holder?.type === "ExportDefaultDeclaration" ? "default" : (key ?? ""));
}

/** The expression that a function returns, if it does nothing else. */
function resultOf(path: NodePath): NodePath | undefined {
  const { node } = path;
  if (!("params" in node) || Object(node).async || Object(node).generator) return undefined;
  const body = child(path, "body");
  if (body.type !== "BlockStatement") return body;
  const [first] = children(body, "body");
  return first?.node.type === "ReturnStatement" && first.node.argument ? child(first, "argument") : undefined;
}

/** Works out the values of one call's arguments from their syntax. Throws `Unknown` where it cannot. */
export class Evaluation {
  readonly places = new Places();
  /** The variables and default exports that were read, with their values. */
  readonly sources = new Map<Binding | NodePath, unknown>();
  readonly #modules: Modules;
  readonly #open = new Set<Binding | NodePath>();
  #steps = 0;
  #depth = 0;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** The value of an expression. `key` is that of the property which it is the value of. */
  async value(given: NodePath, parameters: Parameters = none, key?: string): Promise<unknown> {
    const path = unwrapped(given);
    const { node } = path;
    if (++this.#steps > maxSteps) throw new Unknown(`it takes over ${maxSteps} steps to work out`, path);
    if (globals.has(globalName(path))) return globals.get(globalName(path));
    const part = (name: string): Promise<unknown> => this.value(child(path, name), parameters);
    const plain = (name: string): Promise<number> => this.#primitive(child(path, name), parameters);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return null;
      case "BigIntLiteral":
        return BigInt(node.value);
      case "RegExpLiteral":
        return attempt(path, () => new RegExp(node.pattern, node.flags));
      case "TemplateLiteral": {
        let text = "";
        for (const [index, { value }] of node.quasis.entries()) {
          text += `${value.cooked}${index < node.expressions.length ? await plain(`expressions.${index}`) : ""}`;
        }
        return text;
      }
      case "UnaryExpression":
      case "BinaryExpression": {
        const isUnary = node.type === "UnaryExpression";
        const operate = (isUnary ? unary : binary)[node.operator];
        if (!operate) break;
        const [left, right] = isUnary ? [await plain("argument"), 0] : [await plain("left"), await plain("right")];
        return attempt(path, () => operate(left, right));
      }
      case "ConditionalExpression":
        return part((await part("test")) ? "consequent" : "alternate");
      case "ArrayExpression":
        return this.list(children(path, "elements"), path, parameters);
      case "ObjectExpression":
        return this.#hash(path, parameters);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
        return standIn(functionName(path, key), Boolean(node.async));
      case "TSEnumDeclaration":
        return this.#enumeration(path);
      case "Identifier":
      case "MemberExpression":
      case "OptionalMemberExpression": {
        const origin = await originOf(path, this.#modules);
        if (origin) return this.#named(origin, path, parameters);
        if (node.type === "Identifier") throw new Unknown(`"${node.name}" is known only at run time`, path);
        return member(await part("object"), writtenKey(path) ?? String(await plain("property")), path);
      }
      case "CallExpression":
        return this.#call(path, parameters);
    }
    throw new Unknown("this expression is known only at run time", path);
  }

  /** The values of a list of elements or arguments, with spreads. */
  async list(elements: readonly NodePath[], place: NodePath, parameters: Parameters = none): Promise<unknown[]> {
    const list: unknown[] = [];
    for (const element of elements) {
      if (!element.node) throw new Unknown("this array has a hole", place);
      const isSpread = element.type === "SpreadElement";
      const value = await this.value(isSpread ? child(element, "argument") : element, parameters);
      const items = isSpread ? value : [value];
      if (!Array.isArray(items)) throw new Unknown("this spreads something other than an array", element);
      this.#steps += items.length;
      for (const [index, item] of items.entries()) {
        this.places.add(list, list.length, item, this.places.of(items, index) ?? element);
      }
    }
    return list;
  }

  async #primitive(path: NodePath, parameters: Parameters): Promise<number> {
    const value = await this.value(path, parameters);
    if (Object(value) === value) throw new Unknown("this converts an object", path);
    return value as number;
  }

  async #hash(path: NodePath, parameters: Parameters): Promise<object> {
    const hash = {};
    for (const property of children(path, "properties")) {
      if (property.type === "SpreadElement") {
        const spread = Object(await this.value(child(property, "argument"), parameters));
        for (const key of Object.keys(spread)) this.places.add(hash, key, spread[key], this.places.of(spread, key));
        continue;
      }
      const { kind = "method", computed } = Object(property.node);
      const key = writtenKey(property) ?? String(await this.#primitive(child(property, "key"), parameters));
      if (kind !== "method") throw new Unknown("this is a getter or a setter", property);
      if (key === "__proto__" && !computed) throw new Unknown("this may set a prototype", property);
      const value = property.type === "ObjectMethod" ? property : child(property, "value");
      this.places.add(hash, key, await this.value(value, parameters, key), property);
    }
    return hash;
  }

  async #enumeration(path: NodePath): Promise<object> {
    const members = {};
    let next = 0;
    for (const one of children(path, "members")) {
      const [name, initializer] = [nameOf(child(one, "id").node), child(one, "initializer")];
      // A name here may be that of another member, which the scopes do not know of.
      if (initializer.node && !/Literal$|^Unary/.test(initializer.type)) throw new Unknown("this is computed", one);
      const value: number = initializer.node ? await this.#primitive(initializer, none) : next;
      this.places.add(members, name, value, one);
      if (typeof value === "number") this.places.add(members, value, name, one);
      next = value + 1;
    }
    return members;
  }

  async #named(origin: Origin, place: NodePath, parameters: Parameters): Promise<unknown> {
    if (origin.kind === "sahc" || origin.kind === "namespace") throw new Unknown("this is not plain data", place);
    const source = origin.kind === "binding" ? origin.binding : origin.path;
    if (parameters.has(source as Binding)) return parameters.get(source as Binding);
    if (this.sources.has(source)) return this.sources.get(source);
    if (this.#open.has(source)) throw new Unknown("this is defined by itself", place);
    this.#open.add(source);
    try {
      const value = await (origin.kind === "binding" ? this.#variable(origin.binding, place) : this.value(origin.path));
      this.sources.set(source, value);
      return value;
    } finally {
      this.#open.delete(source);
    }
  }

  async #variable(binding: Binding, place: NodePath): Promise<unknown> {
    const { path, identifier } = binding;
    if (binding.kind === "param") throw new Unknown(`"${identifier.name}" is a parameter`, place);
    if (!isConstant(binding)) throw new Unknown(`"${identifier.name}" is not declared with const`, path);
    if (path.type !== "VariableDeclarator") return this.value(path);
    if (!child(path, "init").node) throw new Unknown(`"${identifier.name}" is known only at run time`, path);
    const target = path.getBindingIdentifierPaths()[identifier.name] as NodePath;
    return this.#destructured(target, await this.value(child(path, "init")));
  }

  /** The part of a declarator's value that goes to a name or a pattern in it. */
  #destructured(target: NodePath, whole: unknown): unknown {
    const parent = target.parentPath as NodePath;
    if (parent.type === "VariableDeclarator") return whole;
    if (parent.type === "ArrayPattern") return member(this.#destructured(parent, whole), String(target.key), target);
    const key = parent.type === "ObjectProperty" ? writtenKey(parent) : undefined;
    if (key === undefined) throw new Unknown("this pattern has a rest, a default or a computed key", target);
    return member(this.#destructured(parent.parentPath as NodePath, whole), key, target);
  }

  async #call(path: NodePath, parameters: Parameters): Promise<unknown> {
    const [callee, given] = [child(path, "callee"), children(path, "arguments")];
    const builtIn = globalCalls.get(globalName(callee));
    if (builtIn) {
      const [value] = await this.list(given, path, parameters);
      return attempt(path, () => builtIn(value as object));
    }
    const origin = await originOf(callee, this.#modules);
    if (origin?.kind === "sahc" && Object.hasOwn(derive, origin.name))
      return this.#derived(origin.name, path, parameters);
    const declared = origin?.kind === "binding" && isConstant(origin.binding) ? origin.binding.path : undefined;
    const isVariable = declared?.node.type === "VariableDeclarator" && declared.node.id.type === "Identifier";
    const maker = isVariable && Object(declared.node).init ? unwrapped(child(declared, "init")) : declared;
    const result = maker && resultOf(maker);
    if (!result) throw new Unknown("the result of this call is known only at run time", path);
    const [values, inner] = [await this.list(given, path, parameters), new Map<Binding, unknown>()];
    for (const [index, parameter] of children(maker, "params").entries()) {
      const hasDefault = parameter.type === "AssignmentPattern";
      const { node } = hasDefault ? child(parameter, "left") : parameter;
      const binding = node.type === "Identifier" ? maker.scope.getOwnBinding(node.name) : undefined;
      if (!binding?.constant) throw new Unknown("this parameter is not a plain name", parameter);
      const isMissing = hasDefault && values[index] === undefined;
      inner.set(binding, isMissing ? await this.value(child(parameter, "right"), inner) : values[index]);
    }
    if (++this.#depth > maxDepth) throw new Unknown("these calls go too deep", path);
    return this.value(result, inner).finally(() => this.#depth--);
  }

  async #derived(name: string, path: NodePath, parameters: Parameters): Promise<unknown> {
    const given = children(path, "arguments");
    const [first, second, ...rest] = given;
    const takesFunction = (name === "refine" || name === "transform") && first && second;
    let values: unknown[];
    if (takesFunction && !given.some(({ type }) => type === "SpreadElement")) {
      // Anything but a function makes the call throw when the application runs, as it would without the plugin.
      const known = await ifKnown(this.list([second], path, parameters));
      const others = await this.list(rest, path, parameters);
      values = [await this.value(first, parameters), ...(known ?? [standIn("", false)]), ...others];
    } else values = await this.list(given, path, parameters);
    try {
      return Reflect.apply(Reflect.get(derive, name), undefined, values);
    } catch (error) {
      throw error instanceof SchemaError ? new BadSchema(error, path) : error;
    }
  }
}

const isConstant = ({ kind, constant, path }: Binding): boolean =>
  constant && (kind === "const" || /^(?:Function|TSEnum)Declaration$/.test(path.type));

function attempt(place: NodePath, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    throw new Unknown(`this throws: ${(error as Error).message}`, place);
  }
}

function member(owner: unknown, key: string, place: NodePath): unknown {
  const isData = isContainer(owner) || typeof owner === "string" || (owner instanceof RegExp && key === "source");
  const value: unknown = isData ? Object(owner)[key] : undefined;
  const isInherited = typeof value === "function" && !Object.hasOwn(Object(owner), key);
  if (!isData || isInherited || key === "__proto__") throw new Unknown(`"${key}" is known only at run time`, place);
  return value;
}
