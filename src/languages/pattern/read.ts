import { Fault } from "../../model/errors/fault.js";
import { mayBacktrack } from "../../runtime/pattern/computed.js";
import { findPattern, remembered, type Written } from "../../runtime/pattern/input.js";
import { mostParts, type Program, toProgram } from "../../runtime/pattern/program.js";
import { PatternError } from "../../runtime/pattern/reader.js";
import { simplify } from "../../runtime/pattern/simplify.js";
import type { Translation } from "../../runtime/pattern/translate.js";
import type { Node } from "../../runtime/pattern/tree.js";
import { nativeOf } from "./native.js";

/** A pattern that has been read and checked. `source` and `flags` make an equivalent RegExp. */
export interface Pattern extends Translation {
  /** As written, for messages. */
  readonly text: string;
  /** Whether matching may take more than linear time in the text. */
  readonly backtracks: boolean;
  /** The simplest tree that is found in the same texts. */
  readonly simplified: Node | undefined;
  /** What its automaton is built from, if it has one. */
  readonly program: Program | undefined;
}

const patterns = /* @__PURE__ */ new Map<string, Pattern>();

/** An engine compiles a RegExp at its first use, and only then finds it too large. */
function checkCompiles(source: string, flags: string): void {
  try {
    // The "x" ends the trial before the pattern itself can run.
    new RegExp(`x(?:${source})`, flags).test("\u0100");
  } catch {
    throw new PatternError("Too large for a RegExp");
  }
}

function analyze(written: Written): Pattern {
  const translation = written.translate();
  const { source, flags, tree, treeFlags } = translation;
  const simplified = tree && simplify(tree, treeFlags);
  const program = simplified && toProgram(simplified);
  const backtracks = !program && !(simplified && nativeOf(simplified, treeFlags)?.safeLength === Infinity);
  if (backtracks && !mayBacktrack(translation)) {
    throw new PatternError(`More than ${mostParts} parts once its counted repeats are written out`);
  }
  if (backtracks) checkCompiles(source, flags);
  return { ...translation, text: written.text, backtracks, simplified, program };
}

/**
 * Reads a RegExp, a `{ js, perl }` hash, or text in Perl's dialect. Throws a `Fault` for anything that is malformed,
 * too large, or has no exact equivalent in JavaScript.
 */
export function readPattern(input: unknown, { ignoreCase = false }: { readonly ignoreCase?: boolean } = {}): Pattern {
  try {
    const written = findPattern(input, ignoreCase);
    return remembered(patterns, written, () => analyze(written));
  } catch (error) {
    throw error instanceof PatternError ? new Fault(`Invalid pattern: ${error.message}`) : error;
  }
}
