// These get Node's modules when they run, so that importing them costs nothing and a bundle can inline them.
export { expandTilde, toUnixId, toUnixName, unixAccount } from "./accounts.js";
export { currentDirectory, newestFileHere, onlyEntryHere } from "./current-directory.js";
export { checkPath } from "./files.js";
export { expandGlob } from "./glob.js";
export { environmentVariable, isOnUnix } from "./host.js";
export { checkPerlInstalled, expandPerlWildcards, perlFilePath } from "./perl-modules.js";
export { thesePerlProjects } from "./perl-project.js";
export { isPerlRelease } from "./perl-releases.js";
