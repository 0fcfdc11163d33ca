import { type Code, js } from "../src/model/code/index.js";
import { checkPerlInstalled, isPerlRelease } from "../src/runtime/system/index.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";
import { onText } from "./portable-system.js";

const installed =
  (kind: "module" | "distribution", wanted: boolean) =>
  ({ data, fail }: RuleContext): Code => {
    const wrong = fail(wanted ? "perlInstalled" : "perlNotInstalled");
    return js`${checkPerlInstalled}(${data}, ${kind}, ${wanted}, ${wrong}, ${fail("noPerl")})`;
  };

/** The Perl filters that ask the perl on the PATH. */
export const perlFilters = [
  defineFilter({
    name: "Perl::check_module_installed",
    summary: "Refuse a module that is not in Perl's @INC",
    ...onText,
    filter: installed("module", true),
  }),
  defineFilter({
    name: "Perl::check_module_not_installed",
    summary: "Refuse a module that is in Perl's @INC",
    ...onText,
    filter: installed("module", false),
  }),
  defineFilter({
    name: "Perl::check_dist_installed",
    summary: "Refuse a distribution that has neither its main module nor its packing list in Perl's @INC",
    ...onText,
    filter: installed("distribution", true),
  }),
  defineFilter({
    name: "Perl::check_dist_not_installed",
    summary: "Refuse a distribution that has its main module or its packing list in Perl's @INC",
    ...onText,
    filter: installed("distribution", false),
  }),
  defineFilter({
    name: "Perl::check_release_version",
    summary: "Refuse a version that no release of Perl has had",
    ...onText,
    filter: ({ data, fail }) => js`${isPerlRelease}(${data}) ? ${data} : ${fail("perlRelease")}`,
  }),
] as const;
