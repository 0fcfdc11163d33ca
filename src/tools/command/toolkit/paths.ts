import { type Dirent, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import type { Environment } from "./terminal.js";

/** The user's home folder. */
export const homeOf = (env: Environment): string => env.HOME || homedir();

function isFolder(entry: Dirent, parent: string): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(parent + entry.name).isDirectory() : entry.isDirectory();
  } catch {
    return false;
  }
}

/** The paths that begin with `start`. Folders end in a slash, and hidden names need their dot to be typed. */
export function completePath(start: string, env: Environment): string[] {
  const typedFolder = start.slice(0, start.lastIndexOf("/") + 1);
  const typedName = start.slice(typedFolder.length);
  const folder = typedFolder.startsWith("~/") ? homeOf(env) + typedFolder.slice(1) : typedFolder || "./";
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => name.startsWith(typedName) && (typedName !== "" || !name.startsWith(".")))
      .map((entry) => typedFolder + entry.name + (isFolder(entry, folder) ? "/" : ""))
      .sort();
  } catch {
    return [];
  }
}

/** `completePath` without the files. */
export function completeFolder(start: string, env: Environment): string[] {
  return completePath(start, env).filter((path) => path.endsWith("/"));
}
