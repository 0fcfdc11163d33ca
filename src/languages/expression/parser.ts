import { quote } from "../../model/code/index.js";
import type { Source } from "./source.js";
import {
  type BinaryOperator,
  type BlockName,
  type Comparison,
  limits,
  precedence,
  type Syntax,
  type UnaryOperator,
} from "./syntax.js";
import { readNumeral, readQuoted, readVariable } from "./tokens.js";

const anyOperator = /<=>|\|\||\/\/|\^\^|&&|<<|>>|\*\*|[=!<>]=|[-+*/%.|^&<>]|(?:cmp|eq|ne|[lg][te]|x)(?![A-Za-z_])/y;
const threeWayRow = 4;
const comparisonRow = 5;

const words = new Map<string, unknown>([
  ["undef", null],
  ["true", true],
  ["false", false],
  ["inf", Number.POSITIVE_INFINITY],
  ["nan", Number.NaN],
]);

class Parser {
  readonly #source: Source;
  readonly #blockNames: readonly BlockName[];
  #nesting = 0;

  constructor(source: Source, blockNames: readonly BlockName[]) {
    this.#source = source;
    this.#blockNames = blockNames;
  }

  /** Operators of the given row of `precedence`, and all that bind tighter. */
  expression(row = 0): Syntax {
    const operators: readonly string[] | undefined = precedence[row];
    if (!operators) return this.#unary();
    const operand = (): Syntax => (row === 0 ? this.#choice() : this.expression(row + 1));
    let left = operand();
    const links: [Comparison, Syntax][] = [];
    for (let count = 0; ; count++) {
      const at = this.#source.next();
      const operator = this.#operator(operators);
      if (!operator) break;
      if (row === threeWayRow && count > 0) throw this.#source.fault(`${quote(operator)} cannot be chained`, at);
      if (row === comparisonRow) links.push([operator as Comparison, operand()]);
      else left = { type: "binary", operator: operator as BinaryOperator, left, right: operand(), at };
    }
    return links.length > 0 ? { type: "comparison", first: left, links, at: left.at } : left;
  }

  /** Reads the next operator if it is one of `wanted`. */
  #operator(wanted: readonly string[]): string | undefined {
    const at = this.#source.next();
    const operator = this.#source.match(anyOperator)?.[0];
    if (operator && wanted.includes(operator)) return operator;
    this.#source.position = at;
    return undefined;
  }

  /** Every recursion of the parser passes through here. */
  #nested(read: () => Syntax = () => this.expression()): Syntax {
    if (++this.#nesting > limits.nesting) {
      throw this.#source.fault(`Nested more than ${limits.nesting} deep`, this.#source.next());
    }
    const syntax = read();
    this.#nesting--;
    return syntax;
  }

  #before(closer: string): Syntax {
    const syntax = this.#nested();
    this.#source.expect(closer);
    return syntax;
  }

  #choice(): Syntax {
    const test = this.expression(1);
    const at = this.#source.next();
    if (!this.#source.take("?")) return test;
    return { type: "choice", test, whenTrue: this.#before(":"), whenFalse: this.#nested(() => this.#choice()), at };
  }

  #unary(): Syntax {
    const at = this.#source.next();
    const operator = this.#source.match(/[-+!~]/y)?.[0] as UnaryOperator | undefined;
    if (operator) return { type: "unary", operator, operand: this.#nested(() => this.#unary()), at };
    let left = this.#term();
    while (this.#source.take("[")) left = { type: "binary", operator: "[]", left, right: this.#before("]"), at };
    if (!this.#source.take("**")) return left;
    return { type: "binary", operator: "**", left, right: this.#nested(() => this.#unary()), at };
  }

  #term(): Syntax {
    const source = this.#source;
    const at = source.next();
    if (source.take("(")) return this.#before(")");
    if (source.take("[")) return { type: "array", parts: this.#list("]", () => this.#nested()), at };
    if (source.take("{")) return { type: "hash", pairs: this.#list("}", () => this.#pair()), at };
    return readNumeral(source) ?? readQuoted(source) ?? readVariable(source) ?? this.#word(at);
  }

  #word(at: number): Syntax {
    const source = this.#source;
    const name = source.match(/\w+/y)?.[0] ?? "";
    if (name && source.take("(")) return this.#call(name, at);
    if (words.has(name)) return { type: "literal", value: words.get(name), at };
    source.position = at;
    throw source.unexpected(name ? "quoted text, a variable or a call with parentheses" : "a value");
  }

  #call(name: string, at: number): Syntax {
    const blockName = this.#blockNames.find((candidate) => candidate === name);
    if (!blockName) return { type: "call", name, operands: this.#list(")", () => this.#nested()), at };
    this.#source.expect("{", `a block, as in ${name}({ ... }, array),`);
    const body = this.#before("}");
    this.#source.expect(",");
    return { type: "block", name: blockName, body, array: this.#before(")"), at };
  }

  #pair(): [Syntax, Syntax] {
    const source = this.#source;
    const at = source.next();
    const bare = source.match(/\w+/y)?.[0];
    const key: Syntax | undefined = bare ? { type: "literal", value: bare, at } : readQuoted(source);
    if (!key) throw source.unexpected("a key");
    source.expect("=>");
    return [key, this.#nested()];
  }

  #list<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    if (this.#source.take(closer)) return items;
    do items.push(read());
    while (this.#source.take(","));
    this.#source.expect(closer, `"," or ${quote(closer)}`);
    return items;
  }
}

/** Parses a whole expression. `blockNames` are the functions that take a block. Throws a `Fault` on bad text. */
export function parse(source: Source, blockNames: readonly BlockName[]): Syntax {
  if (source.text.length > limits.length) throw source.fault(`More than ${limits.length} characters`, limits.length);
  const syntax = new Parser(source, blockNames).expression();
  if (source.next() < source.text.length) throw source.unexpected("an operator");
  return syntax;
}
