import type { TypeName } from "../model/type-names.js";
import type { Off, On, Present } from "./basics.js";
import type { CatalogueRules } from "./catalogue-rules.js";
import type { CatalogueSchemas } from "./catalogue-schemas.js";

/** Any text, with `Known` offered by editors. */
export type Suggested<Known extends string> = Known | (string & Present);

type KnownName = TypeName | keyof CatalogueSchemas;
type Head = Suggested<KnownName | `${KnownName}*`>;
type Flag = On | Off;
type Count = number | `${number}`;
type Bound = number | bigint | string | boolean | Date | Uint8Array;
type Pattern = string | RegExp | { readonly js?: string | RegExp; readonly perl?: string };
type Keys = readonly (string | number)[];
type KeyRange = readonly [min: Count, max: Count, keys: Keys];
type Dependency = readonly [keys: string | Keys, others: Keys];
type Flat<Name> = readonly [type: Head, clause: Name, value: unknown, ...more: unknown[]];
type IfPart<Own extends string> = boolean | 0 | 1 | Clauses<Own> | Schema<Own>;

// biome-ignore lint/suspicious/noExplicitAny: a tuple's first element cannot give a type to a function in its second
type OfValue = (value: any) => unknown;

/** A list of rules, each a name or `[name, arguments]`. `Inline` is what may stand in place of those. */
export type RuleList<Known extends string, Inline = never> = readonly (
  | Suggested<Known>
  | readonly [name: Suggested<Known>, args?: { readonly [name: string]: unknown }]
  | Inline
)[];

type Filters = RuleList<
  keyof CatalogueRules["filters"],
  OfValue | readonly [filter: OfValue, args?: { readonly clears?: Flag }]
>;

type DefaultRules = RuleList<keyof CatalogueRules["defaultRules"], (() => unknown) | readonly [rule: () => unknown]>;

/** The built-in clauses and their own attributes. */
export interface PlainClauses<Own extends string> {
  /** Refuses nil, like `*` after the type. Under `keys` it does not require the key: see `"keys.req"`. */
  req?: Flag | null;
  /** Refuses all but nil. */
  forbidden?: Flag | null;
  /** Replaces nil, and is validated like any value. */
  default?: unknown;
  /** The default serves validation only: nil comes back. */
  "default.temp"?: Flag;
  /** With `"absent"` the default replaces only a missing value, and `null` stays `null`. Default `"nil"`. */
  "default.on"?: "nil" | "absent";
  /** Rules that compute a default at each call. */
  "x.default_value_rules"?: DefaultRules;
  /** Rules that convert a value to the type. The first that matches is used. */
  "x.coerce_rules"?: RuleList<keyof CatalogueRules["coerceRules"]>;
  /** Filters that run before the type check. */
  prefilters?: Filters;
  /** The prefilters serve validation only: the unfiltered value comes back. */
  "prefilters.temp"?: Flag;
  /** Filters that run on a valid value. */
  postfilters?: Filters;
  /** Always holds. */
  ok?: unknown;

  /** Must equal this value. */
  is?: unknown;
  /** Must equal one of these values. */
  in?: readonly unknown[];
  /** Must be at least this. */
  min?: Bound;
  /** Must be more than this. */
  xmin?: Bound;
  /** Must be at most this. */
  max?: Bound;
  /** Must be less than this. */
  xmax?: Bound;
  /** Must be in this range, ends included. */
  between?: readonly [min: Bound, max: Bound];
  /** Must be in this range, ends excluded. */
  xbetween?: readonly [min: Bound, max: Bound];

  /** The integer must be a multiple of this. */
  div_by?: Count | bigint;
  /** The number must be a multiple of this, by its decimal value: 19.99 is one of 0.01. */
  multiple_of?: Count;
  /** The integer must leave this remainder. */
  mod?: readonly [divisor: Count | bigint, remainder: Count | bigint];
  /** Whether the float must be NaN. */
  is_nan?: Flag | null;
  /** Whether the float must be infinite. */
  is_inf?: Flag | null;
  /** Whether the float must be +Infinity. */
  is_pos_inf?: Flag | null;
  /** Whether the float must be −Infinity. */
  is_neg_inf?: Flag | null;
  /** Whether the boolean must be true. */
  is_true?: Flag | null;
  /** The text must match this `RegExp`, or this pattern in Perl's dialect. */
  match?: Pattern;
  /** Whether the text must be a valid pattern. */
  is_re?: Flag | null;
  /** The standard format that the text must be written in. It stays text. */
  format?:
    | ("date-time" | "date" | "time" | "duration" | `${"" | "idn-"}${"email" | "hostname"}` | "ipv4" | "ipv6")
    | (`${"uri" | "iri"}${"" | "-reference"}` | "uri-template" | "url" | `${"" | "relative-"}json-pointer`)
    | ("uuid" | "regex" | "byte" | (string & {}));
  /** The text's encoding. */
  encoding?: "utf8";
  /** The object must have this method. */
  can?: string;
  /** The object must be of the class of this name. */
  isa?: string;

  /** Must have exactly this many code points, elements or keys. */
  len?: Count;
  /** Must have at least this many code points, elements or keys. */
  min_len?: Count;
  /** Must have at most this many code points, elements or keys. */
  max_len?: Count;
  /** The length must be in this range. */
  len_between?: readonly [min: Count, max: Count];
  /** Must hold this substring or member. */
  has?: unknown;
  /** Whether the members must all differ. */
  uniq?: Flag | null;
  /** The schema of each member of an array or a hash; for `any` and `all`, a list of schemas. */
  of?: Schema<Own> | readonly Schema<Own>[];
  /** Exactly one of the schemas of an `any` must accept the value. */
  "of.exclusive"?: Flag;
  /** The index from which `of` applies. */
  "of.start"?: Count;
  /** The schemas of an array's first elements. `min_len` or `len` makes them required. */
  elems?: readonly Schema<Own>[];
  /** Whether a missing element gets its default. Default true. */
  "elems.create_default"?: Flag;
  /** The schema of each member or character. */
  each_elem?: Schema<Own>;
  /** The schema of each value of a hash. */
  each_value?: Schema<Own>;
  /** The schema of each index. */
  each_index?: Schema<Own>;
  /** The schema of each key of a hash. */
  each_key?: Schema<Own>;
  /** Some member must meet this schema. */
  exists?: Schema<Own>;

  /** How many members must meet the schema of `exists`. A `null` end is open. */
  "exists.between"?: readonly [min: Count | null, max: Count | null];
  /** The schema of each key's value. Other keys are refused. */
  keys?: { readonly [key: string]: Schema<Own> };
  /** Requires each key whose schema is required and has no default. */
  "keys.req"?: Flag;
  /** Whether keys that are not named are refused. Default true. */
  "keys.restrict"?: Flag;
  /** Allows the keys that neither `keys` nor `re_keys` names, if their values meet this schema. */
  "keys.rest"?: Schema<Own>;
  /** Drops the keys that are not named. */
  "keys.strip"?: Flag;
  /** Whether a missing key gets its default. Default true. */
  "keys.create_default"?: Flag;
  /** The schema of the values whose keys match each pattern. */
  re_keys?: { readonly [pattern: string]: Schema<Own> };
  /** Whether keys that match no pattern are refused. Default true. */
  "re_keys.restrict"?: Flag;
  /** The dialect of the patterns of `re_keys`. Default `"perl"`. */
  "re_keys.dialect"?: "perl" | "js";
  /** All these keys must be there. */
  req_keys?: Keys;
  /** The same as `req_keys`. */
  req_all_keys?: Keys;
  /** The same as `req_keys`. */
  req_all?: Keys;
  /** Exactly one of these keys must be there. */
  req_one_key?: Keys;
  /** The same as `req_one_key`. */
  req_one?: Keys;
  /** So many of these keys must be there. */
  req_some_keys?: KeyRange;
  /** The same as `req_some_keys`. */
  req_some?: KeyRange;
  /** The keys must be there if any of the others is. */
  req_dep_any?: Dependency;
  /** The keys must be there if all of the others are. */
  req_dep_all?: Dependency;
  /** No other keys may be there. */
  allowed_keys?: Keys;
  /** Every key must match this pattern. */
  allowed_keys_re?: Pattern;
  /** None of these keys may be there. */
  forbidden_keys?: Keys;
  /** No key may match this pattern. */
  forbidden_keys_re?: Pattern;
  /** At most one of these keys may be there. */
  choose_one_key?: Keys;
  /** The same as `choose_one_key`. */
  choose_one?: Keys;
  /** All of these keys must be there, or none. */
  choose_all_keys?: Keys;
  /** The same as `choose_all_keys`. */
  choose_all?: Keys;
  /** So many of these keys must be there, or none. */
  choose_some_keys?: KeyRange;
  /** The same as `choose_some_keys`. */
  choose_some?: KeyRange;
  /** The keys may only be there if any of the others is. */
  dep_any?: Dependency;
  /** The keys may only be there if all of the others are. */
  dep_all?: Dependency;

  /** An expression in `$_` that must be true, or a function of the final value that returns `true` or a message. */
  check?: string | OfValue;
  /** The keys that must be valid before the check of a hash runs. Others may still be wrong. */
  "check.needs"?: Keys;
  /** Where in the value the check's error shows. */
  "check.err_path"?: Keys;
  /** An expression that must be true of each member. */
  check_each_elem?: string;
  /** An expression that must be true of each value of a hash. */
  check_each_value?: string;
  /** An expression that must be true of each index. */
  check_each_index?: string;
  /** An expression that must be true of each key of a hash. */
  check_each_key?: string;
  /** An expression that must be true of some member. */
  check_exists?: string;
  /** A property, such as `len`, must meet the schema. */
  prop?: readonly [property: string, schema: Schema<Own>];
  /** An expression must be true of a property. */
  check_prop?: readonly [property: string, expression: string];
  /** Each part is a clause set, a schema, an expression or a boolean. */
  if?: readonly [condition: IfPart<Own>, then: IfPart<Own>, otherwise?: IfPart<Own>];
  /** One more clause. */
  clause?: readonly [name: string, value: unknown];
  /** More clauses. */
  clset?: Clauses<Own> | readonly Clauses<Own>[];

  /** One line on what the value is. */
  summary?: string;
  /** More on what the value is, in Markdown. */
  description?: string;
  /** A noun for the value. */
  name?: string | readonly [singular: string, plural?: string];
  /** A label for the value. */
  caption?: string;
  /** Valid values, or hashes that describe examples. */
  examples?: readonly unknown[];
  /** Invalid values. */
  invalid_examples?: readonly unknown[];
  /** Free labels. */
  tags?: readonly unknown[];
  /** Related pages. */
  links?: readonly unknown[];
  /** The language of the schema's own texts. */
  default_lang?: string;
  /** The version of Sah. */
  v?: 1;
  /** The version of DefHash. */
  defhash_v?: number;
  /** The version of this schema. */
  schema_v?: number;
  /** The version of the base schema that this one is written for. */
  base_v?: number;
  /** The error for any clause of this set that fails. */
  ".err_msg"?: string;
}

/** A clause set. Beyond the plain names it takes attributes (`min.err_msg`), shortcuts (`!in`) and notes (`_why`). */
type Clauses<Own extends string> = Readonly<PlainClauses<Own>> & {
  readonly [Key in `${string}.${string}` | `${"!" | "_"}${string}` | `${string}${"|" | "&" | "=" | ")"}`]: unknown;
} & { readonly [Name in Own]?: unknown };

/**
 * A Sah schema. Write `as const satisfies Schema` to keep its exact type and have clause names and arguments checked.
 * `Own` are the names of your own clauses.
 */
export type Schema<Own extends string = never> =
  Head | readonly [type: Head, clauses?: Clauses<Own>] | Flat<keyof PlainClauses<Own>> | Flat<string>;

/** What a function takes as a schema: anything, since one may be read at run time, but editors complete it as one. */
export type SchemaLike = Schema | Present | null | undefined;

/**
 * A parameter from which `Written` is inferred, and which editors complete as `Offered`. A constraint would not
 * do: editors forget it inside a tuple.
 */
export type Completing<Written, Offered = Schema> = Written | NoInfer<Offered>;
