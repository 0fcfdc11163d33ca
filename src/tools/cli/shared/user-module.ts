import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { engineOf } from "../../../api/create-sah.js";
import type { UncheckedSah as Sah } from "../../../api/types.js";
import { messageOf } from "../../command/toolkit/terminal.js";
import { InputError, unreadable } from "../../input/input-error.js";

/** The exports of a module of the user's. It is loaded again once its file has changed. */
export async function importFile(file: string): Promise<Readonly<Record<string, unknown>>> {
  if (/\.[cm]?ts$/i.test(file)) {
    const { loadModules } = await import("../../bundle/load-modules.js");
    return (await loadModules([file]))[0]?.exports ?? {};
  }
  let changed: number;
  try {
    const status = statSync(file);
    if (status.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    changed = status.ctimeMs;
  } catch (error) {
    throw new InputError(file, unreadable(error).message);
  }
  try {
    return await import(`${pathToFileURL(resolve(file))}?changed=${changed}`);
  } catch (error) {
    const isUnknownKind = /^ERR_(?:UNKNOWN_FILE_EXTENSION|IMPORT_A)/.test(String(Object(error).code));
    const reason = isUnknownKind ? "It must be a .js, .mjs, .cjs, .ts or .mts module" : messageOf(error);
    throw new InputError(file, `Cannot be loaded: ${reason}`);
  }
}

function isInstance(value: unknown): value is Sah {
  try {
    return Boolean(engineOf(value ?? null));
  } catch {
    return false;
  }
}

/** The instance that a `--config` module exports: by default, or as its only one. */
export async function loadConfig(file: string): Promise<Sah> {
  const exports = await importFile(file);
  if (isInstance(exports.default)) return exports.default;
  // Node does not always find the named exports of CommonJS, but they are all in its default one.
  const values: unknown[] = Object.values({ ...Object(exports.default), ...exports });
  const [instance, another] = new Set(values.filter(isInstance));
  if (another) throw new InputError(file, "Exports several instances. Make one of them the default export");
  if (instance) return instance;
  const isForeign = [exports.default, ...values].some((value) => typeof Object(value).genValidator === "function");
  throw new InputError(
    file,
    isForeign
      ? 'Its instance comes from another copy of sahc. Run the command of that copy, as "npx sahc" does'
      : "Exports no instance. Write: export default createSah({ … })",
  );
}
