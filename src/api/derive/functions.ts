import type { Callback, KeyOf, Refined, Tested, Transformed, Verdict } from "../../infer/derived.js";
import type { Completing } from "../../infer/index.js";
import { brief, didYouMean, SchemaError } from "../../model/errors/index.js";
import type { Clauses, Written } from "./written.js";
import { clauseOf, isDefault, isHash, isNote, nested, only, plainSet, read } from "./written.js";

/** The options of `refine`. */
interface RefineOptions<Key> {
  /** The error, in place of any text that the test returns. */
  readonly message?: string | undefined;
  /** The keys that lead from the value to where the error shows. */
  readonly path?: readonly (string | number)[] | undefined;
  /** The keys of a hash that the test reads. It runs once they are valid, even where others are not. */
  readonly needs?: readonly Key[] | undefined;
}

const optionNames = ["message", "path", "needs"];

const has = (clauses: Clauses, clause: string): boolean =>
  Object.keys(clauses).some((name) => clauseOf(name) === clause);

function hasPostfilters(clauses: Clauses | undefined): boolean {
  return clauses !== undefined && (has(clauses, "postfilters") || hasPostfilters(plainSet(clauses)));
}

const isForNil = (name: string): boolean => isDefault(name) || clauseOf(name) === "req";

/** An `all` of one schema, for clauses that take its final value. Nil reaches no branch, so what deals with it stays outside. */
function around([head, clauses]: Written): Written {
  const outer = only(clauses, (name) => isForNil(name) || clauseOf(name) === "");
  const first = [head, only(clauses, (name) => !isForNil(name))];
  return [head.endsWith("*") ? "all*" : "all", { ...outer, of: [first] }];
}

/** The clauses that run before a `clset` does. */
const leading = /^(?:req|forbidden|default|prefilters|(?:re_)?keys|of|elems|each_\w+|clset)$/;

const staysOnTop = (name: string): boolean => isNote(name) || leading.test(clauseOf(name));

/** A set has one `check`. The one that was there moves into a `clset`, with the constraints that it waits for. */
function withCheck(clauses: Clauses, check: Clauses): Clauses {
  if (!has(clauses, "check")) return { ...clauses, ...check };
  const earlier = only(clauses, (name) => !staysOnTop(name));
  const others = only(clauses, (name) => staysOnTop(name));
  const inner = plainSet(others);
  // The keys that `partial` has set apart stay in the first `clset`, where `openHash` looks for them.
  return {
    ...(inner?.["x.partial"] ? { ...others, clset: nested(inner, earlier) } : nested(others, earlier)),
    ...check,
  };
}

/** A test as a filter, which refuses a value by throwing. */
function asFilter(test: (value: never) => unknown, message: string | undefined): (value: never) => unknown {
  const settle = (verdict: unknown): void => {
    if (verdict !== true) throw new Error(message ?? ((typeof verdict === "string" && verdict) || "Is not valid"));
  };
  return (value) => {
    const verdict = test(value);
    return typeof Object(verdict).then === "function" ? Promise.resolve(verdict).then(settle) : settle(verdict);
  };
}

const builtInType =
  /^(?:int|num|float|bigint|(?:ci)?str|buf|bool|date(?:(?:no)?time)?|duration|timeofday|re|code|array|hash|obj|any|all|undef)\*?$/;

/** Whether the schema's own `postfilters` are a plain list, and the last thing that it does. */
function endsInFilters({ postfilters = [], ...others }: Clauses): boolean {
  return Array.isArray(postfilters) && !hasPostfilters(others) && !has(others, "merge");
}

/** Whether a branch may filter a value to nil, which the union's own checks would get. */
function branchFilters([head, { of }]: Written): boolean {
  if (!/^a(?:ll|ny)\*?$/.test(head) || !Array.isArray(of)) return false;
  const branches = of.map((branch) => read(branch));
  return branches.some((branch) => hasPostfilters(branch[1]) || has(branch[1], "prefilters") || branchFilters(branch));
}

const withFilter = ([head, clauses]: Written, use: unknown): Written => [
  head,
  { ...clauses, postfilters: [...((clauses.postfilters ?? []) as unknown[]), use] },
];

function requireFunction(given: unknown, caller: string): void {
  if (typeof given !== "function") throw new SchemaError(`${caller} takes a function, not ${brief(given)}.`);
}

/**
 * The schema with one more check. `test` gets a valid final value, never nil, and passes it by returning `true`. Text
 * that it returns is the message.
 */
export function refine<const S, const Key extends KeyOf<S> = never>(
  schema: Completing<S>,
  test: NoInfer<Callback<Tested<S, Key>, Verdict>>,
  options: RefineOptions<Key> = {},
): Refined<S> {
  requireFunction(test, "refine");
  if (!isHash(options)) throw new SchemaError(`refine takes options such as { message }, not ${brief(options)}.`);
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) throw new SchemaError(`Unknown option ${brief(unknown)}.${didYouMean(unknown, optionNames)}`);
  const written = read(schema);
  const [[head, clauses], { message, path, needs }] = [written, options as RefineOptions<Key>];
  const check = only({ check: test, "check.err_msg": message, "check.err_path": path }, () => true);
  // Checks run before postfilters, and in a merge a check would replace that of the base.
  if (!hasPostfilters(clauses) && !has(clauses, "merge") && !branchFilters(written)) {
    return [head, withCheck(clauses, { ...check, ...(needs && { "check.needs": needs }) })] as never;
  }
  // Inside an `all`, a named schema would lose the star and the default of its definition.
  if (!builtInType.test(head) && !head.endsWith("*") && endsInFilters(clauses) && !path) {
    return withFilter(written, asFilter(test, message)) as never;
  }
  const [outerHead, outer] = around(written);
  return [outerHead, { ...outer, if: ["defined($_)", check] }] as never;
}

/** The schema with one more postfilter. `change` gets a valid final value, never nil, and returns the new one. */
export function transform<const S, Result>(
  schema: Completing<S>,
  change: Callback<NoInfer<Tested<S, never>>, Result>,
): Transformed<S, Result> {
  requireFunction(change, "transform");
  const written = read(schema);
  const base = endsInFilters(written[1]) ? written : around(written);
  return withFilter(base, [change, { clears: true }]) as never;
}
