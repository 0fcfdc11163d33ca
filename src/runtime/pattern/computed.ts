import { patternAutomaton } from "./automaton.js";
import { matchesBacktracking } from "./backtracking.js";
import { findPattern, remembered, type Written } from "./input.js";
import { toProgram } from "./program.js";
import { simplify } from "./simplify.js";
import type { Translation } from "./translate.js";
import { contains } from "./tree.js";

type Matcher = (text: string) => boolean;

const matchers = /* @__PURE__ */ new Map<string, Matcher>();

/** Whether a pattern that has no automaton is left to backtrack. Any other is promised linear time, or refused. */
export const mayBacktrack = ({ tree, isScriptText }: Translation): boolean =>
  !tree || isScriptText || contains(tree, ({ kind }) => kind === "look" || kind === "atomic");

function matcherOf(written: Written): Matcher {
  const translation = written.translate();
  const { source, flags, tree, treeFlags } = translation;
  const program = tree && toProgram(simplify(tree, treeFlags));
  if (program)
    return patternAutomaton(
      program.term,
      program.sets.map((set) => set.source),
      treeFlags,
    );
  if (!mayBacktrack(translation)) return () => false;
  const regExp = new RegExp(source, flags);
  return (text) => matchesBacktracking(regExp, text);
}

/** Whether `text` matches a pattern that is known only at run time. A bad pattern matches nothing. */
export function matchesComputed(pattern: unknown, text: string, ignoreCase: boolean): boolean {
  try {
    const written = findPattern(pattern, ignoreCase);
    return remembered(matchers, written, () => matcherOf(written))(text);
  } catch {
    return false;
  }
}
