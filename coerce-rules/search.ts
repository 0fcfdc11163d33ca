import { type Code, js } from "../src/model/code/index.js";
import { expandGlob, expandPerlWildcards, perlFilePath } from "../src/runtime/system/index.js";
import { wildcardLimits } from "../src/runtime/system/wildcards.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";
import { textToText } from "./portable-system.js";

const pathWith =
  (...extensions: string[]) =>
  ({ data, fail }: RuleContext): Code =>
    js`${perlFilePath}(${data}, ${extensions}) ?? ${fail("noPerl")}`;

const expanded =
  (kind: "module" | "prefix") =>
  ({ data, args, fail }: RuleContext): Code => {
    const pastLimit = fail("wildcardLimit", wildcardLimits);
    return js`${expandPerlWildcards}(${data}, ${kind}, ${args.ns_prefix}, ${pastLimit}, ${fail("noPerl")})`;
  };

const perlWildcards = {
  types: "array",
  takes: ["string", "array"],
  args: { ns_prefix: { shape: "text", default: "", summary: "A namespace that the names are under, and leave out" } },
} as const;

/** The coercion rules that search the file system or Perl's libraries. */
export const searchRules = [
  defineCoerceRule({
    name: "From_str::expand_glob",
    summary: "A shell pattern such as src/*.{js,ts}, as the paths that it matches",
    types: "array",
    takes: "string",
    coerce: ({ data, fail }) => js`${expandGlob}(${data}) ?? ${fail("wildcardLimit", wildcardLimits)}`,
  }),
  defineCoerceRule({
    name: "From_str_or_array::expand_perl_modname_wildcard",
    summary: "A name or a list, with each wildcard replaced by the installed Perl modules that it matches",
    ...perlWildcards,
    coerce: expanded("module"),
  }),
  defineCoerceRule({
    name: "From_str_or_array::expand_perl_modprefix_wildcard",
    summary: "A prefix or a list, with each wildcard replaced by the installed Perl prefixes that it matches",
    ...perlWildcards,
    coerce: expanded("prefix"),
  }),
  defineCoerceRule({
    name: "From_str::convert_perl_pm_to_path",
    summary: "A name such as Foo::Bar, as the path of its .pm file in Perl's @INC",
    ...textToText,
    coerce: pathWith(".pm"),
  }),
  defineCoerceRule({
    name: "From_str::convert_perl_pod_to_path",
    summary: "A name such as Foo::Bar, as the path of its .pod file in Perl's @INC",
    ...textToText,
    coerce: pathWith(".pod"),
  }),
  defineCoerceRule({
    name: "From_str::convert_perl_pm_or_pod_to_path",
    summary: "A name such as Foo::Bar, as the path of its .pm file in Perl's @INC, or else its .pod file",
    ...textToText,
    coerce: pathWith(".pm", ".pod"),
  }),
  defineCoerceRule({
    name: "From_str::convert_perl_pod_or_pm_to_path",
    summary: "A name such as Foo::Bar, as the path of its .pod file in Perl's @INC, or else its .pm file",
    ...textToText,
    coerce: pathWith(".pod", ".pm"),
  }),
] as const;
