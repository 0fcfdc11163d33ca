import { always, type Code, hoist, js } from "../../model/code/index.js";
import { matchesBacktracking, patternAutomaton, patternScanner } from "../../runtime/pattern/index.js";
import type { Program } from "../../runtime/pattern/program.js";
import { isSurrogate } from "../../runtime/pattern/ranges.js";
import { isAnchored, isEdge, itemsOf, type Node } from "../../runtime/pattern/tree.js";
import { nativeOf } from "./native.js";
import type { Pattern } from "./read.js";
import { tableOf } from "./table.js";

/** Writes a test of some text. */
type Test = (text: Code) => Code;

type Source = Pick<Pattern, "source" | "flags">;

const regExp = ({ source, flags }: Source): Code =>
  hoist("pattern", flags === "" ? js`new RegExp(${source})` : js`new RegExp(${source}, ${flags})`);

function regExpTest(source: Source): Test {
  const constant = regExp(source);
  return (text) => js`${constant}.test(${text})`;
}

/** An engine may compare the whole of a longer literal at each position. */
const longestSoughtLiteral = 250;

/** A string method, for a pattern that is plain text. */
function literalTest(tree: Node): Test | undefined {
  const items = itemsOf(tree);
  const atStart = isEdge(items[0], "^");
  const atEnd = isEdge(items.at(-1), "$");
  let wanted = "";
  for (const item of items.slice(atStart ? 1 : 0, atEnd ? -1 : undefined)) {
    const [first, last] = (item.kind === "set" && item.ranges?.length === 1 && item.ranges[0]) || [];
    if (first === undefined || first !== last || isSurrogate(first)) return undefined;
    wanted += String.fromCodePoint(first);
  }
  if (atStart && atEnd) return (text) => js`${text} === ${wanted}`;
  if (wanted === "") return () => always;
  if (atStart) return (text) => js`${text}.startsWith(${wanted})`;
  if (atEnd) return (text) => js`${text}.endsWith(${wanted})`;
  return wanted.length > longestSoughtLiteral ? undefined : (text) => js`${text}.includes(${wanted})`;
}

function scannerTest(program: Program, flags: string): Test | undefined {
  const table = tableOf(program);
  if (!table) return undefined;
  const scanner = hoist(
    "scan",
    js`${patternScanner}(${table.starts}, ${table.columns}, ${table.rows}, ${flags !== ""})`,
  );
  return (text) => js`${scanner}(${text})`;
}

function automatonTest({ term, sets }: Program, flags: string): Test {
  const automaton = hoist("search", js`${patternAutomaton}(${term}, ${sets.map(({ source }) => source)}, ${flags})`);
  return (text) => js`${automaton}(${text})`;
}

function chooseTest(pattern: Pattern, compact: boolean): Test {
  const { simplified: tree, program, treeFlags: flags } = pattern;
  if (pattern.backtracks || !tree) {
    return (text) => js`${matchesBacktracking}(${regExp(pattern)}, ${text})`;
  }
  const literal = literalTest(tree);
  if (literal) return literal;

  // A scanner saves the cost of calling the engine, but the engine is better at skipping to where a match may start.
  const scansFirst = !compact && isAnchored(tree);
  const preferred = program && scansFirst && scannerTest(program, flags);
  if (preferred) return preferred;
  const native = nativeOf(tree, flags);
  // Without a program, `backtracks` is false only because the RegExp is safe at any length.
  if (!program || native?.safeLength === Infinity) return regExpTest(native ?? pattern);
  const linear = (!scansFirst && scannerTest(program, flags)) || automatonTest(program, flags);
  if (compact || !native) return linear;
  const quick = regExpTest(native);
  return (text) => js`${text}.length <= ${native.safeLength} ? ${quick(text)} : ${linear(text)}`;
}

const fastTests = /* @__PURE__ */ new WeakMap<Pattern, Test>();
const compactTests = /* @__PURE__ */ new WeakMap<Pattern, Test>();

/**
 * Tests the string `text`, which may be evaluated more than once, in the fastest way that cannot stall. With
 * `compact`, it is the smallest such way.
 */
export function matches(pattern: Pattern, text: Code, { compact = false }: { readonly compact?: boolean } = {}): Code {
  const tests = compact ? compactTests : fastTests;
  const test = tests.get(pattern) ?? chooseTest(pattern, compact);
  tests.set(pattern, test);
  return test(text);
}

/** Tests the string `text` with the pattern's own RegExp, which may stall. `matches` must agree with it. */
export function matchesPlainly(pattern: Pattern, text: Code): Code {
  return regExpTest(pattern)(text);
}
