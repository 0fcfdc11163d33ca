import { includesEqual } from "../../../runtime/values/equality.js";
import { wantedCount } from "../../../vocabulary/clauses/collection.js";
import type { ResolvedSchema } from "../../../vocabulary/definition/index.js";
import type { Fact } from "../basis/facts.js";
import { DeadEnd, figure, limits } from "../basis/limits.js";
import { type Brief, type Demand, meeting, type Taken } from "../basis/task.js";

/** The argument of a negated `keys`, `re_keys` or `elems`: the clause's own, and the index of the member that fails. */
export interface Breach<Members> {
  readonly members: Members;
  readonly broken: number;
}

/** A demand on the members from `start` on. */
export interface MemberDemand extends Demand {
  readonly start: number;
}

/** What a container's facts ask of all its members, what each of some member, and what of the others. */
export function memberDemands({ facts, judge }: Brief): Record<"every" | "some" | "others", MemberDemand[]> {
  const [every, some, others]: [MemberDemand[], MemberDemand[], MemberDemand[]] = [[], [], []];
  const isAboutMembers = ({ property }: Fact): boolean =>
    property === undefined || property === "elems" || property === "values";
  for (const { name, argument, negated, place, attributes } of facts.filter(isAboutMembers)) {
    if (name !== "each_elem" && name !== "exists" && name !== "has") continue;
    const schema = name === "has" ? judge.exactly(argument, place) : (argument as ResolvedSchema);
    if (attributes?.has("between")) {
      const [least, most] = wantedCount({ attributes });
      if (least > limits.members)
        throw new DeadEnd(`it needs more than ${figure(limits.members)} members`, place, true);
      for (let count = 0; count < least; count++) some.push({ schema, negated: false, start: 0 });
      if (most < Infinity) others.push({ schema, negated: true, start: 0 });
      continue;
    }
    ((name === "each_elem") === negated ? some : every).push({
      schema,
      negated,
      start: Number(attributes?.get("start") ?? 0),
    });
  }
  return { every, some, others };
}

/** The demands on a member, which is a simple value where no schema says what it is. */
export const orAnything = (demands: readonly Demand[], { judge, place }: Brief): readonly Demand[] =>
  demands.length > 0 ? demands : [meeting(judge.schemaOf("any", place))];

/** The members so far of a container whose members must all differ. */
export class Members implements Taken {
  readonly #scalars = new Set<unknown>();
  /** Containers and dates, by a text that equal ones share. */
  readonly #objects = new Map<string, unknown[]>();
  size = 0;

  static #digest(value: unknown): string {
    if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
    if (value instanceof Date) return String(value.getTime());
    return Object.entries(value)
      .map(([key, member]) => `${key}:${Members.#digest(member)}`)
      .sort()
      .join();
  }

  has(value: unknown): boolean {
    if (typeof value !== "object" || value === null) return this.#scalars.has(value);
    return includesEqual(this.#objects.get(Members.#digest(value)) ?? [], value);
  }

  add(value: unknown): void {
    this.size++;
    if (typeof value !== "object" || value === null) this.#scalars.add(value);
    else {
      const digest = Members.#digest(value);
      // An instance of a class equals only itself, so there is no end of those that look alike.
      this.#objects.set(digest, [...(this.#objects.get(digest) ?? []).slice(-8), value]);
    }
  }
}
