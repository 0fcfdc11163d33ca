import { perlNameSchemas } from "./perl-names.js";
import { perlSyntaxSchemas } from "./perl-syntax.js";

const baseName = {
  match: "\\A[^/\\0]{1,255}\\z",
  "match.err_msg": "baseName",
  invalid_examples: ["", "docs/guide", "nul\0"],
} as const;

const accountName = {
  // Digits alone would be taken for an id.
  match: "\\A(?:[A-Za-z._]|[0-9]+[A-Za-z._-])[A-Za-z0-9._-]*\\z",
  "match.err_msg": "unixName",
  max_len: 32,
  invalid_examples: ["", "-rf", "1000", "two words"],
} as const;

/** The path, Unix and Perl schemas that need no operating system. */
export const portableSystemSchemas = {
  "filename::unix::basename": [
    "str",
    {
      summary: "A Unix file's name, without a directory",
      ...baseName,
      "x.completion": "filename_curdir",
      examples: ["notes.txt", ".profile"],
    },
  ],
  "dirname::unix::basename": [
    "str",
    {
      summary: "A Unix directory's name, without its parents",
      ...baseName,
      "x.completion": "dirname_curdir",
      examples: ["photos", "old reports"],
    },
  ],
  "pathname::unix::basename": [
    "str",
    {
      summary: "One name in a Unix path",
      ...baseName,
      "x.completion": "pathname_curdir",
      examples: ["photos", "notes.txt"],
    },
  ],
  "unix::username": [
    "str",
    { summary: "A name that a Unix user could have", ...accountName, examples: ["ayu", "www-data", "2nd.shift"] },
  ],
  "unix::groupname": [
    "str",
    { summary: "A name that a Unix group could have", ...accountName, examples: ["staff", "_ssh", "web-2"] },
  ],
  "unix::uid": ["int", { summary: "A Unix user id", min: 0, examples: [0, 1000], invalid_examples: [-2, "ayu"] }],
  "unix::gid": ["int", { summary: "A Unix group id", min: 0, examples: [0, 100], invalid_examples: [-2, "staff"] }],
  "unix::pid": ["int", { summary: "A Unix process id", min: 1, examples: [4242], invalid_examples: [0, 1.5] }],
  "unix::signal": [
    "str",
    {
      summary: "A Unix signal's name or number",
      match: "\\A(?:[A-Z]+[0-9]*|[1-9][0-9]*)\\z",
      "match.err_msg": "unixSignal",
      examples: ["WINCH", "SIGUSR2", "28"],
      invalid_examples: ["term", "0", "-9"],
    },
  ],
  ...perlNameSchemas,
  ...perlSyntaxSchemas,
} as const;
