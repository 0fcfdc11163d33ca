/** The clauses that only tell people and tools about a schema. */
type NoteName =
  | ("v" | "defhash_v" | "schema_v" | "base_v" | "default_lang" | "encoding" | "links" | "tags")
  | ("name" | "caption" | "summary" | "description" | "examples" | "invalid_examples");

/** The main name of a built-in clause. */
export type ClauseName =
  | NoteName
  | ("default" | "x.default_value_rules" | "x.coerce_rules" | "prefilters" | "postfilters" | "ok" | "req" | "forbidden")
  | ("is" | "in" | "min" | "xmin" | "max" | "xmax" | "between" | "xbetween" | "div_by" | "mod" | "multiple_of")
  | ("is_nan" | "is_inf" | "is_pos_inf" | "is_neg_inf" | "is_true" | "match" | "is_re" | "format" | "can" | "isa")
  | ("len" | "min_len" | "max_len" | "len_between" | "has" | "uniq" | "elems" | "keys" | "re_keys")
  | `${"" | "check_"}${"each_elem" | "each_index" | "exists" | "prop"}`
  | ("req_keys" | "req_one_key" | "req_some_keys" | "choose_one_key" | "choose_all_keys" | "choose_some_keys")
  | (`${"allowed" | "forbidden"}_keys${"" | "_re"}` | `${"" | "req_"}dep_${"any" | "all"}`)
  | ("of" | "clause" | "clset" | "if" | "check");

/** An entry for each clause that bears on a value, so that the type checker lists what a new clause lacks. */
export type ClauseTable<Entry> = Readonly<Record<Exclude<ClauseName, NoteName>, Entry>>;

/** The entry for a clause. A note has none, nor has a user's clause, whatever its name. */
export function entryFor<Entry>(
  table: ClauseTable<Entry>,
  { name, isOwn }: { readonly name: string; readonly isOwn?: true },
): Entry | undefined {
  return !isOwn && Object.hasOwn(table, name) ? table[name as keyof typeof table] : undefined;
}

/** A part of a table, in which several clauses have the same entry. */
export function alike<const Name extends ClauseName, const Entry>(entry: Entry, ...names: Name[]): Record<Name, Entry> {
  return Object.fromEntries(names.map((name) => [name, entry])) as Record<Name, Entry>;
}
