import { type Code, js, never, or } from "../../model/code/index.js";
import type { Alternative, ChoiceStep, Route } from "../../model/plan.js";
import type { TypeName } from "../../model/type-names.js";
import { readNumber } from "../../runtime/values/scalars.js";
import { tagMessage } from "../../vocabulary/clauses/union.js";
import { dataTypes, isOfKind } from "../../vocabulary/data-types/index.js";
import { argumentsOf, type ResolvedSchema } from "../../vocabulary/definition/index.js";
import type { Effects, Intake } from "../effects/index.js";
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

/** The typed schemas that an `any` or `all` is written for; any other schema stands for itself. */
function leavesOf(root: ResolvedSchema, effects: Effects): ResolvedSchema[] {
  const [reached, leaves] = [new Set([root]), [] as ResolvedSchema[]];
  for (const schema of reached) {
    const [inner] = argumentsOf<ResolvedSchema[]>(schema, "of");
    if (!inner?.length || effects.entryRules(schema).length > 0) leaves.push(schema);
    else for (const branch of schema.type === "all" ? inner.slice(0, 1) : inner) reached.add(branch);
  }
  return leaves;
}

function branchOf(schema: ResolvedSchema, { plan }: ClauseContext, effects: Effects, isLax: boolean): Branch {
  const leaves = leavesOf(schema, effects);
  const types = [...new Set(leaves.map(({ type }) => type))];
  const converts = (leaf: ResolvedSchema): boolean => effects.entryRules(leaf).length > 0;
  const fitsLaxly = (leaf: ResolvedSchema, data: Code): Code => {
    const { read, readsByRules } = dataTypes[leaf.type];
    if (converts(leaf)) return isOfKind(["string"], data);
    if (!read || !isLax) return never;
    return readsByRules ? isOfKind(["string", "number"], data) : js`${read}(${data}) !== undefined`;
  };
  const alternative: Alternative = {
    plan: plan(schema, "same"),
    exact: isLax && effects.readsLaxly(schema) ? plan(schema, "exact") : undefined,
    fit: {
      // Branches of one type fit the same values, which spares a large union a test for each.
      group: `${types.join()} ${leaves.some(converts)}`,
      exactly: (data) => or(types.map((type) => dataTypes[type].test(data))),
      laxly: (data) => or(leaves.map((leaf) => fitsLaxly(leaf, data))),
    },
  };
  return { ...effects.intake(schema), alternative, types };
}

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

  #end(branches: readonly Branch[], container?: TypeName, failure = this.#context.failure()): Route {
    const isMeant = branches.length === 1 && container !== undefined && branches[0]?.types.includes(container) === true;
    return { kind: "end", alternatives: branches.map(({ alternative }) => alternative), isMeant, failure };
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
      otherwise: this.#end(open, undefined, failure(open.length === 0 ? words : undefined)),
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
  const branches = schemas.map((schema) => branchOf(schema, context, effects, isLax));
  const route = new Router(context, effects.isLax).byKind(branches);
  return {
    kind: "choice",
    alternatives: branches.map(({ alternative }) => alternative),
    route,
    failure: context.failure(),
  };
}
