import { perlNamesStartingWith } from "../../runtime/system/perl-modules.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { branchesOf, choicesOf, elementOf } from "./schema-facts.js";
import { completeFolder, completePath } from "./toolkit/paths.js";
import type { Environment } from "./toolkit/terminal.js";

type Source = (start: string, env: Environment, namespace: string) => string[];

/** Completes in the user's own spelling, since the Perl schemas also take `File/Spec`, `File-Spec` and `File.Spec`. */
function perlNames(start: string, namespace: string, usualSeparator: string): string[] {
  const [separator = usualSeparator] = /::|[/.-]/.exec(start) ?? [];
  const base = namespace === "" ? "" : namespace.replace(/(?:::)?$/, "::");
  const names = perlNamesStartingWith(base + start.replaceAll(separator, "::"));
  return names.map((name) => name.slice(base.length).replaceAll("::", separator));
}

const perlModules: Source = (start, _env, namespace) => perlNames(start, namespace, "::");

/** Only what is in the working folder, so a folder's name is a whole word and has no slash. */
function here(keeps: (path: string) => boolean): Source {
  return (start, env) =>
    (start.includes("/") ? [] : completePath(start, env)).filter(keeps).map((path) => path.replace(/\/$/, ""));
}

/** By the value of `x.completion`. Folders are offered among files because they lead to more. */
const sources = new Map<unknown, Source>([
  ["filename", completePath],
  ["pathname", completePath],
  ["dirname", completeFolder],
  ["filename_curdir", here((path) => !path.endsWith("/"))],
  ["pathname_curdir", here(() => true)],
  ["dirname_curdir", here((path) => path.endsWith("/"))],
  ["perl_modname", perlModules],
  ["perl_modname_or_prefix", perlModules],
  ["perl_modprefix", (...given) => perlModules(...given).filter((name) => /\W$/.test(name))],
  ["perl_distname", (start, _env, namespace) => perlNames(start, namespace, "-")],
  ["perl_filename", (start, env) => [...completePath(start, env), ...(start ? perlModules(start, env, "") : [])]],
]);

/** A hint is a name, `[name]` or `[name, arguments]`. One that is not known here, as Perl has many, offers nothing. */
function fromHint(hint: unknown, start: string, env: Environment): string[] | undefined {
  const [name, settings] = [hint].flat();
  return sources.get(name)?.(start, env, String(Object(settings).ns_prefix ?? ""));
}

/** The candidates for one word of an argument with this schema. */
export function candidatesOf(schema: ResolvedSchema, start: string, env: Environment): string[] {
  const seen = new Set<ResolvedSchema>();
  function visit(inner: ResolvedSchema | undefined): string[] {
    if (inner === undefined || seen.has(inner)) return [];
    seen.add(inner);
    const { type, attributes } = inner;
    if (type === "array")
      return fromHint(attributes.get("x.element_completion"), start, env) ?? visit(elementOf(inner));
    const own = choicesOf(inner) ?? fromHint(attributes.get("x.completion"), start, env);
    return own ?? (type === "bool" ? ["true", "false"] : branchesOf(inner).flatMap(visit));
  }
  return visit(schema);
}
