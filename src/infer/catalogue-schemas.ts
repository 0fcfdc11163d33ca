// Written by scripts/catalogue-types.ts. Run it again after a change to the catalogue.

/** The named schemas, with only the clauses that bear on their types. */
export interface CatalogueSchemas {
  uint: "int";
  nonnegint: ["~uint", { ok: 1 }];
  posint: "int";
  natnum: ["~posint", { ok: 1 }];
  negint: "int";
  even: "int";
  odd: "int";
  poseven: ["~even", { ok: 1 }];
  posodd: ["~odd", { ok: 1 }];
  negeven: ["~even", { ok: 1 }];
  negodd: ["~odd", { ok: 1 }];
  byte: ["~uint8", { ok: 1 }];
  int8: "int";
  uint8: "int";
  int16: "int";
  uint16: "int";
  int32: "int";
  uint32: "int";
  int64: "bigint";
  uint64: "bigint";
  int128: "bigint";
  uint128: "bigint";
  int_range: ["str", { prefilters: ["~IntRange::check_int_range"] }];
  uint_range: ["str", { prefilters: ["~IntRange::check_uint_range"] }];
  simple_int_range: ["str", { prefilters: ["~IntRange::check_simple_int_range"] }];
  simple_uint_range: ["str", { prefilters: ["~IntRange::check_simple_uint_range"] }];
  simple_int_seq: "str";
  simple_uint_seq: "str";
  ufloat: "float";
  posfloat: "float";
  negfloat: "float";
  inf: "float";
  posinf: "float";
  neginf: "float";
  nan: "float";
  int_or_inf: ["any", { of: ["int", "~inf"] }];
  uint_or_posinf: ["any", { of: ["~uint", "~posinf"] }];
  posint_or_posinf: ["any", { of: ["~posint", "~posinf"] }];
  percent: ["float", { "x.coerce_rules": ["~From_str::as_percent"] }];
  share: ["float", { "x.coerce_rules": ["~From_str::share"] }];
  datasize: ["float", { "x.coerce_rules": ["~From_str::suffix_datasize"] }];
  true: ["bool", { is_true: true }];
  false: ["bool", { is_true: false }];
  str1: "str";
  non_empty_str: ["~str1", { ok: 1 }];
  single_line_str: "str";
  multi_line_str: "str";
  lowercase_str: ["str", { prefilters: ["~Str::downcase"] }];
  uppercase_str: ["str", { prefilters: ["~Str::upcase"] }];
  latin_alpha: "str";
  latin_alphanum: "str";
  latin_lowercase_alpha: ["~lowercase_str", { ok: 1 }];
  latin_uppercase_alpha: ["~uppercase_str", { ok: 1 }];
  latin_letter: ["~latin_alpha", { ok: 1 }];
  latin_lowercase_letter: ["~latin_lowercase_alpha", { ok: 1 }];
  latin_uppercase_letter: ["~latin_uppercase_alpha", { ok: 1 }];
  percent_str: "str";
  "date::tz_name": "str";
  str_or_aos: ["any", { of: ["str", "~aos"] }];
  str_or_aos1: ["any", { of: ["str", ["~aos", { ok: 1 }]] }];
  "str_or_aos::arrayified": ["~aos", { prefilters: ["~Array::arrayify"] }];
  "str_or_aos1::arrayified": ["~str_or_aos::arrayified", { ok: 1 }];
  email: [
    "str",
    {
      clset: {
        match: "^(?:[^@]{0,9999}|[^@]{0,64}@[^.]{0,63}(?:\\.[^.]{0,63}){0,127})$";
        "match.err_msg": "emailLengths";
      };
    },
  ];
  url: "str";
  uuid: "str";
  base64: "str";
  semver: "str";
  slug: "str";
  "net::hostname": "str";
  "net::ipv4": "str";
  "net::ipv6": "str";
  "net::port": "int";
  hexbuf: ["str", { prefilters: ["~Str::remove_whitespace"] }];
  hexstr: ["~hexbuf", { ok: 1 }];
  aos: ["array", { of: ["str", { req: 1 }] }];
  aoms: ["array", { of: "str" }];
  hos: ["hash", { each_value: ["str", { req: 1 }] }];
  homs: ["hash", { each_value: "str" }];
  aoaos: ["array", { of: ["~aos", { req: 1 }] }];
  aoaoms: ["array", { of: ["~aoms", { req: 1 }] }];
  aohos: ["array", { of: ["~hos", { req: 1 }] }];
  aohoms: ["array", { of: ["~homs", { req: 1 }] }];
  hoaos: ["hash", { each_value: ["~aos", { req: 1 }] }];
  hoaoms: ["hash", { each_value: ["~aoms", { req: 1 }] }];
  hohos: ["hash", { each_value: ["~hos", { req: 1 }] }];
  hohoms: ["hash", { each_value: ["~homs", { req: 1 }] }];
  json_str: ["str", { prefilters: ["~JSON::check_decode"] }];
  "json_str::array": ["str", { prefilters: ["~JSON::check_decode_array"] }];
  "json_str::hash": ["str", { prefilters: ["~JSON::check_decode_hash"] }];
  any_from_json: ["any", { prefilters: ["~JSON::decode_str"] }];
  array_from_json: ["array", { prefilters: ["~JSON::decode_str"] }];
  hash_from_json: ["hash", { prefilters: ["~JSON::decode_str"] }];
  json_or_str: ["any", { prefilters: ["~Str::try_decode_json"] }];
  ean8: ["str", { "x.coerce_rules": ["~From_str::to_ean8"] }];
  ean13: ["str", { "x.coerce_rules": ["~From_str::to_ean13"] }];
  ean13_without_check_digit: ["str", { prefilters: ["~Str::remove_nondigit"] }];
  isbn: ["str", { "x.coerce_rules": ["~From_str::to_isbn"] }];
  isbn10: ["str", { "x.coerce_rules": ["~From_str::to_isbn10"] }];
  isbn13: ["str", { "x.coerce_rules": ["~From_str::to_isbn13"] }];
  "obj::re": ["obj", { isa: "Regexp" }];
  re_from_str: ["re", { prefilters: ["~Re::re_from_str"] }];
  re_or_code_from_str: [
    "any",
    { prefilters: ["~Str::maybe_convert_to_re", "~Str::maybe_eval"]; of: ["~obj::re", "code"] },
  ];
  str_or_re: ["any", { prefilters: ["~Str::maybe_convert_to_re"]; of: ["str", "re"] }];
  str_or_code: ["any", { prefilters: ["~Str::maybe_eval"]; of: ["str", "code"] }];
  str_or_re_or_code: [
    "any",
    { prefilters: ["~Str::maybe_convert_to_re", "~Str::maybe_eval"]; of: ["str", "re", "code"] },
  ];
  "matcher::str": ["any", { of: ["str", "~aos", "~obj::re", "code"] }];
  "filename::unix::basename": "str";
  "dirname::unix::basename": "str";
  "pathname::unix::basename": "str";
  "unix::username": "str";
  "unix::groupname": "str";
  "unix::uid": "int";
  "unix::gid": "int";
  "unix::pid": "int";
  "unix::signal": "str";
  "perl::modname": ["str", { prefilters: ["~Perl::normalize_perl_modname"] }];
  "perl::modname_pm": ["str", { prefilters: ["~Perl::normalize_perl_modname_pm"] }];
  "perl::podname": ["~perl::modname", { ok: 1 }];
  "perl::modprefix": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_modprefix"] }];
  "perl::modname_or_prefix": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_modname_or_prefix"] }];
  "perl::modname_with_ver": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_modname"] }];
  "perl::modname_with_optional_ver": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_modname"] }];
  "perl::modname_with_optional_args": [
    "any",
    {
      of: [
        ["str", { "x.coerce_rules": ["~From_str::normalize_perl_modname"]; req: 1 }],
        [
          "~array_from_json",
          {
            min_len: 1;
            max_len: 2;
            elems: [["~perl::modname", { req: 1 }], ["any", { of: ["array", "hash"]; req: 1 }]];
            req: 1;
          },
        ],
      ];
    },
  ];
  "perl::modargs": ["~perl::modname_with_optional_args", { ok: 1 }];
  "perl::sorter::modname": ["~perl::modname", { ok: 1 }];
  "perl::sorter::modname_with_optional_args": ["str", { prefilters: ["~Perl::normalize_perl_modname"] }];
  "perl::distname": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_distname"] }];
  "perl::distname_with_ver": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_distname"] }];
  "perl::distname_with_optional_ver": ["str", { "x.coerce_rules": ["~From_str::normalize_perl_distname"] }];
  "perl::funcname": "str";
  "perl::qualified_funcname": "str";
  "perl::unqualified_funcname": "str";
  "perl::identifier::unqualified_ascii": ["~perl::unqualified_funcname", { ok: 1 }];
  "perl::identifier::qualified_ascii": "str";
  "perl::identifier::unqualified_unicode": "str";
  "perl::identifier::qualified_unicode": "str";
  "perl::version": ["obj", { "x.coerce_rules": ["~From_str::perl_version"]; isa: "version" }];
  "perl::module::release::version": ["str", { prefilters: ["~Perl::check_module_release_expr"] }];
  "perl::module::release::versions": ["~perl::module::release::version", { ok: 1 }];
  filename: ["str", { prefilters: ["~Path::expand_tilde_when_on_unix", "~Path::strip_slashes_when_on_unix"] }];
  dirname: ["str", { prefilters: ["~Path::expand_tilde_when_on_unix", "~Path::strip_slashes_when_on_unix"] }];
  pathname: ["str", { prefilters: ["~Path::expand_tilde_when_on_unix", "~Path::strip_slashes_when_on_unix"] }];
  "filename::unix": ["str", { prefilters: ["~Path::expand_tilde", "~Path::strip_slashes"] }];
  "dirname::unix": ["str", { prefilters: ["~Path::expand_tilde", "~Path::strip_slashes"] }];
  "pathname::unix": ["str", { prefilters: ["~Path::expand_tilde", "~Path::strip_slashes"] }];
  "unix::filename": ["~filename::unix", { ok: 1 }];
  "unix::dirname": ["~dirname::unix", { ok: 1 }];
  "unix::pathname": ["~pathname::unix", { ok: 1 }];
  "filename::exists": ["~filename", { prefilters: ["~Path::check_file_exists"] }];
  "dirname::exists": ["~dirname", { prefilters: ["~Path::check_dir_exists"] }];
  "pathname::exists": ["~pathname", { prefilters: ["~Path::check_path_exists"] }];
  "filename::unix::exists": ["~filename::unix", { prefilters: ["~Path::check_file_exists"] }];
  "dirname::unix::exists": ["~dirname::unix", { prefilters: ["~Path::check_dir_exists"] }];
  "pathname::unix::exists": ["~pathname::unix", { prefilters: ["~Path::check_path_exists"] }];
  "filename::not_exists": ["~filename", { prefilters: ["~Path::check_path_not_exists"] }];
  "dirname::not_exists": ["~dirname", { prefilters: ["~Path::check_path_not_exists"] }];
  "pathname::not_exists": ["~pathname", { prefilters: ["~Path::check_path_not_exists"] }];
  "filename::unix::not_exists": ["~filename::unix", { prefilters: ["~Path::check_path_not_exists"] }];
  "dirname::unix::not_exists": ["~dirname::unix", { prefilters: ["~Path::check_path_not_exists"] }];
  "pathname::unix::not_exists": ["~pathname::unix", { prefilters: ["~Path::check_path_not_exists"] }];
  filenames: ["array", { of: ["~filename", { req: 1 }]; "x.coerce_rules": ["~From_str::expand_glob"] }];
  pathnames: ["array", { of: ["~pathname", { req: 1 }]; "x.coerce_rules": ["~From_str::expand_glob"] }];
  "filenames::exist": ["array", { of: ["~filename::exists", { req: 1 }] }];
  "dirnames::exist": ["array", { of: ["~dirname::exists", { req: 1 }] }];
  "pathnames::exist": ["array", { of: ["~pathname::exists", { req: 1 }] }];
  "filename::default_newest_file_in_curdir": [
    "~filename",
    { "x.default_value_rules": ["~Path::newest_file_in_curdir"] },
  ];
  "filename::default_only_file_in_curdir": ["~filename", { "x.default_value_rules": ["~Path::only_file_in_curdir"] }];
  "filename::default_only_file_not_dir_in_curdir": [
    "~filename",
    { "x.default_value_rules": ["~Path::only_file_not_dir_in_curdir"] },
  ];
  "filename::exists::default_only_file_in_curdir": [
    "~filename::exists",
    { "x.default_value_rules": ["~Path::only_file_in_curdir"] },
  ];
  "dirname::default_curdir": ["~dirname", { default: "." }];
  "dirname::default_curdir_abs": ["~dirname", { "x.default_value_rules": ["~Path::curdir_abs"] }];
  "dirname::default_only_subdir_in_curdir": ["~dirname", { "x.default_value_rules": ["~Path::only_subdir_in_curdir"] }];
  "dirname::default_only_subdir_not_file_in_curdir": [
    "~dirname",
    { "x.default_value_rules": ["~Path::only_subdir_not_file_in_curdir"] },
  ];
  "dirname::exists::default_only_subdir_in_curdir": [
    "~dirname::exists",
    { "x.default_value_rules": ["~Path::only_subdir_in_curdir"] },
  ];
  "unix::username::exists": [
    "~unix::username",
    { prefilters: ["~Unix::convert_uid_to_unix_user", "~Unix::check_unix_user_exists"] },
  ];
  "unix::groupname::exists": [
    "~unix::groupname",
    { prefilters: ["~Unix::convert_gid_to_unix_group", "~Unix::check_unix_group_exists"] },
  ];
  "unix::uid::exists": ["~unix::uid", { prefilters: ["~Unix::convert_unix_user_to_uid", "~Unix::check_uid_exists"] }];
  "unix::gid::exists": ["~unix::gid", { prefilters: ["~Unix::convert_unix_group_to_gid", "~Unix::check_gid_exists"] }];
  "unix::local_username": ["~unix::username::exists", { ok: 1 }];
  "unix::local_groupname": ["~unix::groupname::exists", { ok: 1 }];
  "unix::local_uid": ["~unix::uid::exists", { ok: 1 }];
  "unix::local_gid": ["~unix::gid::exists", { ok: 1 }];
  "perl::modname::installed": ["~perl::modname", { prefilters: ["~Perl::check_module_installed"] }];
  "perl::modname::not_installed": ["~perl::modname", { prefilters: ["~Perl::check_module_not_installed"] }];
  "perl::distname::installed": ["~perl::distname", { prefilters: ["~Perl::check_dist_installed"] }];
  "perl::distname::not_installed": ["~perl::distname", { prefilters: ["~Perl::check_dist_not_installed"] }];
  "perl::modname::default_this_mod": ["~perl::modname", { "x.default_value_rules": ["~Perl::this_mod"] }];
  "perl::distname::default_this_dist": ["~perl::distname", { "x.default_value_rules": ["~Perl::this_dist"] }];
  "perl::modnames": [
    "array",
    { of: ["~perl::modname", { req: 1 }]; "x.coerce_rules": ["~From_str_or_array::expand_perl_modname_wildcard"] },
  ];
  "perl::modprefixes": [
    "array",
    { of: ["~perl::modprefix", { req: 1 }]; "x.coerce_rules": ["~From_str_or_array::expand_perl_modprefix_wildcard"] },
  ];
  "perl::sorter::modnames": [
    "array",
    {
      of: ["~perl::sorter::modname", { req: 1 }];
      "x.coerce_rules": ["~From_str_or_array::expand_perl_modname_wildcard"];
    },
  ];
  "perl::sorter::modnames_with_optional_args": [
    "array",
    {
      of: ["~perl::sorter::modname_with_optional_args", { req: 1 }];
      "x.coerce_rules": ["~From_str_or_array::expand_perl_modname_wildcard"];
    },
  ];
  "perl::filename": ["str", { "x.coerce_rules": ["~From_str::convert_perl_pm_or_pod_to_path"] }];
  "perl::pm_filename": ["str", { "x.coerce_rules": ["~From_str::convert_perl_pm_to_path"] }];
  "perl::pod_filename": ["str", { "x.coerce_rules": ["~From_str::convert_perl_pod_to_path"] }];
  "perl::pod_or_pm_filename": ["str", { "x.coerce_rules": ["~From_str::convert_perl_pod_or_pm_to_path"] }];
  "perl::release::version": ["str", { prefilters: ["~Perl::check_release_version"] }];
}
