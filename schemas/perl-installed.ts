import { sorterCompletion } from "./perl-names.js";

const perlFile = { min_len: 1, "x.completion": "perl_filename", invalid_examples: [""] } as const;

const sorters = {
  "x.coerce_rules": [["From_str_or_array::expand_perl_modname_wildcard", { ns_prefix: "Sorter" }]],
  "x.element_completion": sorterCompletion,
  invalid_examples: [["by length"]],
} as const;

/** The Perl schemas that look at the installed perl or at the current directory. */
export const installedPerlSchemas = {
  "perl::modname::installed": [
    "perl::modname",
    {
      summary: "The name of a module in Perl's @INC",
      prefilters: ["Perl::check_module_installed"],
      examples: ["strict", { value: "File/Spec.pm", validated_value: "File::Spec" }],
      invalid_examples: ["No::Such::Module"],
    },
  ],
  "perl::modname::not_installed": [
    "perl::modname",
    {
      summary: "The name of a module that is not in Perl's @INC",
      prefilters: ["Perl::check_module_not_installed"],
      examples: ["No::Such::Module"],
      invalid_examples: ["strict"],
    },
  ],
  "perl::distname::installed": [
    "perl::distname",
    {
      summary: "The name of an installed Perl distribution",
      prefilters: ["Perl::check_dist_installed"],
      examples: ["Carp", { value: "Getopt::Long", validated_value: "Getopt-Long" }],
      invalid_examples: ["No-Such-Distribution"],
    },
  ],
  "perl::distname::not_installed": [
    "perl::distname",
    {
      summary: "The name of a Perl distribution that is not installed",
      prefilters: ["Perl::check_dist_not_installed"],
      examples: ["No-Such-Distribution"],
      invalid_examples: ["Carp"],
    },
  ],
  "perl::modname::default_this_mod": [
    "perl::modname",
    {
      summary: "A Perl module's name; by default the main one of the distribution in the current directory",
      "x.default_value_rules": ["Perl::this_mod"],
      examples: ["Try::Tiny"],
    },
  ],
  "perl::distname::default_this_dist": [
    "perl::distname",
    {
      summary: "A Perl distribution's name; by default the one in the current directory",
      "x.default_value_rules": ["Perl::this_dist"],
      examples: ["Try-Tiny"],
    },
  ],
  "perl::modnames": [
    "array",
    {
      summary: "A list of Perl modules' names, in which a wildcard stands for the installed ones that it matches",
      of: "perl::modname*",
      "x.coerce_rules": ["From_str_or_array::expand_perl_modname_wildcard"],
      "x.element_completion": "perl_modname",
      examples: [["Moo", "Try::Tiny"], { value: "File::Spec::Un?x", validated_value: ["File::Spec::Unix"] }],
      invalid_examples: ["No::Such::*"],
    },
  ],
  "perl::modprefixes": [
    "array",
    {
      summary: "A list of Perl namespaces, in which a wildcard stands for the installed ones that it matches",
      of: "perl::modprefix*",
      "x.coerce_rules": ["From_str_or_array::expand_perl_modprefix_wildcard"],
      "x.element_completion": "perl_modprefix",
      examples: [["Text::", ""], { value: "File::Sp?c", validated_value: ["File::Spec::"] }],
      invalid_examples: ["No::Such::*"],
    },
  ],
  "perl::sorter::modnames": [
    "array",
    {
      summary: "A list of names of Perl modules under Sorter::, with wildcards",
      of: "perl::sorter::modname*",
      ...sorters,
      examples: [["by_length"], { value: "file/by_size", validated_value: ["file::by_size"] }],
    },
  ],
  "perl::sorter::modnames_with_optional_args": [
    "array",
    {
      summary: "A list of names of Perl modules under Sorter::, with wildcards or arguments",
      of: "perl::sorter::modname_with_optional_args*",
      ...sorters,
      examples: [["by_length", "by_pattern=glob,*.txt"]],
    },
  ],
  "perl::filename": [
    "str",
    {
      summary: "The path of a Perl file. An installed module's name becomes its .pm file, or else its .pod file",
      "x.coerce_rules": ["From_str::convert_perl_pm_or_pod_to_path"],
      ...perlFile,
      examples: ["bin/report.pl", "./lib/Report.pm"],
    },
  ],
  "perl::pm_filename": [
    "str",
    {
      summary: "The path of a Perl module. An installed module's name becomes its .pm file",
      "x.coerce_rules": ["From_str::convert_perl_pm_to_path"],
      ...perlFile,
      examples: ["./lib/Report.pm"],
    },
  ],
  "perl::pod_filename": [
    "str",
    {
      summary: "The path of Perl documentation. An installed page's name becomes its .pod file",
      "x.coerce_rules": ["From_str::convert_perl_pod_to_path"],
      ...perlFile,
      examples: ["./lib/Report.pod"],
    },
  ],
  "perl::pod_or_pm_filename": [
    "str",
    {
      summary: "The path of Perl documentation. An installed name becomes its .pod file, or else its .pm file",
      "x.coerce_rules": ["From_str::convert_perl_pod_or_pm_to_path"],
      ...perlFile,
      examples: ["./lib/Report.pod", "./lib/Report.pm"],
    },
  ],
  "perl::release::version": [
    "str",
    {
      summary: "A version of Perl that has been released, dotted or decimal",
      prefilters: ["Perl::check_release_version"],
      examples: ["5.36.0", "5.008009", "v5.40.1"],
      invalid_examples: ["5.10.2", "5.36", "6.0.0"],
    },
  ],
} as const;
