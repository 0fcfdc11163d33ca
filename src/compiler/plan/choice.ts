import type { Alternative, ChoiceStep, Route, RouteEnd } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { readNumber } from "../../runtime/values/scalars.js";
import { tagMessage } from "../../vocabulary/clauses/union.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import { listedValues, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Effects, Intake, Tag } from "../effects/index.js";
import { fitOf, leavesOf, signsOf, takesOtherScalars } from "./blame.js";
import type { ClauseContext } from "./constraints.js";

/** An alternative, with what its schema asks of a value. */
interface Branch extends Intake {
  readonly alternative: Alternative;
  /** The types that it is written for. */
  readonly types: readonly TypeName[];
}

/** A branch that leaves a tag open stands in each of the tag's cases. This bounds such repeats, for each branch. */
const mostRepeats = 8;
const deepestTags = 3;

/** The branches by the values that they allow for a key. Under `undefined` are those that can do without it. */
function ownersOf(key: string, type: TypeName, branches: readonly Branch[]): Map<unknown, Branch[]> {
  const owners = new Map<unknown, Branch[]>();
  for (const branch of branches) {
    const tag = branch.tags.get(key);
    for (const value of tag?.type === type ? [...tag.values, ...(branch.required.has(key) ? [] : [undefined])] : [])
      (owners.get(value) ?? owners.set(value, []).get(value))?.push(branch);
  }
  return owners;
}

/** The key whose value best tells hash branches apart, if any does. */
function bestTag(branches: readonly Branch[]): { key: string; type: TypeName; tagged: Branch[] } | undefined {
  const candidates = new Map<string, { key: string; type: TypeName; tagged: Branch[] }>();
  for (const branch of branches) {
    for (const [key, { type }] of branch.tags) {
      const candidate = candidates.get(`${type} ${key}`) ?? { key, type, tagged: [] };
      candidates.set(`${type} ${key}`, candidate);
      candidate.tagged.push(branch);
    }
  }
  let [best, least] = [undefined as ReturnType<typeof bestTag>, branches.length];
  for (const candidate of candidates.values()) {
    const { key, type, tagged } = candidate;
    const lists = [...ownersOf(key, type, tagged)].flatMap(([value, owners]) => (value == null ? [] : owners.length));
    const open = branches.length - tagged.length;
    // How many branches are left to try, on average.
    const left = open + lists.reduce((sum, length) => sum + length, 0) / lists.length;
    // A key of only one branch tells nothing: the others merely do not mention it.
    const pays = tagged.length > 1 && open * tagged.length <= mostRepeats * branches.length;
    // Of the keys that every branch fixes, the first is the main one, and the errors should follow that order.
    const isFixed = ({ tags }: Branch): boolean =>
      [...(tags.get(key) as Tag).values].filter((one) => one !== null).length === 1;
    if (open === 0 && left < branches.length && tagged.every(isFixed)) return candidate;
    if (pays && left < least) [best, least] = [candidate, left];
  }
  return best;
}

/** Builds the routes of one choice. */
class Router {
  readonly #context: ClauseContext;
  readonly #isLax: boolean;

  constructor(context: ClauseContext, isLax: boolean) {
    this.#context = context;
    this.#isLax = isLax;
  }

  /** Sends each container to the branches that could take it. */
  byKind(branches: readonly Branch[]): Route {
    const containers = (["array", "hash"] as const).filter((kind) =>
      branches.some(({ types }) => types.includes(kind)),
    );
    const takesOthers = ({ kinds }: Branch): boolean =>
      !kinds?.length || kinds.some((kind) => !containers.includes(kind as never));
    return containers.reduceRight(
      (otherwise: Route, container): Route => {
        const takers = branches.filter(({ kinds }) => kinds?.includes(container) ?? true);
        const route = container === "hash" ? this.#byTag(takers, 0) : this.#end(takers, container);
        return { kind: "container", container, route, otherwise };
      },
      this.#end(branches.filter(takesOthers)),
    );
  }

  #end(branches: readonly Branch[], container?: TypeName, failure = this.#context.failure()): RouteEnd {
    const isMeant = branches.length === 1 && container !== undefined && branches[0]?.types.includes(container) === true;
    const alternatives = branches.map(({ alternative }) => alternative);
    return { kind: "end", alternatives, isMeant, isHash: container === "hash", failure };
  }

  #byTag(branches: readonly Branch[], depth: number): Route {
    const tag = depth < deepestTags ? bestTag(branches) : undefined;
    if (!tag) return this.#end(branches, "hash");
    const { key, type, tagged } = tag;
    const { phrasing, failure } = this.#context;
    const owners = ownersOf(key, type, tagged);
    const turns = new Map(branches.map((branch, index) => [branch, index]));
    const open = branches.filter(({ tags }) => tags.get(key)?.type !== type);
    const cases = new Map<string, { values: unknown[]; route: Route }>();
    for (const [value, own] of owners) {
      const left = [...own, ...open].sort((one, other) => (turns.get(one) as number) - (turns.get(other) as number));
      const id = left.map((branch) => turns.get(branch)).join();
      // A key that leaves every branch must not be asked about again and again.
      const next = (): Route => this.#byTag(left, left.length < branches.length ? depth + 1 : deepestTags);
      (cases.get(id) ?? cases.set(id, { values: [], route: next() }).get(id))?.values.push(value);
    }
    const values = [...owners.keys()].filter((value) => value != null);
    const words = (): string => phrasing.wording.say("tagged", tagMessage(key, values, phrasing).values);
    const isAmbiguous = type !== "str" || values.some((value) => readNumber(value) !== undefined);
    return {
      kind: "tag",
      key,
      read: this.#isLax && isAmbiguous ? dataTypes[type].read : undefined,
      cases: [...cases.values()],
      // A hash with a wrong tag need not be meant for a branch that has none.
      otherwise: { ...this.#end(open, "hash", failure(open.length === 0 ? words : undefined)), isMeant: false },
    };
  }
}

/** The step that chooses among some schemas. `isLax` says whether they read the value itself laxly. */
export function choiceOf(
  schemas: readonly ResolvedSchema[],
  context: ClauseContext,
  effects: Effects,
  isLax: boolean,
): ChoiceStep {
  const leafLists = schemas.map((schema) => leavesOf(schema, effects));
  const hasOpenScalars = leafLists.some(takesOtherScalars);
  const branches = schemas.map((schema, index): Branch => {
    const leaves = leafLists[index] as ResolvedSchema[];
    const alternative: Alternative = {
      plan: context.plan(schema, "same"),
      exact: isLax && effects.readsLaxly(schema) ? context.plan(schema, "exact") : undefined,
      fit: hasOpenScalars && leaves.every(listedValues) ? undefined : fitOf(leaves, effects, isLax),
      signs: () => signsOf(schema, effects),
    };
    return { ...effects.intake(schema), alternative, types: leaves.map(({ type }) => type) };
  });
  const route = new Router(context, effects.isLax).byKind(branches);
  return {
    kind: "choice",
    alternatives: branches.map(({ alternative }) => alternative),
    route,
    failure: context.failure(),
  };
}
