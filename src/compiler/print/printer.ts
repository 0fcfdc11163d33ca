import { GENERATOR, type Generator, generate, type State } from "astring";
import type { Expression, Identifier, Node, Statement } from "estree";
import type { Name } from "../../model/code/code.js";
import { Names } from "./names.js";
import { typeScriptGenerator } from "./typescript.js";

/** How code is laid out as text. */
export interface PrintOptions {
  /** Starts every name that the code declares. */
  readonly prefix: string;
  readonly target?: "js" | "ts";
  /** One level of indentation. */
  readonly indent?: string;
  /** Names that belong to the code around this code. */
  readonly taken?: Iterable<string>;
  /** Marks constants as pure, so that a bundler can drop them along with the validators that use them. */
  readonly marksPure?: boolean;
}

/** A value that the printed code expects under `name`. */
export interface External {
  readonly name: string;
  readonly value: unknown;
}

// astring passes only its state to a node's writer, and the state's generator leads back to the printer.
type OwnGenerator = Generator & { nameOf(name: Name): string };

const javaScriptGenerator = {
  ...GENERATOR,
  Identifier(this: OwnGenerator, node: Name, state: State): void {
    state.write(this.nameOf(node));
  },
  ArrowFunctionExpression(this: Generator, node: Extract<Node, { type: "ArrowFunctionExpression" }>, state: State) {
    // astring writes a lone parameter's `name` directly; hidden in another node type, it gets its real name.
    const params = node.params.map((parameter) => ({ type: "Parameter", parameter }));
    GENERATOR.ArrowFunctionExpression.call(this, { ...node, params } as never, state);
  },
  Parameter(this: Generator, { parameter }: { parameter: Identifier }, state: State): void {
    this[parameter.type](parameter, state);
  },
  FunctionDeclaration(this: OwnGenerator, node: Extract<Node, { type: "FunctionDeclaration" }>, state: State) {
    const id = { type: "Identifier", name: this.nameOf(node.id as Name) } as const;
    GENERATOR.FunctionDeclaration.call(this, { ...node, id }, state);
  },
} as unknown as Generator;

const generators = { js: javaScriptGenerator, ts: typeScriptGenerator(javaScriptGenerator) };

/** The comment by which a bundler knows that it may drop a call whose result nothing uses. */
export const pureMark = "/* @__PURE__ */";

/** Whether a bundler can see for itself that evaluating `node` has no effect. */
function isInert(node: Node | null): boolean {
  if (node?.type === "ArrayExpression") return node.elements.every(isInert);
  return node === null || node.type === "Literal" || node.type === "Identifier" || node.type.includes("Function");
}

function markedPure(value: Expression, text: string): string {
  if (isInert(value)) return text;
  const isCall = value.type === "CallExpression" || value.type === "NewExpression";
  if (isCall && value.callee.type === "Identifier" && value.arguments.every(isInert)) return `${pureMark} ${text}`;
  // A mark covers one call, not those in its arguments. esbuild would unwrap an arrow function, and lose the mark.
  return `${pureMark} (function () { return ${text}; })()`;
}

/** Prints the parts of one program, and gathers the constants and outside values that they use. */
export class Printer {
  /** Outside values, in order of first use. */
  readonly externals: External[] = [];
  /** Declarations of hoisted constants, each after those that it uses. */
  readonly constants: string[] = [];
  readonly #names: Names;
  readonly #chosen = new Map<unknown, string>();
  readonly #constantNames = new Map<string, string>();
  readonly #options: { generator: OwnGenerator; indent: string };
  readonly #annotation: string;
  readonly #marksPure: boolean;

  constructor({ prefix, target = "js", indent = "  ", taken = [], marksPure = false }: PrintOptions) {
    this.#names = new Names(prefix, taken);
    const generator: OwnGenerator = Object.create(generators[target]);
    generator.nameOf = (name) => this.nameOf(name);
    this.#options = { generator, indent };
    this.#marksPure = marksPure;
    this.#annotation = target === "ts" ? ": any" : "";
  }

  /** The text of a statement or an expression. */
  print(node: Statement | Expression): string {
    return generate(node, this.#options);
  }

  /** The name under which `name` is printed. */
  nameOf(name: Name): string {
    if (name.declared === undefined && name.hoisted === undefined && name.external === undefined) return name.name;
    const key = name.external ?? name;
    let chosen = this.#chosen.get(key);
    if (chosen === undefined) {
      chosen = name.hoisted ? this.#declareConstant(name.name, name.hoisted) : this.#names.fresh(name.name);
      if (name.external !== undefined) this.externals.push({ name: chosen, value: name.external });
      this.#chosen.set(key, chosen);
    }
    return chosen;
  }

  #declareConstant(hint: string, value: Expression): string {
    const text = this.print(value);
    let name = this.#constantNames.get(text);
    if (name === undefined) {
      name = this.#names.fresh(hint);
      this.#constantNames.set(text, name);
      this.constants.push(`const ${name}${this.#annotation} = ${this.#marksPure ? markedPure(value, text) : text};`);
    }
    return name;
  }
}
