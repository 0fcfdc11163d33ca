import { firstWord, laterWord } from "./perl-names.js";

// Perl takes the identifier characters of Unicode, less the few that are symbols, punctuation or odd numerals.
const unicodeCharacter = "[^\\P{XID_Continue}\\p{S}\\p{Po}\\p{No}]";
const unicodeWord = `(?:_|[^\\P{XID_Start}\\p{S}])${unicodeCharacter}*`;

const unqualified = { "match.err_msg": "perlIdentifier" } as const;
const qualified = { "match.err_msg": "perlQualified" } as const;
const inPackage = `${firstWord}::(?:${laterWord}::)*`;

/** Perl's identifiers and versions. */
export const perlSyntaxSchemas = {
  "perl::funcname": [
    "str",
    {
      summary: "A Perl function's name, with or without its package",
      match: `\\A(?:${inPackage})?${firstWord}\\z`,
      "match.err_msg": "perlFunction",
      examples: ["wrap", "Text::Wrap::wrap"],
      invalid_examples: ["Text::", "Text::2nd", "wrap()"],
    },
  ],
  "perl::qualified_funcname": [
    "str",
    {
      summary: "A Perl function's name with its package",
      match: `\\A${inPackage}${firstWord}\\z`,
      ...qualified,
      examples: ["main::run", "Text::Wrap::wrap"],
      invalid_examples: ["wrap", "::wrap"],
    },
  ],
  "perl::unqualified_funcname": [
    "str",
    {
      summary: "A Perl function's name without a package",
      match: `\\A${firstWord}\\z`,
      ...unqualified,
      examples: ["wrap", "_step2"],
      invalid_examples: ["Text::Wrap::wrap", "2nd"],
    },
  ],
  "perl::identifier::unqualified_ascii": [
    "perl::unqualified_funcname",
    {
      summary: "A Perl identifier in ASCII, without a package or a sigil",
      max_len: 251,
      examples: ["total", "_row2"],
      invalid_examples: ["@rows", "größe"],
    },
  ],
  "perl::identifier::qualified_ascii": [
    "str",
    {
      summary: "A Perl identifier in ASCII, with its package and without a sigil",
      match: `\\A${inPackage}${laterWord}\\z`,
      ...qualified,
      max_len: 251,
      examples: ["Text::Wrap::columns", "main::1"],
      invalid_examples: ["columns", "main::größe"],
    },
  ],
  "perl::identifier::unqualified_unicode": [
    "str",
    {
      summary: "A Perl identifier under use utf8, without a package or a sigil",
      match: `\\A${unicodeWord}\\z`,
      ...unqualified,
      examples: ["größe", "合計"],
      invalid_examples: ["main::größe", "2größe", "a·b"],
    },
  ],
  "perl::identifier::qualified_unicode": [
    "str",
    {
      summary: "A Perl identifier under use utf8, with its package and without a sigil",
      match: `\\A${unicodeWord}(?:::${unicodeCharacter}+)+\\z`,
      ...qualified,
      examples: ["Maße::größe", "main::合計"],
      invalid_examples: ["größe", "Maße::"],
    },
  ],
  "perl::version": [
    "obj",
    {
      summary: "A Perl version, decimal or dotted, as an object that compares the way Perl does",
      "x.coerce_rules": ["From_str::perl_version"],
      isa: "version",
      "isa.err_msg": "perlVersion",
      examples: ["1.02", "v2.7.1", "0.04_01"],
      invalid_examples: ["", "1.2-beta", "1..2"],
    },
  ],
  "perl::module::release::version": [
    "str",
    {
      summary: "An expression that selects a release of a Perl module",
      prefilters: ["Perl::check_module_release_expr"],
      examples: ["1.02", "latest-1", 'author = "AYU" & date > {last year}'],
      invalid_examples: ["newest", "> 1.02 &"],
    },
  ],
  "perl::module::release::versions": [
    "perl::module::release::version",
    {
      summary: "An expression that selects any number of releases of a Perl module",
      examples: [">= 1.2 & < latest", "oldest, 2.0"],
      invalid_examples: ["1.2 2.0"],
    },
  ],
} as const;
