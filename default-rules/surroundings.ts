import { js } from "../src/model/code/index.js";
import {
  currentDirectory,
  environmentVariable,
  newestFileHere,
  onlyEntryHere,
  thesePerlProjects,
} from "../src/runtime/system/index.js";
import { defineDefaultRule } from "../src/vocabulary/definition/rules.js";

/** The default-value rules that read the environment or the current directory. */
export const surroundingsRules = [
  defineDefaultRule({
    name: "Env::var",
    summary: "The text of an environment variable, if it is set",
    args: { name: { shape: "text", required: true, summary: "The variable's name" } },
    value: ({ args }) => js`${environmentVariable}(${args.name})`,
  }),
  defineDefaultRule({
    name: "Path::curdir_abs",
    summary: "The absolute path of the current directory",
    value: () => js`${currentDirectory}()`,
  }),
  defineDefaultRule({
    name: "Path::newest_file_in_curdir",
    summary: "The file in the current directory that changed last, hidden ones apart",
    value: () => js`${newestFileHere}()`,
  }),
  defineDefaultRule({
    name: "Path::only_file_in_curdir",
    summary: "The file in the current directory, if it holds nothing else",
    value: () => js`${onlyEntryHere}("file")`,
  }),
  defineDefaultRule({
    name: "Path::only_file_not_dir_in_curdir",
    summary: "The file in the current directory, if it holds nothing else but directories",
    value: () => js`${onlyEntryHere}("file", "directory")`,
  }),
  defineDefaultRule({
    name: "Path::only_subdir_in_curdir",
    summary: "The directory in the current one, if that holds nothing else",
    value: () => js`${onlyEntryHere}("directory")`,
  }),
  defineDefaultRule({
    name: "Path::only_subdir_not_file_in_curdir",
    summary: "The directory in the current one, if that holds nothing else but files",
    value: () => js`${onlyEntryHere}("directory", "file")`,
  }),
  defineDefaultRule({
    name: "Perl::this_dist",
    summary: "The name of the Perl distribution in the current directory",
    value: () => js`${thesePerlProjects}("distribution")?.[0]`,
  }),
  defineDefaultRule({
    name: "Perl::this_mod",
    summary: "The main module of the Perl distribution in the current directory",
    value: () => js`${thesePerlProjects}("module")?.[0]`,
  }),
  defineDefaultRule({
    name: "Perl::these_dists",
    summary: "The name of the Perl distribution in the current directory, in a list",
    value: () => js`${thesePerlProjects}("distribution")`,
  }),
  defineDefaultRule({
    name: "Perl::these_mods",
    summary: "The main module of the Perl distribution in the current directory, in a list",
    value: () => js`${thesePerlProjects}("module")`,
  }),
] as const;
