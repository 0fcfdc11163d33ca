import { type Code, js } from "../src/model/code/index.js";
import { normalizePerlName, readPerlVersion } from "../src/runtime/rules/portable-system.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";

/** What a rule from text to text is for. */
export const textToText = { types: ["str", "cistr"], takes: "string" } as const;

const respelt =
  (form: Parameters<typeof normalizePerlName>[1]) =>
  ({ data }: RuleContext): Code =>
    js`${normalizePerlName}(${data}, ${form})`;

/** The Perl coercion rules that need no operating system. */
export const portableSystemCoerceRules = [
  defineCoerceRule({
    name: "From_str::normalize_perl_modname",
    summary: "Foo/Bar.pm, Foo-Bar or Foo.Bar, as Foo::Bar",
    ...textToText,
    coerce: respelt("module"),
  }),
  defineCoerceRule({
    name: "From_str::normalize_perl_modname_or_prefix",
    summary: "Foo/Bar as Foo::Bar, and Foo/Bar/ as Foo::Bar::",
    ...textToText,
    coerce: respelt("module"),
  }),
  defineCoerceRule({
    name: "From_str::normalize_perl_modprefix",
    summary: "Foo/Bar, Foo-Bar- and their like, as Foo::Bar::",
    ...textToText,
    coerce: respelt("prefix"),
  }),
  defineCoerceRule({
    name: "From_str::normalize_perl_distname",
    summary: "Foo::Bar, Foo/Bar.pm or Foo.Bar, as Foo-Bar",
    ...textToText,
    coerce: respelt("distribution"),
  }),
  defineCoerceRule({
    name: "From_str::perl_version",
    summary: "A Perl version such as 1.02 or v1.2.3, as an object of the class version",
    types: "obj",
    takes: ["string", "number"],
    coerce: ({ data, fail }) => js`${readPerlVersion}(${data}) ?? ${fail("perlVersion")}`,
  }),
] as const;
