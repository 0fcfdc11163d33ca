import { isBuiltInType } from "../../../vocabulary/data-types/index.js";
import type { Spot } from "../reading/spot.js";
import type { Subschema } from "../reading/subschema.js";
import type { Context } from "../sketches/context.js";
import { Sketch } from "../sketches/sketch.js";

/** One use of Sah's `if`. */
export interface Conditional {
  readonly condition: Sketch;
  readonly yes?: Sketch | undefined;
  readonly no?: Sketch | undefined;
  readonly from: Spot;
}

/** Whether a sketch can be written as further clauses of `owner`. */
const continues = (inner: Sketch, owner: Sketch): boolean => inner.type === owner.type && isBuiltInType(inner.type);

/** Gives a sketch the clause `if`, which it must not have yet. */
export function addConditions(sketch: Sketch, conditionals: readonly Conditional[]): Sketch {
  const written = (inner: Sketch | undefined): unknown =>
    !inner || inner.isOpen ? true : inner.as(continues(inner, sketch) && !inner.isNothing ? "clauses" : "list");
  const lists = conditionals.map(({ condition, yes, no }) =>
    (no && !no.isOpen ? [condition, yes, no] : [condition, yes]).map(written),
  );
  const [first] = conditionals;
  if (!first) return sketch;
  return lists.length === 1 ? sketch.set("if", lists[0], first.from) : sketch.set("if&", lists, first.from);
}

/** The sketch for `anyOf` or `oneOf`. */
function choice(schema: Subschema, keyword: string, context: Context): Sketch {
  const from = schema.spot.at(keyword);
  // Null is dealt with before any branch is asked.
  const branches = schema
    .many(keyword)
    .map((inner) => context.same(inner, { isTrial: true }))
    .filter((branch) => !branch.isNothing && branch.type !== "undef");
  if (branches.length <= 1) return branches[0] ?? Sketch.nothing(from);
  const sketch = new Sketch("any", from).set("of", branches, from);
  return keyword === "oneOf" ? sketch.set("of.exclusive", true, from) : sketch;
}

function addNegation(sketch: Sketch, inner: Sketch, from: Spot): boolean {
  if (!continues(inner, sketch) || inner.clauses.size === 0) return false;
  const [name, { value }] = [...inner.clauses][0] as [string, { value: unknown }];
  const isShort = inner.clauses.size === 1 && /^(?:is|in|match)$/.test(name) && !sketch.clauses.has(name);
  if (isShort) sketch.set(`!${name}`, value, from);
  else sketch.set("!clset", inner.as("clauses"), from);
  return true;
}

/** The sketches for the keywords that apply other schemas to the value itself. What fits is added to `own`. */
export function logicParts(schema: Subschema, context: Context, own: Sketch | undefined): Sketch[] {
  const parts = schema.many("allOf").map((inner) => context.same(inner));
  for (const keyword of ["anyOf", "oneOf"]) if (schema.keywords[keyword]) parts.push(choice(schema, keyword, context));
  const tried = (keyword: string): Sketch | undefined => {
    const inner = schema.one(keyword);
    return inner && context.same(inner, { isTrial: true });
  };
  const negated = tried("not");
  if (negated && !negated.isNothing && negated.type !== "undef") {
    const from = schema.spot.at("not");
    if (negated.isOpen) parts.push(Sketch.nothing(from));
    else if (!own || !addNegation(own, negated, from)) parts.push(new Sketch("any", from).set("!of", [negated], from));
  }
  const [yes, no] = schema.keywords.if === undefined ? [] : [tried("then"), tried("else")];
  if ((yes && !yes.isOpen) || (no && !no.isOpen)) {
    const from = schema.spot.at("if");
    const owner = own && !own.clauses.has("if") && !own.clauses.has("if&") ? own : new Sketch("any", from);
    addConditions(owner, [{ condition: tried("if") as Sketch, yes, no, from }]);
    if (owner !== own) parts.push(owner);
  }
  return parts;
}
