import { type Comment, parse, type Token } from "acorn";
import type { Identifier, Node, Program } from "estree";

/** A node that was read from text. */
export type Placed<Kind = Node> = Kind & { readonly start: number; readonly end: number };

/** Reads a module that esbuild wrote. */
export function parseModule(text: string, onComment: Comment[] = [], onToken?: Token[]): Program {
  return parse(text, { ecmaVersion: "latest", sourceType: "module", onComment, onToken }) as unknown as Program;
}

/** Whether a comment is a notice of copyright, which must stay with its code. */
export const isLegal = ({ value }: Comment): boolean => /^!|@license|@preserve/.test(value);

const isNode = (value: unknown): value is Node => typeof (value as Node | undefined)?.type === "string";

/** Visits a node and all within it, but for the names of properties. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  // A large bundle has millions of nodes, so this makes no list for each.
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object") continue;
    const isName = (key === "key" || key === "property") && !(node as { computed?: boolean }).computed;
    if (isName || key === "external" || key === "hoisted" || node.type === "MetaProperty") continue;
    if (isNode(value)) walk(value, visit);
    else if (Array.isArray(value)) for (const child of value) if (isNode(child)) walk(child, visit);
  }
}

function* boundBy(pattern: Node | null | undefined): Generator<Identifier> {
  if (pattern?.type === "Identifier") yield pattern;
  else if (pattern?.type === "AssignmentPattern") yield* boundBy(pattern.left);
  else if (pattern?.type === "RestElement") yield* boundBy(pattern.argument);
  else if (pattern?.type === "Property") yield* boundBy(pattern.value);
  else if (pattern?.type === "ArrayPattern") for (const part of pattern.elements) yield* boundBy(part);
  else if (pattern?.type === "ObjectPattern") for (const part of pattern.properties) yield* boundBy(part);
}

/** The names that some code uses. */
export interface Vocabulary {
  readonly all: ReadonlySet<string>;
  /** Those that it nowhere declares. */
  readonly globals: ReadonlySet<string>;
}

/** The names in `nodes`, short of those for which `skips` is true. */
export function vocabularyOf(nodes: readonly Node[], skips?: (name: Identifier) => boolean): Vocabulary {
  const [all, bound] = [new Set<string>(), new Set<string>()];
  const visit = (node: Node): void => {
    if (node.type === "Identifier" && !skips?.(node)) all.add(node.name);
    const { id, param, params, local, label } = node as Partial<Record<"id" | "param" | "local" | "label", Node>> & {
      params?: Node[];
    };
    if (!(id ?? param ?? params ?? local ?? label)) return;
    for (const pattern of [id, param, local, label, ...(params ?? [])])
      for (const name of boundBy(pattern)) if (!skips?.(name)) bound.add(name.name);
  };
  for (const node of nodes) walk(node, visit);
  return { all, globals: new Set([...all].filter((name) => !bound.has(name))) };
}

/** `text` with each edit made. The edits must not overlap. */
export function edited(text: string, edits: readonly (readonly [start: number, end: number, text: string])[]): string {
  let [result, done] = ["", 0];
  for (const [start, end, replacement] of edits.toSorted(([left], [right]) => left - right)) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}
