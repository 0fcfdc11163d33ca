/** The pattern of a Perl word that may open a name. */
export const firstWord = "[A-Za-z_][A-Za-z_0-9]*";
/** The pattern of a word after the first, which may start with a digit. */
export const laterWord = "[A-Za-z_0-9]+";

const moduleName = `${firstWord}(?:::${laterWord})*`;
const distributionName = `${firstWord}(?:-${laterWord})*`;
const version = `@[0-9][0-9A-Za-z]*(?:\\.${laterWord})*`;

const asModule = { "x.coerce_rules": ["From_str::normalize_perl_modname"], "x.completion": "perl_modname" } as const;
const asDistribution = {
  "x.coerce_rules": ["From_str::normalize_perl_distname"],
  "x.completion": "perl_distname",
} as const;
const withArguments = { match: `\\A${moduleName}(?:=.*)?\\z`, "match.err_msg": "perlModuleArguments" } as const;

/** The completion of module names under `Sorter::`. */
export const sorterCompletion = ["perl_modname", { ns_prefix: "Sorter" }] as const;

/** Names of Perl modules and distributions, judged by their spelling alone. */
export const perlNameSchemas = {
  "perl::modname": [
    "str",
    {
      summary: "A Perl module's name, also read from Foo/Bar.pm, Foo-Bar and Foo.Bar",
      prefilters: ["Perl::normalize_perl_modname"],
      match: `\\A${moduleName}\\z`,
      "match.err_msg": "perlModule",
      "x.completion": "perl_modname",
      examples: ["Text::Wrap", { value: "File/Spec.pm", validated_value: "File::Spec" }],
      invalid_examples: ["Text::", "9lives", "Text Wrap"],
    },
  ],
  "perl::modname_pm": [
    "str",
    {
      summary: "A Perl module's name, as its file's",
      prefilters: ["Perl::normalize_perl_modname_pm"],
      match: `\\A${firstWord}(?:/${laterWord})*\\.pm\\z`,
      "match.err_msg": "perlModuleFile",
      "x.completion": "perl_modname",
      examples: ["Text/Wrap.pm", { value: "File::Spec", validated_value: "File/Spec.pm" }],
      invalid_examples: ["../Wrap.pm", "Text::"],
    },
  ],
  "perl::podname": [
    "perl::modname",
    {
      summary: "The name of a page of Perl documentation",
      examples: ["perlfunc", { value: "Test/Tutorial", validated_value: "Test::Tutorial" }],
      invalid_examples: ["perl func"],
    },
  ],
  "perl::modprefix": [
    "str",
    {
      summary: "A Perl namespace with its closing ::, or empty text for the top",
      "x.coerce_rules": ["From_str::normalize_perl_modprefix"],
      match: `\\A(?:${moduleName}::)?\\z`,
      "match.err_msg": "perlPrefix",
      "x.completion": "perl_modprefix",
      examples: ["Text::", "", { value: "File/Spec", validated_value: "File::Spec::" }],
      invalid_examples: ["::Text::", "Text Wrap::"],
    },
  ],
  "perl::modname_or_prefix": [
    "str",
    {
      summary: "A Perl module's name, or a namespace with its closing ::",
      "x.coerce_rules": ["From_str::normalize_perl_modname_or_prefix"],
      match: `\\A${moduleName}(?:::)?\\z`,
      "match.err_msg": "perlModuleOrPrefix",
      "x.completion": "perl_modname_or_prefix",
      examples: ["Text::Wrap", { value: "Text/", validated_value: "Text::" }],
      invalid_examples: ["::", "Text::*"],
    },
  ],
  "perl::modname_with_ver": [
    "str",
    {
      summary: "A Perl module's name, then @ and a version",
      ...asModule,
      match: `\\A${moduleName}${version}\\z`,
      "match.err_msg": "perlModuleVersion",
      examples: ["Moo@2.005", { value: "Try/Tiny.pm@0.31", validated_value: "Try::Tiny@0.31" }],
      invalid_examples: ["Moo", "Moo@", "Moo@next"],
    },
  ],
  "perl::modname_with_optional_ver": [
    "str",
    {
      summary: "A Perl module's name, perhaps with @ and a version",
      ...asModule,
      match: `\\A${moduleName}(?:${version})?\\z`,
      "match.err_msg": "perlModule",
      examples: ["Moo", { value: "Try-Tiny@0.31", validated_value: "Try::Tiny@0.31" }],
      invalid_examples: ["Moo@", "@2.005"],
    },
  ],
  "perl::modname_with_optional_args": [
    "any",
    {
      summary: "A Perl module's name, perhaps with arguments: Foo::Bar=a,b, or [name, arguments] as a list or as JSON",
      // Text comes first, since a module may be called null.
      of: [
        ["str*", { ...asModule, ...withArguments }],
        [
          "array_from_json*",
          { min_len: 1, max_len: 2, elems: ["perl::modname*", ["any*", { of: ["array", "hash"] }]] },
        ],
      ],
      "x.completion": "perl_modname",
      examples: [
        "strict",
        { value: "List-Util=sum,max", validated_value: "List::Util=sum,max" },
        { value: '["POSIX", ["floor"]]', validated_value: ["POSIX", ["floor"]] },
      ],
      invalid_examples: ["=sum", ["POSIX", "floor"]],
    },
  ],
  "perl::modargs": [
    "perl::modname_with_optional_args",
    { summary: "Short for perl::modname_with_optional_args", examples: ["POSIX=floor"], invalid_examples: ["=floor"] },
  ],
  "perl::sorter::modname": [
    "perl::modname",
    {
      summary: "The name of a Perl module under Sorter::, without that prefix",
      "x.completion": sorterCompletion,
      examples: ["by_length", { value: "file/by_size", validated_value: "file::by_size" }],
      invalid_examples: ["by length"],
    },
  ],
  "perl::sorter::modname_with_optional_args": [
    "str",
    {
      summary: "The name of a Perl module under Sorter::, perhaps with arguments after = or a comma",
      prefilters: ["Perl::normalize_perl_modname"],
      ...withArguments,
      "x.completion": sorterCompletion,
      examples: ["by_length", { value: "file/by_size,reverse,1", validated_value: "file::by_size=reverse,1" }],
      invalid_examples: ["by length", ",reverse"],
    },
  ],
  "perl::distname": [
    "str",
    {
      summary: "A Perl distribution's name, also read from Foo::Bar, Foo/Bar.pm and Foo.Bar",
      ...asDistribution,
      match: `\\A${distributionName}\\z`,
      "match.err_msg": "perlDistribution",
      examples: ["libwww-perl", { value: "Try::Tiny", validated_value: "Try-Tiny" }],
      invalid_examples: ["Try-", "Try Tiny"],
    },
  ],
  "perl::distname_with_ver": [
    "str",
    {
      summary: "A Perl distribution's name, then @ and a version",
      ...asDistribution,
      match: `\\A${distributionName}${version}\\z`,
      "match.err_msg": "perlDistributionVersion",
      examples: ["Moo@2.005", { value: "Try::Tiny@0.31", validated_value: "Try-Tiny@0.31" }],
      invalid_examples: ["Try-Tiny", "Try-Tiny@next"],
    },
  ],
  "perl::distname_with_optional_ver": [
    "str",
    {
      summary: "A Perl distribution's name, perhaps with @ and a version",
      ...asDistribution,
      match: `\\A${distributionName}(?:${version})?\\z`,
      "match.err_msg": "perlDistribution",
      examples: ["Try-Tiny", { value: "Try/Tiny.pm@0.31", validated_value: "Try-Tiny@0.31" }],
      invalid_examples: ["Try-Tiny@", "@0.31"],
    },
  ],
} as const;
