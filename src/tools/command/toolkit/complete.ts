import { escapeForTerminal } from "../../../messages/terminal-text.js";
import { quoteFor, readLine, upToPoint } from "./bash.js";
import { looksLikeFlag, tokensOf } from "./parse.js";
import { completePath } from "./paths.js";
import { operandAt, type Syntax, spellingsOf } from "./syntax.js";
import type { Environment, Terminal } from "./terminal.js";

/** Gives the candidates for the word at the cursor, from the words between the program's name and it. */
export type LineCompleter = (before: readonly string[], current: string) => Promise<readonly string[]>;

/** The values of COMP_TYPE for which bash inserts what the candidates have in common. */
const insertingTypes = ["9", "33", "64"];

/** The candidates for `current` under a syntax: flags, a flag's values, or an operand's. */
export async function candidatesFor(
  syntax: Syntax,
  before: readonly string[],
  current: string,
  env: Environment,
): Promise<readonly string[]> {
  const tokens = tokensOf([...before, current], syntax);
  const last = tokens.at(-1);
  const startsFlag = !before.includes("--") && (current === "-" || looksLikeFlag(current));
  if (typeof last === "object" && last.value !== undefined) {
    const { flag, value } = last;
    const values = flag?.choices ?? (await flag?.complete?.(value, env)) ?? [];
    return values.map((one) => current.slice(0, current.length - value.length) + one);
  }
  if (startsFlag) return spellingsOf(syntax);
  const operand = operandAt(syntax, tokens.filter((token) => typeof token === "string").length - 1);
  if (!operand) return before.includes("--") ? [] : spellingsOf(syntax);
  return (await operand.complete?.(current, env)) ?? [];
}

/** Whether bash is asking for completions rather than running the program. */
export const isCompleting = (env: Environment): boolean => env.COMP_LINE !== undefined && env.COMP_POINT !== undefined;

/** Prints completions for `complete -C`. Bash's second argument is the text that it will replace. */
export async function answerBash(
  [, replaced]: readonly string[],
  env: Environment,
  terminal: Terminal,
  complete: LineCompleter,
): Promise<void> {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "";
  const line = upToPoint(env.COMP_LINE ?? "", Number(env.COMP_POINT), locale, replaced);
  const { words, current, redirects, replacedFrom } = readLine(line);
  const isNamed = replaced !== undefined && line.endsWith(replaced);
  const kept = readLine(line.slice(0, isNamed ? line.length - replaced.length : replacedFrom));
  // An error would land in the middle of the line being typed. Running the command will show it.
  const found = redirects ? completePath(current, env) : await complete(words.slice(1), current).catch(() => []);
  const fitting = new Set(found.filter((one) => one.startsWith(current) && one === escapeForTerminal(one)));
  const replies = [...fitting].map((one) => quoteFor(kept.quote, one.slice(kept.current.length)));
  // Bash puts a space after a lone candidate. A twin keeps it from doing so where the word is sure to go on.
  if (
    replies.length === 1 &&
    /(?:\/|::|\w[.-])$/.test([...fitting].join()) &&
    insertingTypes.includes(env.COMP_TYPE ?? "")
  ) {
    replies.push(`${replies[0]} `);
  }
  for (const reply of replies) terminal.print("stdout", reply);
}
