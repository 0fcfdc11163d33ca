import type { Compilation } from "../../compiler/engine.js";
import { Place } from "../../model/errors/index.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { candidatesOf } from "./completers.js";
import type { Alias } from "./rinci/metadata.js";
import { placeholderOf } from "./schema-facts.js";
import type { Flag } from "./toolkit/syntax.js";

/** An alias's flag, and what it does if it is more than another spelling. */
export interface AliasFlag {
  readonly flag: Flag;
  readonly apply?: Alias["code"];
}

/** The argument that an alias belongs to. */
interface Owner {
  readonly name: string;
  readonly schema: ResolvedSchema;
  readonly flag: Flag;
}

/** Whether an alias is a letter and nothing more, so that it can share its argument's line in the help. */
export const isPlainLetter = ([name, { summary, schema, is_flag, code }]: [string, Alias]): boolean =>
  name.length === 1 && !(summary || schema || is_flag || code);

/** The flag of the alias `name`. */
export function aliasFlag(name: string, alias: Alias, owner: Owner, compilation: Compilation): AliasFlag {
  const place = new Place().at("args").at(owner.name).at("cmdline_aliases").at(name);
  const schema = alias.schema === undefined ? owner.schema : compilation.resolve(alias.schema, place);
  const isSwitch = Boolean(alias.is_flag) || schema.type === "bool";
  const spelling = {
    name: name.replaceAll("_", "-"),
    short: name.length === 1 ? name : undefined,
    summary: alias.summary ?? (alias.code ? `Sets --${owner.flag.name}` : `The same as --${owner.flag.name}`),
    description: alias.description,
  };
  if (!alias.code && isSwitch === (owner.flag.value === undefined)) {
    return { flag: { ...owner.flag, ...spelling, negatable: false, aliasOf: owner.flag.name } };
  }
  const flag: Flag = {
    ...spelling,
    value: isSwitch ? undefined : placeholderOf(schema),
    repeats: true,
    complete: (start, env) => candidatesOf(schema, start, env),
  };
  const isOnlyOn = alias.is_flag || argumentsOf(schema, "is").length > 0;
  return {
    flag,
    apply(args, value) {
      if (value === false && isOnlyOn) return undefined;
      if (alias.code) return alias.code(args, value);
      args[owner.name] = typeof value === "boolean" ? Number(value) : value;
      return undefined;
    },
  };
}
