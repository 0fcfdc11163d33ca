import { entriesOf, kindOfPath, literalPath } from "./files.js";

/** The absolute path of the current directory, unless it has been removed. */
export function currentDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** The only entry of the current directory, if it is of the kind `wanted`. Those of the kind `ignored` do not count. */
export function onlyEntryHere(wanted: "file" | "directory", ignored?: "file" | "directory"): string | undefined {
  let only: string | undefined;
  for (const { name } of entriesOf(".")) {
    const kind = kindOfPath(name);
    if (kind === ignored) continue;
    if (kind !== wanted || only !== undefined) return undefined;
    only = literalPath(name);
  }
  return only;
}

function modifiedAt(path: string): number {
  try {
    const status = process.getBuiltinModule("node:fs").statSync(path);
    return status.isFile() ? status.mtimeMs : -Infinity;
  } catch {
    return -Infinity;
  }
}

/** The file of the current directory that changed last, hidden ones apart. Of equals, the first by name. */
export function newestFileHere(): string | undefined {
  const names = entriesOf(".").map(({ name }) => name);
  let newest: string | undefined;
  let latest = -Infinity;
  for (const name of names.filter((candidate) => !candidate.startsWith(".")).sort()) {
    const time = modifiedAt(name);
    if (time > latest) [newest, latest] = [literalPath(name), time];
  }
  return newest;
}
