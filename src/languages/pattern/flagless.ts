import { printTree } from "../../runtime/pattern/printer.js";
import { isRegExpSource } from "../../runtime/pattern/properties.js";
import { ignoresPairs } from "./pairs.js";
import type { Pattern } from "./read.js";

/** The source of an equivalent RegExp that has the `u` flag alone, as JSON Schema wants, if there is one. */
export function flaglessSource({ source, flags, tree, treeFlags }: Pattern): string | undefined {
  if (flags === "u") return source;
  if (!tree) return undefined;
  if (treeFlags === "u") return printTree(tree);
  if (treeFlags !== "" || !ignoresPairs(tree)) return undefined;
  // The u flag would make escapes of these letters, and one character of these surrogates.
  const readsAlike = !/\\[pPu]\{|\\u[dD][89abAB]|[\ud800-\udbff]/.test(source) && isRegExpSource(source, "u");
  return flags === "" && readsAlike ? source : printTree(tree);
}
