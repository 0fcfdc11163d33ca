import { expandTilde } from "./accounts.js";
import { kindOfPath, literalPath } from "./files.js";
import { isOnUnix } from "./host.js";
import { plainText, Search, wildcardTest } from "./wildcards.js";

// A directory is written with its closing slash here, and the current one as empty text.

/** The directories and all below them, without hidden ones and without following links. */
function withDescendants(directories: readonly string[], search: Search): string[] {
  const found = new Set(directories);
  for (const directory of found) {
    for (const entry of search.entries(directory || ".")) {
      if (entry.isDirectory() && !entry.name.startsWith(".")) found.add(`${directory}${entry.name}/`);
    }
  }
  return [...found];
}

function matchesIn(directories: readonly string[], segment: string, search: Search): string[] {
  const name = plainText(segment);
  if (name !== undefined) return search.counted(directories.map((directory) => directory + name));
  const matches = wildcardTest(segment);
  const showsHidden = /^\\?\./.test(segment);
  return directories.flatMap((directory) =>
    search
      .entries(directory || ".")
      .filter((entry) => (showsHidden || !entry.name.startsWith(".")) && matches(entry.name))
      .map((entry) => directory + entry.name),
  );
}

/** The order of Perl's glob, which is the same in every locale: case only settles a tie. */
function alphabetically(left: string, right: string): number {
  const [first, second] = [left.toLowerCase(), right.toLowerCase()];
  return (first === second ? left < right : first < second) ? -1 : 1;
}

/** The paths for a pattern without braces. */
function pathsFor(pattern: string, search: Search): string[] {
  const [head = ""] = pattern.split("/", 1);
  // A home directory is a name, whatever characters it has.
  const home = expandTilde(head);
  const spelt = home === head ? pattern : home.replace(/[\\*?[]/g, "\\$&") + pattern.slice(head.length);
  const plain = plainText(spelt);
  if (plain !== undefined) return [literalPath(plain)];
  const segments = spelt.split("/");
  const last = segments.pop() as string;
  let directories = [""];
  for (const segment of last === "**" ? [...segments, last] : segments) {
    directories =
      segment === "**"
        ? withDescendants(directories, search)
        : matchesIn(directories, segment, search).map((path) => `${path}/`);
  }
  const paths = search.failed ? [] : matchesIn(directories, last, search);
  const isThere = (path: string): boolean => !["missing", "unknown"].includes(kindOfPath(path));
  return (plainText(last) === undefined ? paths : paths.filter(isThere)).sort(alphabetically).map(literalPath);
}

/**
 * The paths that a shell pattern stands for, or `undefined` if it passes a limit. One without `*`, `?` and brackets
 * stands for itself, whether it exists or not. Directories that cannot be read are passed over.
 */
export function expandGlob(pattern: string): string[] | undefined {
  const search = new Search();
  const alternatives = search.alternatives(isOnUnix() ? pattern : pattern.replaceAll("\\", "/"));
  const paths = alternatives.flatMap((alternative) => pathsFor(alternative, search));
  return search.failed ? undefined : paths;
}
