import { type Dirent, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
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

async function filesMatching(glob: string, faults: InputError[]): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const absolute = isAbsolute(glob);
  const list = (folder: string): FolderEntry[] => entriesOf(absolute ? folder : relative(".", folder) || ".", faults);
  return globSync(sep === "/" ? glob : glob.replaceAll(sep, "/"), {
    absolute,
    dot: true,
    expandDirectories: false,
    fs: { readdirSync: list as unknown as typeof readdirSync },
  });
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
