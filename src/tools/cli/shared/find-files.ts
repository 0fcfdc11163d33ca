import { type Dirent, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { formatOfName, InputError } from "../../input/index.js";
import { unreadable } from "../../input/input-error.js";

const skippedFolders = ["node_modules", ".git"];
const globCharacters = /[*?[{(]/;

/** Whatever is wrong with a path is said when it is read. */
function statusOf(path: string, look: (path: string) => Stats = statSync): Stats | undefined {
  try {
    return look(path);
  } catch {
    return undefined;
  }
}

/** What a search needs to know of a file or a folder. */
type FolderEntry = Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/**
 * The entries that a search sees. A link to a folder is not among them, so there can be no loop, and neither is a pipe
 * or a device, which could be read for ever. Any other link counts as a file, so a broken one is reported.
 */
function entriesOf(folder: string, faults: InputError[]): FolderEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry): FolderEntry[] => {
      const { name } = entry;
      if (skippedFolders.includes(name)) return [];
      if (entry.isFile() || entry.isDirectory()) return [entry];
      if (statusOf(join(folder, name))?.isFile() === false) return [];
      return [{ name, isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false }];
    });
  } catch (error) {
    // A folder that cannot be read may hold invalid files, so it must not pass in silence.
    const isAbsent = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    if (!isAbsent) faults.push(new InputError(folder, unreadable(error).message));
    return [];
  }
}

function filesUnder(folder: string, faults: InputError[]): string[] {
  // Not `join`, which would take `link/..` for the folder that holds the link.
  const prefix = folder.endsWith("/") || folder.endsWith(sep) ? folder : `${folder}/`;
  return entriesOf(folder, faults).flatMap((entry) => {
    const path = prefix === "./" ? entry.name : prefix + entry.name;
    if (entry.isDirectory()) return filesUnder(path, faults);
    return formatOfName(entry.name) ? [path] : [];
  });
}

/** The folder that a glob starts with, which is taken as written, or empty text. It keeps its closing slash. */
function baseOf(glob: string): string {
  let end = 0;
  for (const { index } of glob.matchAll(/\//g)) {
    if (statusOf(glob.slice(0, index + 1))?.isDirectory()) end = index + 1;
  }
  return glob.slice(0, end);
}

// The library's `**` stops at a line break, so it is shown names without any. No real name holds a null character.
const hideBreaks = (name: string): string => name.replace(/[\n\r\u2028\u2029]/g, (end) => `\0${end.charCodeAt(0)};`);
const showBreaks = (name: string): string => name.replace(/\0(\d+);/g, (_all, code) => String.fromCharCode(code));

async function filesMatching(operand: string, faults: InputError[]): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const glob = operand.replaceAll(sep, "/");
  const base = baseOf(glob);
  // The library searches from a made-up root, which stands for the base, since it misreads `..` and odd names there.
  const root = resolve("/base");
  const pathOf = (found: string): string => base.replace(/^\.\/+/, "") + showBreaks(found);
  const list = (folder: string): FolderEntry[] =>
    entriesOf(pathOf(relative(root, folder)) || ".", faults).map((entry) =>
      Object.assign(entry, { name: hideBreaks(entry.name) }),
    );
  return globSync(hideBreaks(glob.slice(base.length)), {
    cwd: root,
    dot: true,
    expandDirectories: false,
    fs: { readdirSync: list as unknown as typeof readdirSync },
  }).map(pathOf);
}

/**
 * The files in a folder or of a glob, in the same order everywhere, after an error for each thing that went wrong.
 * It is `undefined` for the name of a single file. A name that exists is never a glob.
 */
export async function findFiles(operand: string): Promise<(string | InputError)[] | undefined> {
  const isFolder = statusOf(operand)?.isDirectory() === true;
  if (!isFolder && (!globCharacters.test(operand) || statusOf(operand, lstatSync))) return undefined;
  const faults: InputError[] = [];
  const files = isFolder ? filesUnder(operand, faults) : await filesMatching(operand, faults);
  if (files.length + faults.length > 0) {
    return [...faults.sort((left, right) => (left.source < right.source ? -1 : 1)), ...files.sort()];
  }
  const reason = isFolder ? "Holds no file with a known extension, such as .json or .yaml" : "No file matches";
  return [new InputError(operand, reason)];
}
