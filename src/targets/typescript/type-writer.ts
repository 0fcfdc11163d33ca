import type { Compilation } from "../../compiler/engine.js";
import { Names } from "../../compiler/print/index.js";
import {
  argumentsOf,
  hasDefault,
  noteText,
  plainUses,
  type ResolvedSchema,
  requirementOf,
} from "../../vocabulary/definition/index.js";
import { arrayType, hashType, isOpen, type Members, namedKeys } from "./containers.js";
import {
  afterPostfilters,
  alwaysDefaults,
  earlyRulesOf,
  hasTemporary,
  isForbidden,
  mayBecomeAnything,
  mayConvertMembers,
  takenBy,
} from "./conversions.js";
import { docComment } from "./doc-comment.js";
import { choicesOf, exactType, laxType } from "./scalars.js";
import { join, literalType, nil, operandOf, type Side, textOf, type Union, unknown } from "./union.js";

/** What the two types of a named schema are called. */
export type TypeNames = Readonly<Record<Side, string>>;

/** A type that is longer than this gets a name if it may be needed twice, or nested uses would multiply the text. */
const longestRepeated = 200;

/** The clauses that have no bearing on the type of a value that is not nil. */
const withoutBearing = new Set(["req", "default", "summary", "description", "caption", "tags", "examples"]);

/** Text that is equal for a named schema and for any use of it which leaves its type as it is. */
const signatureOf = ({ clauses }: ResolvedSchema): string =>
  clauses
    .filter(({ name }) => !withoutBearing.has(name))
    .map(({ place, attributes }) => `${place.pointer} ${[...attributes]}`)
    .join();

/**
 * Writes the TypeScript types of resolved schemas. A type is never narrower than the values that it stands for:
 * where a schema does not tell, it is `unknown`.
 */
export class TypeWriter {
  /** Declarations of the types that needed a name and had none. Each starts with `$`. */
  readonly aliases: string[] = [];
  readonly #compilation: Compilation;
  readonly #exported = new Map<string, { schema: ResolvedSchema; names: TypeNames; signature: string }>();
  readonly #hidden: ReadonlySet<string>;
  readonly #names: Names;
  /** `undefined` while a type is being written. */
  readonly #written: Record<Side, Map<ResolvedSchema, Union | undefined>> = { input: new Map(), output: new Map() };
  readonly #aliased: Record<Side, Map<ResolvedSchema, string>> = { input: new Map(), output: new Map() };

  /** `exported` are named schemas whose types the caller declares. `taken` are its other names that start with `$`. */
  constructor(
    compilation: Compilation,
    exported: readonly { schema: ResolvedSchema; names: TypeNames }[],
    taken: readonly string[],
  ) {
    this.#compilation = compilation;
    for (const { schema, names } of exported)
      this.#exported.set(schema.names[0] as string, { schema, names, signature: signatureOf(schema) });
    this.#hidden = new Set(exported.flatMap(({ names }) => Object.values(names)));
    this.#names = new Names("$", taken);
  }

  /** The text of a global type. */
  readonly global = (name: string): string => (this.#hidden.has(name) ? `globalThis.${name}` : name);

  /** The type of one of the exported schemas, written out. */
  definition(schema: ResolvedSchema, side: Side): string {
    return textOf(join(this.#present(schema, side), this.#mayBeNil(schema, side) ? nil : []));
  }

  #mayBeNil(schema: ResolvedSchema, side: Side): boolean {
    const isRequired = requirementOf(schema) !== undefined;
    if (side === "input") return !isRequired || hasDefault(schema);
    if (hasTemporary(schema, "default")) return true;
    const rulesMayGiveNil = earlyRulesOf(schema).some(({ gives }) => gives === undefined);
    if (!isRequired && (!alwaysDefaults(schema) || rulesMayGiveNil)) return true;
    // A branch is only given what is not nil, but its rules may make nil of that.
    const givesNil = (branch: ResolvedSchema): boolean =>
      (!requirementOf(branch) && earlyRulesOf(branch).some(({ gives }) => gives === undefined)) ||
      branchesOf(branch).some(givesNil);
    return branchesOf(schema).some(givesNil);
  }

  /** The name that the caller gives to the type of `schema`, and whether that type includes nil. */
  #exportedAs(schema: ResolvedSchema, side: Side): [name: string, hasNil: boolean] | undefined {
    const named = this.#exported.get(schema.names[0] as string);
    if (!named || (named.schema !== schema && named.signature !== signatureOf(schema))) return undefined;
    return [named.names[side], this.#mayBeNil(named.schema, side)];
  }

  #typeOf(schema: ResolvedSchema, side: Side, withNil = this.#mayBeNil(schema, side)): Union {
    const [name, hasNil] = this.#exportedAs(schema, side) ?? [];
    if (name !== undefined && hasNil) return [withNil ? name : `${this.global("NonNullable")}<${name}>`];
    return join(name === undefined ? this.#shared(schema, side) : [name], withNil ? nil : []);
  }

  /** The same as `#present`, but under a name where the type contains itself or is long and repeated. */
  #shared(schema: ResolvedSchema, side: Side): Union {
    const [written, aliased] = [this.#written[side], this.#aliased[side]];
    const known = aliased.get(schema);
    if (known !== undefined) return [known];
    const isFirstUse = !written.has(schema);
    if (isFirstUse) written.set(schema, undefined).set(schema, this.#present(schema, side));
    const type = written.get(schema);
    const isShort = type && (textOf(type).length <= longestRepeated || (isFirstUse && schema.names.length === 0));
    if (isShort && !aliased.has(schema)) return type;
    const hint = (schema.names[0] ?? schema.type) + (side === "input" ? "Input" : "");
    const name = aliased.get(schema) ?? this.#names.fresh(hint);
    aliased.set(schema, name);
    if (type) this.aliases.push(`type ${name} = ${textOf(type)};`);
    return [name];
  }

  /** The type of a value that was not nil. */
  #present(schema: ResolvedSchema, side: Side): Union {
    if (isForbidden(schema)) return [];
    const { settings, registry } = this.#compilation;
    const exact = exactType(schema.type, this.global);
    if (side === "output") {
      if (mayBecomeAnything(schema)) return unknown;
      const checked = (): Union => (hasTemporary(schema, "prefilters") ? exact : this.#checked(schema, side));
      return afterPostfilters(schema, checked, this.global) ?? checked();
    }
    const own = settings.strict ? [] : registry.defaultCoercions(schema.type).filter((rule) => registry.isOwn(rule));
    const early = earlyRulesOf(schema);
    const converted = takenBy([...early, ...own], this.global);
    if (converted === unknown) return unknown;
    const isFree = early.length > 0 || mayBecomeAnything(schema);
    const lax = settings.strict ? [] : laxType(schema.type, isFree ? undefined : choicesOf(schema));
    return join(mayBecomeAnything(schema) ? exact : this.#checked(schema, side), converted, lax);
  }

  /** The type that the constraints allow. */
  #checked(schema: ResolvedSchema, side: Side): Union {
    const { type } = schema;
    const members: Members = {
      side,
      global: this.global,
      typeOf: (inner) => this.#typeOf(inner, side),
      commentOf: (inner) => docComment(noteText(this.#compilation.wording, inner, "summary")),
    };
    const [first, ...others] = type === "any" || type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of") : [];
    const exact = exactType(type, this.global);
    if (mayConvertMembers(schema)) return exact;
    if (type === "hash") return [hashType(schema, members)];
    if (type === "array") return [arrayType(schema, members)];
    if (!first) return choicesOf(schema)?.map((value) => literalType(value) as string) ?? exact;
    const typeOf = (branch: ResolvedSchema): Union => this.#typeOf(branch, side, false);
    // Each schema of `all`, like each further `of`, gets the result of the one before.
    if (type === "any") return join(...(side === "input" ? first : (others.at(-1) ?? first)).map(typeOf));
    const chain = [first, ...others].flat();
    if (chain.length > 1 && areIndependent(chain)) return [chain.map((one) => operandOf(typeOf(one))).join(" & ")];
    const decisive = side === "input" ? chain[0] : chain.findLast((one) => !keepsValue(one));
    return decisive ? typeOf(decisive) : exact;
  }
}

const branchesOf = (schema: ResolvedSchema): ResolvedSchema[] =>
  schema.type === "any" || schema.type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of").flat() : [];

const hasRules = (schema: ResolvedSchema): boolean =>
  earlyRulesOf(schema).length + plainUses(schema, "postfilters").length > 0 ||
  mayBecomeAnything(schema) ||
  mayConvertMembers(schema);

/** Whether a schema only adds constraints to a value of any type. */
const keepsValue = (schema: ResolvedSchema): boolean =>
  schema.type === "any" && plainUses(schema, "of").length === 0 && !hasRules(schema);

/** Whether these are open hashes of which no two convert the same key, so that a value has all of their types. */
function areIndependent(schemas: readonly ResolvedSchema[]): boolean {
  const isSimple = (schema: ResolvedSchema): boolean =>
    schema.type === "hash" &&
    isOpen(schema, "output") &&
    !hasRules(schema) &&
    !schema.clauses.some(({ name }) => name === "re_keys" || name === "each_elem");
  const keys = schemas.flatMap((schema) => [...namedKeys(schema).keys()]);
  return schemas.every(isSimple) && new Set(keys).size === keys.length;
}
