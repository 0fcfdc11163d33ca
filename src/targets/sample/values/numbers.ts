import { isMultipleOf } from "../../../runtime/values/multiples.js";
import { argumentsNamed, type Fact, factsNamed } from "../basis/facts.js";
import { DeadEnd } from "../basis/limits.js";
import {
  decimalOf,
  greater,
  type Habit,
  magnitude,
  memberOf,
  nextAllowed,
  type Progression,
  progressionOf,
  remainder,
  sideOf,
  wholeMultiple,
} from "../basis/ranges.js";
import type { Brief, Maker, Task } from "../basis/task.js";

const modest: Habit = { origin: 0n, spread: 100n };
const ownFacts = (facts: readonly Fact[]): Fact[] => facts.filter(({ property }) => property === undefined);

/** Chooses an allowed member of a progression that is not yet taken, and gives it as `convert` does. */
export function valueIn<Value>(
  range: Progression,
  habit: Habit,
  convert: (number: bigint) => Value,
  task: Task,
  { place }: Brief,
): Value {
  const { taken } = task;
  const number = nextAllowed(
    range,
    memberOf(range, habit, task),
    taken && ((candidate) => !taken.has(convert(candidate))),
  );
  if (number === undefined)
    throw new DeadEnd(taken?.size ? "it has too few distinct values" : "every value in its range is ruled out", place);
  return convert(number);
}

/** The integers that a brief allows: those that are safe, or of 64 bits, unless the limits lie further out. */
export function integersOf({ type, facts, place }: Brief): Progression {
  const sizes = ownFacts(facts)
    .flatMap(({ argument }) => [argument].flat())
    .filter((size) => typeof size === "bigint" || Number.isFinite(size));
  const largest = sizes
    .map((size) => (typeof size === "bigint" ? size : BigInt(Math.trunc(size as number))))
    .reduce((most, size) => greater(most, magnitude(size)), 0n);
  const usual = type === "bigint" ? 1n << 64n : BigInt(Number.MAX_SAFE_INTEGER);
  const reach = largest > usual ? 4n * largest : usual;
  return progressionOf(ownFacts(facts), -reach, reach, "integer", place);
}

/** The maker of an `int` or a `bigint`. */
export function integerMaker(brief: Brief): Maker {
  const range = integersOf(brief);
  return (task) => valueIn<number | bigint>(range, modest, brief.type === "bigint" ? BigInt : Number, task, brief);
}

/** The double next to a finite one, upward or downward. */
function adjacent(number: number, direction: 1 | -1): number {
  if (number === 0) return direction * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(number).buffer);
  return new Float64Array(
    BigInt64Array.of((bits[0] as bigint) + BigInt(Math.sign(number) * direction)).buffer,
  )[0] as number;
}

/** A number times ten to the `digits`, exactly, rounded up or down to a whole one. */
function scaled(number: number, digits: number, up: boolean): bigint {
  const [mantissa, exponent] = decimalOf(number);
  const shift = exponent + digits;
  if (shift >= 0) return mantissa * 10n ** BigInt(shift);
  const unit = 10n ** BigInt(-shift);
  const rest = mantissa % unit;
  return mantissa / unit + (up && rest > 0n ? 1n : !up && rest < 0n ? -1n : 0n);
}

/** The least and the greatest double, infinities too, that the limits among some facts allow. */
export function intervalOf(facts: readonly Fact[], floor = -Infinity): [low: number, high: number] {
  let [low, high] = [floor, Infinity];
  for (const fact of ownFacts(facts)) {
    if (!sideOf(fact)) continue;
    const [limit, direction] = [Number(fact.argument), sideOf(fact) === "low" ? 1 : -1] as const;
    // Nothing lies beyond an infinity.
    if (fact.name.startsWith("x") && limit === direction * Infinity) return [Infinity, -Infinity];
    const allowed = fact.name.startsWith("x") ? adjacent(limit, direction) : limit;
    if (direction === 1) low = Math.max(low, allowed);
    else high = Math.min(high, allowed);
  }
  return [low, high];
}

/** NaN and the infinities, as far as the facts allow them, and whether they ask for one. */
function specialsOf(facts: readonly Fact[], low: number, high: number): [specials: number[], needed: boolean] {
  const meanings: Record<string, number[]> = {
    is_nan: [NaN],
    is_inf: [Infinity, -Infinity],
    is_pos_inf: [Infinity],
    is_neg_inf: [-Infinity],
  };
  // NaN fails every limit, so it suits those that are to be failed.
  const inRange = (special: number): boolean =>
    Number.isNaN(special) ? facts.every((fact) => !sideOf(fact) || fact.crossed) : special >= low && special <= high;
  const flagged = facts.filter(({ name }) => Object.hasOwn(meanings, name));
  const specials = [Infinity, -Infinity, NaN].filter(
    (special) =>
      inRange(special) && flagged.every(({ name, negated }) => meanings[name]?.includes(special) !== negated),
  );
  return [specials, flagged.some(({ negated }) => !negated)];
}

/** The maker of a `num`, a `float` or a `duration`: a decimal with few digits, or a value at an extreme. */
export function decimalMaker(brief: Brief): Maker {
  const { type, facts, place } = brief;
  const [lowest, highest] = intervalOf(facts, type === "duration" ? 0 : -Infinity);
  const [low, high] = [Math.max(lowest, -Number.MAX_VALUE), Math.min(highest, Number.MAX_VALUE)];
  const [specials, needsSpecial] = type === "float" ? specialsOf(facts, lowest, highest) : [[], false];
  if (needsSpecial || low > high) {
    if (specials.length > 0) return ({ choices }) => choices.pick(specials);
    throw new DeadEnd(
      needsSpecial ? "neither NaN nor an infinity meets all the clauses" : "no number lies within its limits",
      place,
    );
  }
  const crossed = facts.find((fact) => fact.crossed);
  const [steps, avoided] = [false, true].map((negated) => argumentsNamed<number>(facts, "multiple_of", negated)) as [
    number[],
    number[],
  ];
  const placesOf = (some: readonly number[]): number => Math.max(0, ...some.map((step) => -decimalOf(step)[1]));
  const ranges = new Map<number, Progression | undefined>();
  const rangeAt = (digits: number): Progression | undefined => {
    if (!ranges.has(digits)) {
      const step = wholeMultiple(steps, digits);
      const [least, most] = [scaled(low, digits, true), scaled(high, digits, false)];
      const [first, last] = [least + remainder(-least, step), most - remainder(most, step)];
      const bounded = [lowest > -Infinity, highest < Infinity] as const;
      const edge = crossed && (sideOf(crossed) === "low" ? first : last);
      ranges.set(digits, first <= last ? { first, last, step, bounded, edge, allows: () => true } : undefined);
    }
    return ranges.get(digits);
  };
  let fewest = 0;
  for (; !rangeAt(fewest); fewest++)
    if (steps.length > 0 && fewest >= placesOf(steps)) throw new DeadEnd("no multiple lies within its limits", place);
  // A narrow range needs more digits to give some variety.
  const sizeAt = (digits: number): bigint => (rangeAt(digits)?.last ?? 0n) - (rangeAt(digits)?.first ?? 0n);
  let usual = type === "duration" ? fewest : Math.max(fewest, 2, placesOf(steps), placesOf(avoided) + 1);
  while (low < high && sizeAt(usual) < 50n && usual < fewest + 20) usual++;
  const corners = [low, high, -0, Number.MIN_VALUE, Number.EPSILON, 0.1 + 0.2].filter(
    (corner) => corner >= low && corner <= high,
  );
  const extremes = [...corners, ...specials];
  const isWhole = factsNamed(facts, "whole").length > 0;
  const refused = new Set(argumentsNamed<unknown[]>(facts, "in", true).flat());

  return (task) => {
    const { choices, wild, failures } = task;
    if (choices.chance(wild && !isWhole ? 0.1 : 0)) return choices.pick(extremes);
    const more = choices.number(isWhole ? 0 : usual - fewest + 15, (random) => {
      if (wild) return random.between(0, usual - fewest + (random.chance(0.3) ? 15 : 0));
      return usual - fewest + (failures >> 4);
    });
    const digits = fewest + more;
    const convert = (number: bigint): number => Number(`${number}e-${digits}`);
    const allows = (number: bigint): boolean =>
      !refused.has(convert(number)) && !avoided.some((step) => isMultipleOf(convert(number), step));
    const range = { ...(rangeAt(digits) as Progression), allows };
    const spread = (type === "duration" ? 3600n : 100n) * 10n ** BigInt(digits);
    return valueIn(range, { origin: 0n, spread }, convert, task, brief);
  };
}
