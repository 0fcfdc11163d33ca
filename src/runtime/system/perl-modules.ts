import { kindOfPath } from "./files.js";
import { perlLibraries } from "./perl.js";
import { Search, wildcardLimits, wildcardTest } from "./wildcards.js";

// Modules are only ever looked for, never loaded. Inside this file their parts are joined by slashes.

/** `Foo/Bar` for `Foo::Bar` or `Foo/Bar`. Text that is no name gives nothing, so no value leads out of a library. */
function stemOf(name: string): string | undefined {
  const parts = name.length > wildcardLimits.length ? [""] : name.split(/(?:::|\/)+/);
  return parts.every((part) => /^\w+$/.test(part)) ? parts.join("/") : undefined;
}

function findFile(libraries: readonly string[], files: readonly string[]): string | undefined {
  const paths = files.flatMap((file) => libraries.map((library) => `${library}/${file}`));
  return paths.find((path) => kindOfPath(path) === "file");
}

/**
 * Gives `name` if its being installed is as `wanted`, otherwise `wrong`, and `noPerl` without a perl to ask.
 * A distribution counts as installed if its packing list or the module of the same name is there.
 */
export function checkPerlInstalled<Refused>(
  name: string,
  kind: "module" | "distribution",
  wanted: boolean,
  wrong: Refused,
  noPerl: Refused,
): string | Refused {
  const libraries = perlLibraries();
  if (!libraries) return noPerl;
  const stem = stemOf(kind === "module" ? name.replace(/\.pm$/, "") : name.replaceAll("-", "/"));
  const files = [`${stem}.pm`, `${stem}.pmc`, ...(kind === "module" ? [] : [`auto/${stem}/.packlist`])];
  return (stem !== undefined && findFile(libraries, files) !== undefined) === wanted ? name : wrong;
}

/**
 * The path of the file that a name such as `Foo::Bar` or `Foo/Bar.pm` stands for, with the first of `extensions`
 * that a library has. Other text stays as it is. Gives `undefined` if the search needs a perl and there is none.
 */
export function perlFilePath(text: string, extensions: readonly string[]): string | undefined {
  const written = extensions.find((extension) => text.endsWith(extension));
  const stem = stemOf(written ? text.slice(0, -written.length) : text);
  if (stem === undefined) return text;
  const libraries = perlLibraries();
  const files = (written ? [written] : extensions).map((extension) => stem + extension);
  return libraries && (findFile(libraries, files) ?? text);
}

/** The modules and, with a closing slash, the prefixes up to `depth` levels below the prefix `base`. */
function namesBelow(libraries: readonly string[], base: string, depth: number, search: Search): string[] {
  const names = new Set<string>();
  const visit = (library: string, prefix: string, levels: number): void => {
    for (const entry of search.entries(`${library}/${prefix}`)) {
      const [, stem, extension] = /^(\w+)(\.pmc?)?$/.exec(entry.name) ?? [];
      if (stem === undefined || /^\d/.test(prefix + stem)) continue;
      if (kindOfPath(`${library}/${prefix}${entry.name}`) !== (extension ? "file" : "directory")) continue;
      const name = extension ? prefix + stem : `${prefix}${stem}/`;
      names.add(name);
      // A search without a depth follows no link, which could lead in a circle.
      if (!extension && levels > 1 && (depth !== Infinity || entry.isDirectory())) visit(library, name, levels - 1);
    }
  };
  for (const library of libraries) visit(library, base, depth);
  return [...names];
}

const inPerlSpelling = (names: Iterable<string>): string[] =>
  [...names].map((name) => name.replaceAll("/", "::")).sort();

function namesMatching(libraries: readonly string[], pattern: string, prefixes: boolean, search: Search): string[] {
  const whole = prefixes ? pattern.replace(/\/?$/, "/") : pattern;
  const [base = ""] = /^(?:\w+\/(?!$))*/.exec(whole) ?? [];
  const depth = whole.includes("**") ? Infinity : whole.slice(base.length, -1).split("/").length;
  const matches = wildcardTest(whole);
  return namesBelow(libraries, base, depth, search).filter((name) => name.endsWith("/") === prefixes && matches(name));
}

/**
 * Makes a list of one name or of several, with each wildcard replaced by the installed modules or prefixes that it
 * matches under `namespace`. A wildcard that matches nothing stays, for the schema to refuse.
 */
export function expandPerlWildcards<Refused>(
  value: string | readonly unknown[],
  kind: "module" | "prefix",
  namespace: string,
  pastLimit: Refused,
  noPerl: Refused,
): readonly unknown[] | Refused {
  const given = typeof value === "string" ? [value] : value;
  const base = namespace === "" ? "" : namespace.replace(/(?:::)?$/, "::");
  const search = new Search();
  const expanded: unknown[] = [];
  for (const member of given) {
    // After `=` or a comma come a module's arguments, in which a star is just a star.
    if (typeof member !== "string" || member.includes("=") || !/^[^,*?[{]*[*?[{]/.test(member)) {
      expanded.push(member);
      continue;
    }
    const libraries = perlLibraries();
    if (!libraries) return noPerl;
    const patterns = search.alternatives(base + member).map((pattern) => pattern.replaceAll("::", "/"));
    const found = new Set(patterns.flatMap((pattern) => namesMatching(libraries, pattern, kind === "prefix", search)));
    if (search.failed) return pastLimit;
    if (found.size === 0) expanded.push(member);
    for (const name of inPerlSpelling(found)) expanded.push(name.slice(base.length));
  }
  const isSame = expanded.length === given.length && expanded.every((member, index) => member === given[index]);
  return isSame ? given : expanded;
}

/**
 * The installed modules and prefixes that start with `start`, down to the next `::`, for completion: `File::Sp`
 * gives `File::Spec` and `File::Spec::`. Without a perl there are none.
 */
export function perlNamesStartingWith(start: string): string[] {
  const [base = ""] = /^(?:\w+::)*/.exec(start.slice(0, wildcardLimits.length)) ?? [];
  const names = namesBelow(perlLibraries() ?? [], base.replaceAll("::", "/"), 1, new Search());
  return inPerlSpelling(names).filter((name) => name.startsWith(start));
}
