const anyPath = {
  prefilters: ["Path::expand_tilde_when_on_unix", "Path::strip_slashes_when_on_unix"],
  min_len: 1,
  match: "\\A[^\\0]*\\z",
  "match.err_msg": "pathWithNul",
  invalid_examples: ["", "nul\0"],
} as const;

const unixPath = {
  prefilters: ["Path::expand_tilde", "Path::strip_slashes"],
  match: "\\A(?:/|/?[^/\\0]{1,255}(?:/[^/\\0]{1,255})*)\\z",
  "match.err_msg": "unixPath",
  invalid_examples: ["", "nul\0"],
} as const;

const file = { "x.completion": "filename", examples: ["notes.txt", "/etc/hosts"] } as const;
const directory = { "x.completion": "dirname", examples: ["photos", "/var/log"] } as const;
const path = { "x.completion": "pathname", examples: ["../notes.txt", "/var/log"] } as const;

const nowhere = "/no/such/place";
const existingFile = {
  prefilters: ["Path::check_file_exists"],
  examples: ["/etc/passwd"],
  invalid_examples: [".", nowhere],
} as const;
const existingDirectory = {
  prefilters: ["Path::check_dir_exists"],
  examples: [".", "/"],
  invalid_examples: ["/etc/passwd", nowhere],
} as const;
const existingPath = {
  prefilters: ["Path::check_path_exists"],
  examples: [".", "/etc/passwd"],
  invalid_examples: [nowhere],
} as const;
const freePath = {
  prefilters: ["Path::check_path_not_exists"],
  examples: [nowhere],
  invalid_examples: [".", "/etc/passwd"],
} as const;

const globbed = { "x.coerce_rules": ["From_str::expand_glob"], invalid_examples: [[""], [null]] } as const;
const onlyFile = { "x.default_value_rules": ["Path::only_file_in_curdir"] } as const;
const onlyDirectory = { "x.default_value_rules": ["Path::only_subdir_in_curdir"] } as const;

/** The names of files and directories. They need the operating system, if only to expand a tilde. */
export const pathSchemas = {
  filename: ["str", { summary: "A file's path, with ~ expanded and spare slashes removed", ...anyPath, ...file }],
  dirname: [
    "str",
    { summary: "A directory's path, with ~ expanded and spare slashes removed", ...anyPath, ...directory },
  ],
  pathname: ["str", { summary: "Any path, with ~ expanded and spare slashes removed", ...anyPath, ...path }],
  "filename::unix": ["str", { summary: "A file's path by the rules of Unix", ...unixPath, ...file }],
  "dirname::unix": ["str", { summary: "A directory's path by the rules of Unix", ...unixPath, ...directory }],
  "pathname::unix": ["str", { summary: "Any path by the rules of Unix", ...unixPath, ...path }],
  "unix::filename": ["filename::unix", { summary: "Another name for filename::unix", ...file }],
  "unix::dirname": ["dirname::unix", { summary: "Another name for dirname::unix", ...directory }],
  "unix::pathname": ["pathname::unix", { summary: "Another name for pathname::unix", ...path }],

  "filename::exists": ["filename", { summary: "The path of an existing regular file", ...existingFile }],
  "dirname::exists": ["dirname", { summary: "The path of an existing directory", ...existingDirectory }],
  "pathname::exists": ["pathname", { summary: "The path of anything that exists", ...existingPath }],
  "filename::unix::exists": [
    "filename::unix",
    { summary: "The Unix path of an existing regular file", ...existingFile },
  ],
  "dirname::unix::exists": [
    "dirname::unix",
    { summary: "The Unix path of an existing directory", ...existingDirectory },
  ],
  "pathname::unix::exists": ["pathname::unix", { summary: "The Unix path of anything that exists", ...existingPath }],

  "filename::not_exists": ["filename", { summary: "A path that is free for a new file", ...freePath }],
  "dirname::not_exists": ["dirname", { summary: "A path that is free for a new directory", ...freePath }],
  "pathname::not_exists": ["pathname", { summary: "A path that is free", ...freePath }],
  "filename::unix::not_exists": ["filename::unix", { summary: "A Unix path that is free for a new file", ...freePath }],
  "dirname::unix::not_exists": [
    "dirname::unix",
    { summary: "A Unix path that is free for a new directory", ...freePath },
  ],
  "pathname::unix::not_exists": ["pathname::unix", { summary: "A Unix path that is free", ...freePath }],

  filenames: [
    "array",
    {
      summary: "A list of files' paths, or a glob that stands for one",
      of: "filename*",
      ...globbed,
      "x.element_completion": "filename",
      examples: [["notes.txt"], { value: "logo.{png,svg}", validated_value: ["logo.png", "logo.svg"] }],
    },
  ],
  pathnames: [
    "array",
    {
      summary: "A list of paths, or a glob that stands for one",
      of: "pathname*",
      ...globbed,
      "x.element_completion": "pathname",
      examples: [["photos", "notes.txt"], { value: "/et[c]", validated_value: ["/etc"] }],
    },
  ],
  "filenames::exist": [
    "array",
    {
      summary: "A list of existing regular files",
      of: "filename::exists*",
      "x.element_completion": "filename",
      examples: [["/etc/passwd", "/etc/group"]],
      invalid_examples: [["/etc/passwd", "/etc"]],
    },
  ],
  "dirnames::exist": [
    "array",
    {
      summary: "A list of existing directories",
      of: "dirname::exists*",
      "x.element_completion": "dirname",
      examples: [[".", "/etc"]],
      invalid_examples: [["/etc", "/etc/passwd"]],
    },
  ],
  "pathnames::exist": [
    "array",
    {
      summary: "A list of existing paths",
      of: "pathname::exists*",
      "x.element_completion": "pathname",
      examples: [["/etc", "/etc/passwd"]],
      invalid_examples: [["/etc", nowhere]],
    },
  ],

  "filename::default_newest_file_in_curdir": [
    "filename",
    {
      summary: "A file's path; by default the file in the current directory that changed last",
      "x.default_value_rules": ["Path::newest_file_in_curdir"],
      ...file,
    },
  ],
  "filename::default_only_file_in_curdir": [
    "filename",
    {
      summary: "A file's path; by default the file in the current directory, if it holds nothing else",
      ...onlyFile,
      ...file,
    },
  ],
  "filename::default_only_file_not_dir_in_curdir": [
    "filename",
    {
      summary: "A file's path; by default the only file in the current directory, whatever directories it holds",
      "x.default_value_rules": ["Path::only_file_not_dir_in_curdir"],
      ...file,
    },
  ],
  "filename::exists::default_only_file_in_curdir": [
    "filename::exists",
    {
      summary: "An existing file; by default the one in the current directory, if it holds nothing else",
      ...onlyFile,
      examples: existingFile.examples,
    },
  ],
  "dirname::default_curdir": [
    "dirname",
    {
      summary: "A directory's path; by default the current one, as a dot",
      default: ".",
      examples: ["photos", { value: null, validated_value: "." }],
    },
  ],
  "dirname::default_curdir_abs": [
    "dirname",
    {
      summary: "A directory's path; by default the absolute path of the current one",
      "x.default_value_rules": ["Path::curdir_abs"],
      ...directory,
    },
  ],
  "dirname::default_only_subdir_in_curdir": [
    "dirname",
    {
      summary: "A directory's path; by default the one in the current directory, if that holds nothing else",
      ...onlyDirectory,
      ...directory,
    },
  ],
  "dirname::default_only_subdir_not_file_in_curdir": [
    "dirname",
    {
      summary: "A directory's path; by default the only one in the current directory, whatever files that holds",
      "x.default_value_rules": ["Path::only_subdir_not_file_in_curdir"],
      ...directory,
    },
  ],
  "dirname::exists::default_only_subdir_in_curdir": [
    "dirname::exists",
    {
      summary: "An existing directory; by default the one in the current directory, if that holds nothing else",
      ...onlyDirectory,
      examples: existingDirectory.examples,
    },
  ],
} as const;
