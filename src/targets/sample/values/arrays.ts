import type { ResolvedSchema } from "../../../vocabulary/definition/index.js";
import { argumentsNamed, factsNamed } from "../basis/facts.js";
import { DeadEnd, limits, orDeadEnd } from "../basis/limits.js";
import { lengthsOf, sizeOf } from "../basis/ranges.js";
import { type Brief, type Demand, type Maker, meeting } from "../basis/task.js";
import { type Breach, Members, memberDemands, orAnything } from "./members.js";

/** The maker of an `array`. */
export function arrayMaker(brief: Brief): Maker {
  const { facts, place } = brief;
  const lengths = lengthsOf(facts, limits.members, "elements", place);
  const { every, some, others } = memberDemands(brief);
  const tuples = argumentsNamed<ResolvedSchema[]>(facts, "elems");
  const breaches = argumentsNamed<Breach<ResolvedSchema[]>>(facts, "elems", true);
  const distinct = factsNamed(facts, "uniq").length > 0;
  const repeats = factsNamed(facts, "uniq", true).length > 0;
  const width = Math.max(0, ...tuples.map(({ length }) => length), ...breaches.map(({ members }) => members.length));
  const least = Math.max(
    repeats ? 2 : 0,
    ...some.map(({ start }) => start + 1),
    ...breaches.map(({ broken }) => broken + 1),
  );
  if (least > lengths.max)
    throw new DeadEnd(`it needs ${least} or more elements, and may have only ${lengths.max}`, place);
  const room = { ...lengths, min: Math.max(lengths.min, least) };
  // A tuple is as long as its schemas, unless something else says what its further elements are.
  const usual =
    width > 0 && every.length === 0
      ? { ...room, max: Math.min(room.max, Math.max(room.min, width, some.length)) }
      : room;

  const demandsAt = (index: number): Demand[] => [
    ...tuples.flatMap((schemas) => schemas.slice(index, index + 1).map(meeting)),
    ...breaches.flatMap(({ members, broken }) =>
      members.slice(index, index + 1).map((schema) => ({ schema, negated: index === broken })),
    ),
    ...every.filter(({ start }) => index >= start),
  ];

  return (task) => {
    const { choices, label, near } = task;
    const needed = Math.max(task.lean || (task.wild && task.choices.chance(0.2)) ? 0 : width, some.length);
    const size = sizeOf(task.failures > 4 ? room : usual, needed, task);
    const slots = some.map(
      ({ start }, turn) =>
        start +
        ((choices.number(size - start - 1, (random) => (task.failures > 0 ? random.between(0, size - start - 1) : 0)) +
          turn) %
          (size - start)),
    );
    const taken = distinct ? new Members() : undefined;
    const elements: unknown[] = Array(size).fill(null);
    // The elements that are asked for go first, so that no other takes their values.
    for (const index of new Set([...slots, ...elements.keys()])) {
      const own = some.filter((_, turn) => slots[turn] === index);
      // A near miss breaks a clause in one place, and meets it in the others.
      const intact =
        near && own.length === 0
          ? some.filter(({ negated, start }) => negated && index >= start).map(({ schema }) => meeting(schema))
          : [];
      // Where only so many may meet a schema, further elements fail it, unless that has proved hard.
      const uncounted = own.length === 0 && task.failures % 2 === 0 ? others : [];
      const demands = orAnything([...demandsAt(index), ...own, ...intact, ...uncounted], brief);
      const element = orDeadEnd(() => task.build(demands, choices.item(index), { label, taken }));
      if (element instanceof DeadEnd) {
        if (index >= room.min && room.allows(index) && slots.every((slot) => slot < index))
          return elements.slice(0, index);
        throw element;
      }
      elements[index] = element;
      taken?.add(element);
    }
    if (repeats) {
      const [to, from] = [choices.number(size - 1), choices.number(size - 2)];
      elements[to] = elements[from < to ? from : from + 1];
    }
    return elements;
  };
}
