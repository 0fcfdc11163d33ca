import type { Translations } from "../../messages/catalogues.js";
import type { Locales } from "../../messages/index.js";
import { Wording } from "../../messages/index.js";
import { brief, didYouMean, Fault, type Place } from "../../model/errors/index.js";
import type { Settings } from "../../model/options/index.js";
import type { TypeName } from "../../model/type-names.js";
import { builtInClauses } from "../../vocabulary/clauses/index.js";
import { typeNames } from "../../vocabulary/data-types/index.js";
import type { Clause, CoerceRuleDefinition, Modules, RuleKinds } from "../../vocabulary/definition/index.js";
import { isInline } from "../../vocabulary/definition/rule-uses.js";
import { oldSpellings } from "./old-spellings.js";

/** Rules by kind. */
export type Rules = { readonly [Kind in keyof RuleKinds]: readonly RuleKinds[Kind][] };

/** A user's definitions, checked. */
export interface Extensions {
  readonly schemas: ReadonlyMap<string, unknown>;
  readonly rules: Rules;
  readonly clauses: readonly Clause[];
  readonly functions: ReadonlyMap<string, (...values: never[]) => unknown>;
  readonly locales: Locales;
  readonly modules: readonly Modules[];
  /** Throws to refuse a time zone, in place of the check against the IANA names. */
  readonly checkTimeZone?: ((zone: string) => unknown) | undefined;
}

/** A named schema's definition. */
export interface NamedSchema {
  readonly schema: unknown;
  readonly builtIn: boolean;
}

/** The built-in schemas and rules. */
export interface BuiltIns {
  readonly schemas: Readonly<Record<string, unknown>>;
  readonly rules: Rules;
  /** Summaries of its schemas, beyond those that every catalogue of messages has. */
  readonly summaries: Translations;
  /** The names of rules and schemas that exist, but not on this platform. */
  readonly unavailable: readonly string[];
}

const ruleNouns = { filter: "filter", coerce: "coercion rule", default: "default-value rule" } as const;

const ruleOptions = { filter: "filters", coerce: "coerceRules", default: "defaultRules" } as const;

const isFor = ({ types }: Pick<CoerceRuleDefinition, "types" | "name">, type: TypeName): boolean =>
  types === undefined || (typeof types === "string" ? types === type : types.includes(type));

function refuseIfUnavailable(name: string, { unavailable }: BuiltIns): void {
  if (unavailable.includes(name)) {
    throw new Fault(`${brief(name)} needs the operating system, so it is only available under Node.`);
  }
}

/**
 * Everything that a schema can name. A user's definition hides a built-in one of the same name, so that a
 * growing catalogue breaks no program; but the catalogue's own schemas never see the user's.
 */
export class Registry {
  readonly extensions: Extensions;
  readonly #clauses = new Map<TypeName, Map<string, Clause>>();
  readonly #defaultCoercions = new Map<TypeName, CoerceRuleDefinition[]>();
  readonly #ranks: ReadonlyMap<Clause, number>;

  readonly #builtIns: BuiltIns;

  constructor(builtIns: BuiltIns, extensions: Extensions) {
    this.#builtIns = builtIns;
    this.extensions = extensions;
    this.#ranks = new Map([...builtInClauses, ...extensions.clauses].map((clause, rank) => [clause, rank]));
  }

  /** The words for a reader of `lang`. */
  wording(lang: Settings["lang"]): Wording {
    return new Wording(lang, this.extensions.locales).with(this.#builtIns.summaries);
  }

  /** The names of all named schemas. */
  schemaNames(): string[] {
    return [...new Set([...this.extensions.schemas.keys(), ...Object.keys(this.#builtIns.schemas)])];
  }

  /** The schema called `name`, as seen from `place`. Throws a `Fault` if there is none. */
  schema(name: string, place: Place, skipOwn = false): NamedSchema {
    const { schemas } = this.extensions;
    const isBuiltIn = Object.hasOwn(this.#builtIns.schemas, name);
    if (schemas.has(name) && !(isBuiltIn && (place.builtIn || skipOwn)))
      return { schema: schemas.get(name), builtIn: false };
    if (isBuiltIn) return { schema: this.#builtIns.schemas[name], builtIn: true };
    refuseIfUnavailable(name, this.#builtIns);
    const known = [...typeNames, ...this.schemaNames()];
    const familiar = familiarNames.get(name.toLowerCase());
    throw new Fault(`Unknown type ${brief(name)}.${didYouMean(familiar ?? name, known)}`);
  }

  /** All rules of a kind, the user's first. */
  rules<Kind extends keyof RuleKinds>(kind: Kind): RuleKinds[Kind][] {
    return [...this.extensions.rules[kind], ...this.#builtIns.rules[kind]] as RuleKinds[Kind][];
  }

  /** The rule called `name` for `type`, as seen from `place`. Throws a `Fault` if there is none. */
  rule<Kind extends keyof RuleKinds>(kind: Kind, name: string, type: TypeName, place: Place): RuleKinds[Kind] {
    const builtIn: readonly RuleKinds[Kind][] = this.#builtIns.rules[kind];
    const rules = place.builtIn ? builtIn : this.rules(kind);
    const found =
      rules.find((rule) => rule.name === name && isFor(rule, type)) ??
      builtIn.find((rule) => isFor(rule, type) && oldSpellings(rule.name).includes(name));
    if (found) return found;
    refuseIfUnavailable(name, this.#builtIns);
    const names = rules.filter((rule) => isFor(rule, type)).map((rule) => rule.name);
    const scope = kind === "coerce" ? ` for the type ${type}` : "";
    const owners = rules.flatMap((rule) => (rule.name === name ? ((rule as CoerceRuleDefinition).types ?? []) : []));
    const advice =
      owners.length > 0
        ? ` It belongs to ${owners.join(", ")}.`
        : `${didYouMean(name, names)} To add it, use createSah({ ${ruleOptions[kind]} }).`;
    throw new Fault(`Unknown ${ruleNouns[kind]} ${brief(name)}${scope}.${advice}`);
  }

  /** Whether a rule is a user's, whose code may throw. */
  isOwn(rule: RuleKinds[keyof RuleKinds]): boolean {
    return (
      isInline(rule) || Object.values(this.extensions.rules).some((rules: readonly unknown[]) => rules.includes(rule))
    );
  }

  /** The coercion rules that `type` has without asking. */
  defaultCoercions(type: TypeName): readonly CoerceRuleDefinition[] {
    const rules =
      this.#defaultCoercions.get(type) ?? this.rules("coerce").filter((rule) => rule.byDefault && isFor(rule, type));
    this.#defaultCoercions.set(type, rules);
    return rules;
  }

  /** The clauses of `type`, by name and by alias. */
  clausesOf(type: TypeName): ReadonlyMap<string, Clause> {
    let clauses = this.#clauses.get(type);
    if (!clauses) {
      clauses = new Map();
      for (const clause of [...builtInClauses, ...this.extensions.clauses]) {
        if (isFor(clause as Pick<CoerceRuleDefinition, "types" | "name">, type)) {
          for (const name of [clause.name, ...(clause.aliases ?? [])]) clauses.set(name, clause);
        }
      }
      this.#clauses.set(type, clauses);
    }
    return clauses;
  }

  /** A clause's turn among those of its stage. */
  rank(clause: Clause): number {
    return this.#ranks.get(clause) ?? 0;
  }
}

/** What people who come from other schema languages call the types. */
const familiarNames = new Map(
  Object.entries({
    string: "str",
    text: "str",
    integer: "int",
    number: "num",
    double: "float",
    boolean: "bool",
    object: "hash",
    record: "hash",
    map: "hash",
    dict: "hash",
    list: "array",
    tuple: "array",
    function: "code",
    regex: "re",
    regexp: "re",
    null: "undef",
    undefined: "undef",
    union: "any",
    unknown: "any",
    buffer: "buf",
    bytes: "buf",
  }),
);
