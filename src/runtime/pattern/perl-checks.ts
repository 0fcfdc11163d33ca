import type { Reader } from "./reader.js";
import { contains, isNullable, type Node, type Reference } from "./tree.js";

// Perl and JavaScript disagree about a group that is unset and about a round of a repeat that matches nothing.
// These checks find the patterns where that could change the verdict.

/** Whether `node` matches the empty text only after it has tried everything else. */
function triesEmptyLast(node: Node): boolean {
  if (!isNullable(node)) return true;
  switch (node.kind) {
    case "sequence":
      return node.items.every(triesEmptyLast);
    case "choice":
      return node.items.findIndex(isNullable) === node.items.length - 1 && node.items.every(triesEmptyLast);
    case "repeat":
      return (!node.lazy || node.min === node.max) && triesEmptyLast(node.body);
    case "capture":
      return triesEmptyLast(node.body);
    default:
      return true;
  }
}

/** Whether both languages find the same match of `node` first. An empty round ends Perl's loop; JavaScript skips it. */
export function triesInOneOrder(node: Node): boolean {
  return !contains(node, (part) => part.kind === "repeat" && part.min < part.max && !triesEmptyLast(part.body));
}

/** The number of the group that a backreference names, or 0 if it names none. */
export function groupNumber({ target }: Reference, names: readonly (string | undefined)[]): number {
  if (typeof target === "string") return names.indexOf(target) + 1;
  return target > 0 && target <= names.length ? target : 0;
}

/** Refuses each backreference whose group is not certain to hold the same text in both languages. */
export function checkReferences(reader: Reader, tree: Node): void {
  const { groups } = reader;
  for (const { number, position } of reader.octals) {
    if (number <= groups.length)
      reader.fail("Ambiguous escape (write \\g{…} for a group, \\o{…} for a character)", position);
  }
  if (!contains(tree, ({ kind }) => kind === "reference")) return;

  // The groups that are certainly set at the place being visited, latest last.
  const settled: number[] = [];
  const visitApart = (node: Node): void => {
    const { length } = settled;
    visit(node);
    settled.length = length;
  };
  const visit = (node: Node): void => {
    if (node.kind === "reference") {
      const number = groupNumber(node, groups);
      if (number === 0) reader.fail("Backreference to a group that does not exist", node.position);
      if (reader.renumbered || (typeof node.target === "string" && groups.lastIndexOf(node.target) >= number)) {
        reader.unsupported("A backreference where groups share a name or number", node.position);
      }
      if (!settled.includes(number)) reader.unsupported("A backreference to a group that may be unset", node.position);
    } else if (node.kind === "sequence" || node.kind === "choice") {
      node.items.forEach(node.kind === "choice" ? visitApart : visit);
    } else if (node.kind === "repeat") {
      (node.min > 0 && (node.min === node.max || !isNullable(node.body)) ? visit : visitApart)(node.body);
    } else if (node.kind === "look") {
      (!node.negated && !node.behind && triesInOneOrder(node.body) ? visit : visitApart)(node.body);
    } else if ("body" in node) {
      visit(node.body);
      if (node.kind === "capture") settled.push(node.number);
    }
  };
  visit(tree);
}
