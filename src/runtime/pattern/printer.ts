import type { Node, Repeat } from "./tree.js";

function quantifier({ min, max, lazy }: Repeat): string {
  const open = max === Infinity;
  const short = open && min < 2 ? "*+"[min] : min === 0 && max === 1 ? "?" : undefined;
  return (short ?? `{${min}${min === max ? "" : open ? "," : `,${max}`}}`) + (lazy ? "?" : "");
}

/**
 * The source of a RegExp for `tree`. With `ignoreCase`, it is meant for the `i` flag. A backreference must come
 * after its group.
 */
export function printTree(tree: Node, ignoreCase: boolean = false): string {
  // Atomic groups take numbers of their own, so those of the pattern may move.
  const numbers = new Map<number | string, number>();
  let groupCount = 0;

  const printAtomic = (body: Node): string => {
    if (body.kind === "repeat" && body.body.kind === "set" && body.max === Infinity && !body.lazy) {
      return `${print(body)}(?!${print(body.body)})`;
    }
    // A lookahead never gives back what it matched.
    const number = ++groupCount;
    return `(?=(${print(body)}))\\${number}`;
  };

  const printSequence = (items: readonly Node[]): string =>
    items
      .map((item) => (item.kind === "choice" ? `(?:${print(item)})` : print(item)))
      .map((part, index, parts) =>
        /^\d/.test(part) && /\\\d+$/.test(parts[index - 1] ?? "") ? `[${part[0]}]${part.slice(1)}` : part,
      )
      .join("");

  const print = (node: Node): string => {
    switch (node.kind) {
      case "set":
        return (ignoreCase && node.unfolded) || node.source;
      case "anchor":
        return node.source;
      case "sequence":
        return printSequence(node.items);
      case "choice":
        return node.items.map(print).join("|");
      case "repeat": {
        const bare = node.body.kind === "set" || node.body.kind === "capture" || node.body.kind === "reference";
        return (bare ? print(node.body) : `(?:${print(node.body)})`) + quantifier(node);
      }
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${print(node.body)})`;
      case "atomic":
        return printAtomic(node.body);
      case "reference":
        return `\\${numbers.get(node.target)}`;
      case "capture": {
        numbers.set(node.number, ++groupCount);
        if (node.name === undefined || numbers.has(node.name)) return `(${print(node.body)})`;
        numbers.set(node.name, groupCount);
        return `(?<${node.name}>${print(node.body)})`;
      }
    }
  };
  return print(tree);
}
