import type { NodePath } from "@babel/traverse";
import type { Modules, Origin } from "./modules.js";
import { child, isMember, Unknown, unwrapped, writtenKey } from "./syntax.js";

/** What an expression stands for, if it is a variable or a member of a namespace import. */
export async function originOf(given: NodePath, modules: Modules): Promise<Origin | undefined> {
  const path = unwrapped(given);
  if (path.node.type === "Identifier") {
    const binding = path.scope.getBinding(path.node.name);
    return binding && modules.origin(binding);
  }
  const name = isMember(path) ? writtenKey(path) : undefined;
  if (name === undefined) return undefined;
  const owner = await originOf(child(path, "object"), modules);
  if (owner?.kind === "sahc" && owner.name === "*") return { kind: "sahc", name };
  if (owner?.kind !== "namespace") return undefined;
  const origin = await modules.exported(owner.module, name);
  if (!origin) throw new Unknown(`no export "${name}" was found`, path);
  return origin;
}

/** The result of some work, or `undefined` if it cannot be known. */
export async function ifKnown<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Unknown) return undefined;
    throw error;
  }
}

/** The export of sahc that an expression stands for, if any. */
export async function sahcName(path: NodePath, modules: Modules): Promise<string | undefined> {
  const origin = await ifKnown(originOf(path, modules));
  return origin?.kind === "sahc" ? origin.name : undefined;
}
