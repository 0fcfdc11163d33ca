import type { Change, Effects } from "../../compiler/effects/index.js";
import { alike, type ClauseTable, entryFor, isPlain, type ResolvedSchema } from "../../vocabulary/definition/index.js";

/** How a clause bears on the type of a value that is not nil. The schemas of a plain `members` clause are written out. */
const bearings: ClauseTable<"members" | "value" | "none"> = {
  ...alike("members", "keys", "re_keys", "each_elem", "elems", "of"),
  ...alike("value", "x.coerce_rules", "prefilters", "postfilters", "clause", "clset", "if", "forbidden", "is", "in"),
  ...alike("value", "len", "min_len", "max_len", "len_between", "req_keys"),
  ...alike(
    "none",
    "default",
    "x.default_value_rules",
    "req",
    "ok",
    "min",
    "xmin",
    "max",
    "xmax",
    "between",
    "xbetween",
  ),
  ...alike(
    "none",
    "div_by",
    "multiple_of",
    "mod",
    "is_nan",
    "is_inf",
    "is_pos_inf",
    "is_neg_inf",
    "is_true",
    "match",
    "is_re",
    "format",
    "can",
  ),
  ...alike(
    "none",
    "isa",
    "has",
    "uniq",
    "each_index",
    "exists",
    "prop",
    "check",
    "check_each_elem",
    "check_each_index",
  ),
  ...alike("none", "check_exists", "check_prop", "req_one_key", "req_some_keys", "choose_one_key", "choose_all_keys"),
  ...alike("none", "choose_some_keys", "allowed_keys", "allowed_keys_re", "forbidden_keys", "forbidden_keys_re"),
  ...alike("none", "dep_any", "dep_all", "req_dep_any", "req_dep_all"),
};

/** Text that is equal for a named schema and for any use of it which leaves its type as it is. */
export const signatureOf = ({ clauses }: ResolvedSchema): string =>
  clauses
    .filter((clause) => (entryFor(bearings, clause) ?? "none") !== "none")
    .map(({ place, attributes }) => `${place.pointer} ${[...attributes]}`)
    .join();

/** The changes that no type tells, because they are made under `if` or an operator. */
export const untoldChanges = (schema: ResolvedSchema, effects: Effects): Change[] =>
  effects
    .stages(schema)
    .constraints.filter((clause) => !isPlain(clause) || entryFor(bearings, clause) !== "members")
    .flatMap((clause) => effects.changesBy(clause, schema));
