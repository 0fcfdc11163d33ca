/** What a path leads to. `broken` is a link that dangles or loops; `unknown` means that the system will not say. */
export type PathKind = "file" | "directory" | "special" | "broken" | "missing" | "unknown";

/** No system takes a longer path. */
const longestPath = 32_767;

function isLink(path: string): boolean {
  try {
    return process.getBuiltinModule("node:fs").lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;
  } catch {
    return false;
  }
}

/** What `path` leads to, through symbolic links. */
export function kindOfPath(path: string): PathKind {
  if (path.length > longestPath) return "unknown";
  try {
    const status = process.getBuiltinModule("node:fs").statSync(path, { throwIfNoEntry: false });
    if (status) return status.isFile() ? "file" : status.isDirectory() ? "directory" : "special";
  } catch (error) {
    const { code } = error as { code?: string };
    if (code !== "ENOTDIR") return code === "ELOOP" && isLink(path) ? "broken" : "unknown";
  }
  return isLink(path) ? "broken" : "missing";
}

/**
 * Gives `path` if it leads to what is wanted, `unknown` if the system will not say, and otherwise `wrong`.
 * A broken link is neither `existing` nor `missing`: nothing can be read there, yet the name is taken.
 */
export function checkPath<Refused>(
  path: string,
  wanted: "file" | "directory" | "existing" | "missing",
  wrong: Refused,
  unknown: Refused,
): string | Refused {
  const kind = kindOfPath(path);
  if (kind === "unknown") return unknown;
  return kind === wanted || (wanted === "existing" && kind !== "missing" && kind !== "broken") ? path : wrong;
}

/** A name in a directory. For a link to a directory, `isDirectory` is false. */
export interface DirectoryEntry {
  readonly name: string;
  isDirectory(): boolean;
}

/** The entries of a directory; none if it cannot be read. */
export function entriesOf(directory: string): DirectoryEntry[] {
  try {
    return process.getBuiltinModule("node:fs").readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The text of a regular file, in UTF-8 or marked UTF-16; empty if there is none or it cannot be read. */
export function textOfFile(path: string): string {
  try {
    // Reading a named pipe would wait for ever.
    if (kindOfPath(path) !== "file") return "";
    const bytes = process.getBuiltinModule("node:fs").readFileSync(path);
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  } catch {
    return "";
  }
}

/** A path found on disk, spelt so that no later filter takes its `~` for a home directory. */
export function literalPath(path: string): string {
  return path.startsWith("~") ? `./${path}` : path;
}
