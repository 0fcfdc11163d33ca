/** Tests `text` with a RegExp that may backtrack. Text on which the engine runs out of stack does not match. */
export function matchesBacktracking(regExp: RegExp, text: string): boolean {
  try {
    return regExp.test(text);
  } catch {
    return false;
  }
}
