import { js } from "../src/model/code/index.js";
import { isPerlReleaseExpression, normalizePerlName, stripSlashes } from "../src/runtime/rules/portable-system.js";
import { defineFilter } from "../src/vocabulary/definition/rules.js";

/** The kinds of a filter that turns text into text. */
export const onText = { takes: "string", gives: "string" } as const;

/** The Path and Perl filters that need no operating system. */
export const portableSystemFilters = [
  defineFilter({
    name: "Path::strip_slashes",
    summary: "Remove repeated slashes, and the one at the end",
    ...onText,
    filter: ({ data }) => js`${stripSlashes}(${data})`,
  }),
  defineFilter({
    name: "Perl::normalize_perl_modname",
    summary: "Respell Foo/Bar.pm, Foo-Bar or Foo.Bar as Foo::Bar, and a comma before arguments as =",
    ...onText,
    filter: ({ data }) => js`${normalizePerlName}(${data}, "module", true)`,
  }),
  defineFilter({
    name: "Perl::normalize_perl_modname_pm",
    summary: "Respell a module's name as its file's: Foo/Bar.pm",
    ...onText,
    filter: ({ data }) => js`${normalizePerlName}(${data}, "file", true)`,
  }),
  defineFilter({
    name: "Perl::check_module_release_expr",
    summary: "Refuse text that is not an expression for selecting releases, such as >= 1.2 & < latest",
    ...onText,
    filter: ({ data, fail }) => js`${isPerlReleaseExpression}(${data}) ? ${data} : ${fail("perlReleaseExpression")}`,
  }),
] as const;
