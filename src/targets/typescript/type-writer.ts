import { type Effects, takenBy } from "../../compiler/effects/index.js";
import type { Compilation } from "../../compiler/engine.js";
import { Names } from "../../compiler/print/index.js";
import { argumentsOf, noteText, plainUses, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import { restOf } from "../../vocabulary/definition/resolved.js";
import { givesUndefined, takesNull } from "../nil.js";
import { signatureOf, untoldChanges } from "./bearings.js";
import { arrayType, hashType, isOpen, type Members, namedKeys } from "./containers.js";
import { docComment } from "./doc-comment.js";
import { choicesOf, exactType, filteredType, kindsType, laxType } from "./scalars.js";
import { join, literalType, nil, operandOf, type Side, textOf, type Union, unknown } from "./union.js";

/** What the two types of a named schema are called. */
export type TypeNames = Readonly<Record<Side, string>>;

/** A type that is longer than this gets a name if it may be needed twice, or nested uses would multiply the text. */
const longestRepeated = 200;

/**
 * Writes the TypeScript types of resolved schemas. A type is never narrower than the values that it stands for:
 * where a schema does not tell, it is `unknown`.
 */
export class TypeWriter {
  /** Declarations of the types that needed a name and had none. Each starts with `$`. */
  readonly aliases: string[] = [];
  readonly #compilation: Compilation;
  readonly #effects: Effects;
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
    this.#effects = compilation.effects;
    for (const { schema, names } of exported)
      this.#exported.set(schema.names[0] as string, { schema, names, signature: signatureOf(schema) });
    this.#hidden = new Set(exported.flatMap(({ names }) => Object.values(names)));
    this.#names = new Names("$", taken);
  }

  /** The text of a global type. */
  readonly global = (name: string): string => (this.#hidden.has(name) ? `globalThis.${name}` : name);

  /** The type of one of the exported schemas, written out. */
  definition(schema: ResolvedSchema, side: Side): string {
    return textOf(join(this.#present(schema, side), this.#mayBeNil(schema, side) ? this.#nilOf(schema, side) : []));
  }

  /** The forms of nil, for a schema that has any. */
  #nilOf(schema: ResolvedSchema, side: Side): Union {
    if (side === "input") return takesNull(schema, this.#effects) ? nil : ["undefined"];
    return givesUndefined(schema, this.#effects) ? nil : ["null"];
  }

  #mayBeNil(schema: ResolvedSchema, side: Side): boolean {
    return side === "input" ? this.#effects.takesNil(schema) : this.#effects.givesNil(schema);
  }

  /** The name that the caller gives to the type of `schema`, and whether that type includes nil. */
  #exportedAs(schema: ResolvedSchema, side: Side): [name: string, hasNil: boolean] | undefined {
    const named = this.#exported.get(schema.names[0] as string);
    if (!named || (named.schema !== schema && named.signature !== signatureOf(schema))) return undefined;
    return [named.names[side], this.#mayBeNil(named.schema, side)];
  }

  #typeOf(schema: ResolvedSchema, side: Side, withNil = this.#mayBeNil(schema, side)): Union {
    const [name, hasNil] = this.#exportedAs(schema, side) ?? [];
    const forms = withNil ? this.#nilOf(schema, side) : [];
    if (name === undefined || !hasNil) return join(name === undefined ? this.#shared(schema, side) : [name], forms);
    const named = this.#exported.get(schema.names[0] as string)?.schema as ResolvedSchema;
    const isSame = String(forms) === String(this.#nilOf(named, side));
    return isSame ? [name] : join([`${this.global("NonNullable")}<${name}>`], forms);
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
    if (argumentsOf(schema, "forbidden").includes(true)) return [];
    const [effects, { type }] = [this.#effects, schema];
    const untold = untoldChanges(schema, effects);
    const isExact = untold.length > 0 || (side === "output" && effects.hasTemporaryFilters(schema));
    const checked = (): Union => (isExact ? exactType(type, this.global) : this.#checked(schema, side));
    if (side === "output") {
      const isAnything = untold.some(({ kind }) => kind === "value");
      return isAnything ? unknown : filteredType(type, effects.stages(schema).postfilters, checked, this.global);
    }
    const rules = effects.entryRules(schema);
    const converted = kindsType(takenBy(rules), this.global);
    if (converted === unknown) return unknown;
    const choices = rules.length + untold.length > 0 ? undefined : choicesOf(schema);
    return join(checked(), converted, effects.isLax ? laxType(type, choices) : []);
  }

  /** The type that the constraints allow. */
  #checked(schema: ResolvedSchema, side: Side): Union {
    const { type } = schema;
    const members: Members = {
      side,
      effects: this.#effects,
      global: this.global,
      typeOf: (inner) => this.#typeOf(inner, side),
      commentOf: (inner) => docComment(noteText(this.#compilation.wording, inner, "summary")),
    };
    const [first, ...others] = type === "any" || type === "all" ? argumentsOf<ResolvedSchema[]>(schema, "of") : [];
    const exact = exactType(type, this.global);
    if (type === "hash") return [hashType(schema, members)];
    if (type === "array") return [arrayType(schema, members)];
    if (!first) return choicesOf(schema)?.map((value) => literalType(value) as string) ?? exact;
    const typeOf = (branch: ResolvedSchema): Union => this.#typeOf(branch, side, false);
    // Each schema of `all`, like each further `of`, gets the result of the one before.
    if (type === "any") return join(...(side === "input" ? first : (others.at(-1) ?? first)).map(typeOf));
    const chain = [first, ...others].flat();
    if (chain.length > 1 && this.#areIndependent(chain))
      return [chain.map((one) => operandOf(typeOf(one))).join(" & ")];
    const tells = (one: ResolvedSchema): boolean =>
      one.type !== "any" || plainUses(one, "of").length > 0 || this.#effects.changes(one).length > 0;
    const decisive = side === "input" ? chain[0] : chain.findLast(tells);
    return decisive ? typeOf(decisive) : exact;
  }

  /** Whether these are open hashes that change only keys of their own, so that a value has all of their types. */
  #areIndependent(schemas: readonly ResolvedSchema[]): boolean {
    const isSimple = (schema: ResolvedSchema): boolean =>
      schema.type === "hash" &&
      isOpen(schema, "output") &&
      untoldChanges(schema, this.#effects).length === 0 &&
      this.#effects.changes(schema).every(({ kind }) => kind === "member" || kind === "fill") &&
      !schema.clauses.some((clause) => clause.name === "re_keys" || clause.name === "each_elem" || restOf(clause));
    const keys = schemas.flatMap((schema) => [...namedKeys(schema).keys()]);
    return schemas.every(isSimple) && new Set(keys).size === keys.length;
  }
}
