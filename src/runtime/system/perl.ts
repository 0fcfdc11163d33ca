import { outputOf } from "./host.js";

const answers = /* @__PURE__ */ new Map<string, { readonly settings: string; readonly list: readonly string[] }>();

/**
 * The list that a fixed Perl expression gives, or `undefined` without a working perl. Starting perl is slow, so the
 * answer is kept until a variable that steers perl changes.
 */
export function askPerl(expression: string): readonly string[] | undefined {
  const { PATH, PERL5LIB, PERLLIB, PERL5OPT, PERL_USE_UNSAFE_INC } = process.env;
  const settings = JSON.stringify([PATH, PERL5LIB, PERLLIB, PERL5OPT, PERL_USE_UNSAFE_INC]);
  const known = answers.get(expression);
  if (known?.settings === settings) return known.list;
  const list = outputOf("perl", ["-e", `binmode STDOUT; print join chr(0), ${expression}`])?.split("\0");
  if (list) answers.set(expression, { settings, list });
  return list;
}

/** The directories in which perl looks for modules, in its order. */
export function perlLibraries(): readonly string[] | undefined {
  return askPerl("grep { length && !ref } @INC")?.filter(Boolean);
}
