import type { Expression, SimpleCallExpression } from "estree";
import type { Name } from "../../model/code/code.js";
import type { Statements } from "../../model/code/index.js";
import { Code, external, hoist } from "../../model/code/index.js";
import { recall, settled } from "../../runtime/results/control.js";
import { hasBetween, hasBetweenAsync } from "../../runtime/values/equality.js";

type Tree = Record<string, unknown> & { readonly type: string };

const awaited = (argument: unknown): Tree => ({ type: "AwaitExpression", argument });

/**
 * Makes synchronous code wait for a user's promises, one at a time, so that all else happens in the same order. A
 * callback that it does not know keeps its check against promises.
 */
export class Awaiter {
  /** The names of the functions that give promises. */
  readonly #names = new Set<unknown>();
  /** For each hoisted function that has been looked at: its waiting twin, if it needs one. */
  readonly #twins = new Map<unknown, Expression | undefined>();
  #count = 0;

  /** Notes that a function of the validator gives a promise. */
  add(name: Code): void {
    this.#names.add(name.node);
  }

  /** The same statements, for the body of an async function. */
  rewrite(body: Statements): Statements {
    return this.#visit(body) as Statements;
  }

  #visit(part: unknown): unknown {
    if (Array.isArray(part)) return part.map((item) => this.#visit(item));
    const node = part as Tree | null | undefined;
    // A name is known by its identity.
    if (node?.type === undefined || /^(?:Identifier|Literal)$|Function/.test(node.type)) return part;
    const copy = Object.fromEntries(Object.entries(node).map(([field, child]) => [field, this.#visit(child)]));
    const waiting = node.type === "CallExpression" && this.#waitingFor(copy as unknown as SimpleCallExpression);
    if (!waiting) return copy;
    this.#count++;
    return awaited(waiting);
  }

  /** What to wait for in place of a call, if anything. */
  #waitingFor(node: SimpleCallExpression): unknown {
    const [callee, [first]] = [node.callee as Name, node.arguments];
    if (callee.external === settled) return first;
    if (this.#names.has(callee.external === recall ? first : callee)) return node;
    if (callee.external === hasBetween) {
      const test = this.#twinOf(node.arguments.at(-1) as Expression);
      return test && { ...node, callee: external(hasBetweenAsync).node, arguments: node.arguments.with(-1, test) };
    }
    const twin = this.#twinOf(callee);
    return twin && { ...node, callee: twin };
  }

  /** An arrow function, or the name of one, as an async function. `undefined` if it waits for nothing. */
  #twinOf(node: Expression): Expression | undefined {
    const { hoisted, name } = node as Name;
    if (hoisted && !this.#twins.has(node)) {
      const twin = this.#twinOf(hoisted);
      this.#twins.set(node, twin && hoist(name, new Code(twin)).node);
    }
    if (node.type !== "ArrowFunctionExpression") return this.#twins.get(node);
    const before = this.#count;
    const body = this.#visit(node.body) as typeof node.body;
    return this.#count > before ? { ...node, body, async: true } : undefined;
  }
}
