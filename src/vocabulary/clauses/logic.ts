import type { Expression } from "../../languages/expression/index.js";
import { Listing, type Wording } from "../../messages/index.js";
import { type Code, isPlainObject, literal } from "../../model/code/index.js";
import { brief, didYouMean, Fault } from "../../model/errors/index.js";
import type { Condition, Step } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { dataTypes, families, propertyOf } from "../data-types/index.js";
import type { ResolvedClause } from "../definition/index.js";
import {
  type Clause,
  type ClauseName,
  clause,
  type IfPart,
  isSchema,
  type Message,
  type Phrasing,
  type ResolvedSchema,
  type StepContext,
} from "../definition/index.js";
import {
  anything,
  branch,
  clauseSet,
  expression,
  flag,
  listOf,
  type Shape,
  schema,
  text,
  tuple,
} from "../definition/shapes.js";
import { quoting } from "./collection.js";
import { viewed } from "./comparison.js";
import { flatten, unionMessage } from "./union.js";

/** What `$_` is in an expression: a text as its clauses see it, anything else as it is. */
export const topicOf = (type: TypeName, data: Code): Code =>
  families.texts.includes(type) ? viewed(type, data) : data;

const property: Shape<string> = {
  read(given, reader) {
    const name = text.read(given, reader);
    const known = Object.keys(dataTypes[reader.type].properties ?? {});
    if (known.includes(name)) return name;
    throw new Fault(`The type ${reader.type} has no property ${brief(name)}.${didYouMean(name, known)}`);
  },
};

/** The argument of `check`. */
export type Test = Expression | ((value: never) => unknown);

const test: Shape<Test> = {
  read: (given, reader) => (typeof given === "function" ? (given as Test) : expression.read(given, reader)),
};

const oneClause: Shape<ResolvedSchema> = {
  read: (given, reader) => reader.clauseSet([[...tuple("[clause, value]", [text, anything]).read(given, reader)]]),
};

const ifPart: Shape<IfPart> = {
  read(given, reader) {
    if (typeof given === "boolean" || given === 0 || given === 1) return Boolean(given);
    if (typeof given === "string") return expression.read(given, reader);
    return (isPlainObject(given) ? clauseSet : branch).read(given, reader);
  },
};

const ifParts: Shape<IfPart[]> = {
  read(given, reader) {
    if (Array.isArray(given) && (given.length === 2 || given.length === 3)) return listOf(ifPart).read(given, reader);
    throw new Fault(`Expected [condition, then] or [condition, then, else], not ${brief(given)}.`);
  },
};

function groupMessage(inner: ResolvedSchema, phrasing: Phrasing): Message {
  const sentence = phrasing.requirements(inner);
  return sentence === undefined ? { id: "ok" } : { id: "customClause", sentence };
}

/** What a part of `if` that is no schema demands, as a sentence. */
export function verdictWords(part: boolean | Expression, wording: Wording): string {
  return typeof part === "boolean" ? wording.say(part ? "ok" : "ok.not") : wording.say("check", { value: part.text });
}

function partWords(part: IfPart, phrasing: Phrasing): string {
  const { wording } = phrasing;
  if (!isSchema(part)) return verdictWords(part, wording);
  if (!part.continues) return wording.say("ofType", { type: phrasing.mention(part) });
  return phrasing.requirements(part) ?? wording.say("ok");
}

function conditionOf(part: IfPart, { type, plan }: StepContext<unknown>): Condition {
  if (typeof part === "boolean") return { holds: () => literal(part) };
  if (!isSchema(part)) return { holds: ({ data }) => part.holds(topicOf(type, data)) };
  const inner = plan(part);
  return { holds: ({ data, passes }) => passes(inner, data), plans: [inner], whole: true, needsCertainty: true };
}

function consequence(part: IfPart, context: StepContext<unknown>): Step[] {
  // Another schema may be of another type, so only a clause set's result replaces the value.
  if (isSchema(part)) return [{ kind: "nested", plan: context.plan(part), discards: !part.continues }];
  const failure = context.failure(() => partWords(part, context.phrasing));
  return [{ kind: "check", ...conditionOf(part, context), failure }];
}

/** Whether a union wants exactly one of its branches to accept. */
export const isExclusive = ({ attributes }: ResolvedClause): boolean => attributes.get("exclusive") === true;

function groupClause(name: ClauseName, argument: Shape<ResolvedSchema>): Clause {
  return clause({
    name,
    stage: "group",
    argument,
    delegates: true,
    steps: (context) => [{ kind: "nested", plan: context.plan(context.argument) }],
    message: groupMessage,
  });
}

/** The clauses that combine other clauses, schemas and expressions. */
export const logicClauses: readonly Clause[] = [
  clause({
    name: "of",
    types: ["any"],
    stage: "members",
    argument: listOf(branch),
    delegates: true,
    attributes: { exclusive: flag },
    steps({ argument, choice, clause: own, failure, phrasing }) {
      if (!isExclusive(own)) return [choice(flatten(argument))];
      const several = failure(() => phrasing.wording.say("severalAlternatives"));
      return [{ ...choice(argument), several, needsCertainty: true }];
    },
    message(inner, phrasing, own) {
      // Where no branch accepts, the list of them says all. A negation needs the whole truth.
      if (!isExclusive(own) || !own.op) return unionMessage(inner, phrasing);
      return { id: "exactlyOneType", values: { types: Listing.of(inner, "plain", (one) => phrasing.mention(one)) } };
    },
  }),
  clause({
    name: "of",
    types: ["all"],
    stage: "members",
    argument: listOf(branch),
    delegates: true,
    steps: ({ argument, plan }) => argument.map((inner) => ({ kind: "nested", plan: plan(inner, "same") })),
    message(inner, phrasing) {
      const type = Listing.of(inner, "and", (one) => phrasing.mention(one));
      return inner.length === 0 ? { id: "ok" } : { id: "ofType", values: { type } };
    },
  }),
  groupClause("clause", oneClause),
  groupClause("clset", clauseSet),
  clause({
    name: "if",
    stage: "group",
    argument: ifParts,
    delegates: true,
    steps(context) {
      const [condition = true, whenTrue = true, whenFalse = true] = context.argument;
      const [yes, no] = [consequence(whenTrue, context), consequence(whenFalse, context)];
      return [{ kind: "branch", ...conditionOf(condition, context), yes, no, failure: context.failure() }];
    },
    message([condition = true, whenTrue = true, whenFalse], phrasing) {
      const words = (part: IfPart): string => phrasing.wording.within(partWords(part, phrasing));
      const values = { condition: words(condition), consequence: words(whenTrue) };
      if (whenFalse === undefined) return { id: "conditional", values };
      return { id: "conditionalElse", values: { ...values, otherwise: words(whenFalse) } };
    },
  }),
  clause({
    name: "prop",
    argument: tuple("[property, schema]", [property, schema]),
    steps({ type, argument: [name, inner], plan, failure }) {
      const checked = plan(inner);
      const holds: Condition["holds"] = ({ data, passes }) => passes(checked, propertyOf(type, name, data));
      return [{ kind: "check", holds, plans: [checked], failure: failure() }];
    },
    message: ([name, inner], phrasing) => ({
      id: "property",
      values: { property: name, type: phrasing.mention(inner) },
    }),
  }),
  clause({
    name: "check_prop",
    argument: tuple("[property, expression]", [property, expression]),
    steps: ({ type, argument: [name, test], failure }) => [
      { kind: "check", holds: ({ data }) => test.holds(propertyOf(type, name, data)), failure: failure() },
    ],
    message: ([name, test]) => ({ id: "checkProperty", values: { property: name, value: test.text } }),
  }),
  clause<Test>({
    name: "check",
    argument: test,
    attributes: { needs: listOf(text) },
    steps(context) {
      const [{ argument }, failure] = [context, context.failure()];
      if (typeof argument !== "function") return [{ kind: "check", ...conditionOf(argument, context), failure }];
      const ask = context.ask(argument);
      return [{ kind: "check", holds: ({ data }) => ask(data), explains: true, failure }];
    },
    message: (given) => (typeof given === "function" ? { id: "checkFunction" } : quoting("check")(given)),
  }),
];
