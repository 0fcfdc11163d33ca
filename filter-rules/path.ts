import type { MessageId } from "../src/messages/english/index.js";
import { type Code, js } from "../src/model/code/index.js";
import { stripSlashes } from "../src/runtime/rules/portable-system.js";
import { checkPath, expandTilde, isOnUnix } from "../src/runtime/system/index.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";
import { onText } from "./portable-system.js";

const leadsTo =
  (wanted: Parameters<typeof checkPath>[1], message: MessageId) =>
  ({ data, fail }: RuleContext): Code =>
    js`${checkPath}(${data}, ${wanted}, ${fail(message)}, ${fail("pathUnknown")})`;

/** The Path filters that need the operating system. */
export const pathFilters = [
  defineFilter({
    name: "Path::expand_tilde",
    summary: "Replace a leading ~ or ~user by that home directory",
    ...onText,
    filter: ({ data }) => js`${expandTilde}(${data})`,
  }),
  defineFilter({
    name: "Path::expand_tilde_when_on_unix",
    summary: "Replace a leading ~ or ~user by that home directory, except on Windows",
    ...onText,
    filter: ({ data }) => js`${isOnUnix}() ? ${expandTilde}(${data}) : ${data}`,
  }),
  defineFilter({
    name: "Path::strip_slashes_when_on_unix",
    summary: "Remove repeated slashes, and the one at the end, except on Windows",
    ...onText,
    filter: ({ data }) => js`${isOnUnix}() ? ${stripSlashes}(${data}) : ${data}`,
  }),
  defineFilter({
    name: "Path::check_file_exists",
    summary: "Refuse a path that does not lead to a regular file",
    ...onText,
    filter: leadsTo("file", "fileExists"),
  }),
  defineFilter({
    name: "Path::check_dir_exists",
    summary: "Refuse a path that does not lead to a directory",
    ...onText,
    filter: leadsTo("directory", "directoryExists"),
  }),
  defineFilter({
    name: "Path::check_path_exists",
    summary: "Refuse a path that leads to nothing",
    ...onText,
    filter: leadsTo("existing", "pathExists"),
  }),
  defineFilter({
    name: "Path::check_path_not_exists",
    summary: "Refuse a path that is taken, even by a broken link",
    ...onText,
    filter: leadsTo("missing", "pathAbsent"),
  }),
] as const;
