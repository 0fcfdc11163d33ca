import type { Place } from "../../../model/errors/index.js";
import type { Choices } from "./choices.js";
import type { Fact } from "./facts.js";
import { DeadEnd, figure } from "./limits.js";
import type { Random } from "./random.js";
import type { Task } from "./task.js";

/** Whole numbers at even steps, less those that `allows` refuses. */
export interface Progression {
  readonly first: bigint;
  readonly last: bigint;
  readonly step: bigint;
  /** Whether the facts set each end, rather than the type. */
  readonly bounded: readonly [low: boolean, high: boolean];
  /** The end that a near miss lies at. */
  readonly edge: bigint | undefined;
  allows(number: bigint): boolean;
}

/** The remainder that is never negative. */
export const remainder = (number: bigint, divisor: bigint): bigint => ((number % divisor) + divisor) % divisor;
/** A number without its sign. */
export const magnitude = (number: bigint): bigint => (number < 0n ? -number : number);
/** The greater of two numbers. */
export function greater(one: bigint, other: bigint): bigint {
  if (one > other) return one;
  return other;
}
const lesser = (one: bigint, other: bigint): bigint => -greater(-one, -other);

/** Whether a fact is a lower limit or an upper one. */
export const sideOf = ({ name }: Fact): "low" | "high" | undefined =>
  name === "min" || name === "xmin" ? "low" : name === "max" || name === "xmax" ? "high" : undefined;

/** The nearest whole number that a limit allows. An infinite limit gives one beyond every double. */
function wholeLimit(fact: Fact): bigint {
  const [limit, exclusive, up] = [fact.argument as number | bigint, fact.name.startsWith("x"), sideOf(fact) === "low"];
  if (limit === Infinity || limit === -Infinity) return BigInt(Math.sign(limit)) << 1100n;
  const whole = typeof limit === "bigint" ? limit : BigInt(up === exclusive ? Math.floor(limit) : Math.ceil(limit));
  return exclusive ? whole + (up ? 1n : -1n) : whole;
}

/** The numbers that leave `left` when divided by `by`. */
type Congruence = readonly [by: bigint, left: bigint];

/** A number as it is written: its digits, and the power of ten that they are multiplied by. */
export function decimalOf(number: number): [digits: bigint, exponent: number] {
  const [, whole = "", fraction = "", exponent] = /^(-?\d)\.?(\d*)e(.*)$/.exec(number.toExponential()) ?? [];
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

const commonDivisor = (one: bigint, other: bigint): bigint => (other === 0n ? one : commonDivisor(other, one % other));

/** The least whole number that is a multiple of all `steps`, once they are multiplied by ten to the `shift`. */
export function wholeMultiple(steps: readonly number[], shift = 0): bigint {
  return steps.map(decimalOf).reduce((multiple, [digits, exponent]) => {
    const power = 10n ** BigInt(Math.abs(exponent + shift));
    const own = exponent + shift >= 0 ? digits * power : digits / commonDivisor(digits, power);
    return (multiple / commonDivisor(multiple, own)) * own;
  }, 1n);
}

function congruenceOf({ name, argument }: Fact): Congruence | undefined {
  if (name === "multiple_of") return [wholeMultiple([argument as number]), 0n];
  const [by, left] = (name === "div_by" ? [argument, 0] : (argument as unknown[])).map((part) =>
    BigInt(part as number),
  ) as [bigint, bigint];
  // A remainder has the sign of its divisor.
  const possible = magnitude(left) < magnitude(by) && left * by >= 0n;
  return possible ? [magnitude(by), remainder(left, magnitude(by))] : undefined;
}

/** The Chinese remainder theorem, by Euclid's extended algorithm. */
function combine([by, left]: Congruence, [otherBy, otherLeft]: Congruence): Congruence | undefined {
  let [common, rest, factor, nextFactor] = [by, otherBy, 1n, 0n];
  while (rest !== 0n)
    [common, rest, factor, nextFactor] = [rest, common % rest, nextFactor, factor - (common / rest) * nextFactor];
  if ((otherLeft - left) % common !== 0n) return undefined;
  const both = (by / common) * otherBy;
  return [both, remainder(left + ((otherLeft - left) / common) * factor * by, both)];
}

/** The whole numbers from `floor` to `ceiling` that some facts allow. `noun` names them if there are none. */
export function progressionOf(
  facts: readonly Fact[],
  floor: bigint,
  ceiling: bigint,
  noun: string,
  place: Place,
): Progression {
  let [low, high] = [floor, ceiling];
  let congruence: Congruence | undefined = [1n, 0n];
  const tests: ((number: bigint) => boolean)[] = [];
  for (const fact of facts) {
    const { name, negated } = fact;
    if (sideOf(fact) === "low") low = greater(low, wholeLimit(fact));
    else if (sideOf(fact) === "high") high = lesser(high, wholeLimit(fact));
    else if (name === "in") {
      const wholes = (fact.argument as number[]).filter((one) => typeof one === "bigint" || Number.isInteger(one));
      const listed = new Set(wholes.map(BigInt));
      tests.push((number) => listed.has(number) !== negated);
      if (!negated) low = greater(low, [...listed].reduce(lesser, ceiling + 1n));
      if (!negated) high = lesser(high, [...listed].reduce(greater, floor - 1n));
    } else if (name === "div_by" || name === "mod" || name === "multiple_of") {
      const own = congruenceOf(fact);
      if (!negated) congruence = own && congruence && combine(congruence, own);
      else if (own) tests.push((number) => remainder(number, own[0]) !== own[1]);
      if (!congruence) throw new DeadEnd(`no ${noun} leaves the remainders that are asked for`, place);
    }
  }
  const [step, left] = congruence;
  const [first, last] = [low + remainder(left - low, step), high - remainder(high - left, step)];
  if (first > last) {
    const multiple =
      step === 1n ? "" : left === 0n ? ` and divisible by ${step}` : ` and leaves ${left} when divided by ${step}`;
    const ends = low > ceiling || high < floor ? "within the limits" : `at least ${low} and at most ${high}`;
    throw new DeadEnd(`no ${noun} is ${ends}${multiple}`, place);
  }
  const crossed = facts.find((fact) => fact.crossed);
  return {
    first,
    last,
    step,
    bounded: [low > floor, high < ceiling],
    edge: crossed && (sideOf(crossed) === "low" ? first : last),
    allows: (number) =>
      number >= first && number <= last && (number - first) % step === 0n && tests.every((test) => test(number)),
  };
}

const longestProbe = 10_000n;

/** The number nearest to `start` that is allowed and `free`. */
export function nextAllowed(
  range: Progression,
  start: bigint,
  free: (number: bigint) => boolean = () => true,
): bigint | undefined {
  const { first, last, step, allows } = range;
  for (
    let distance = 0n;
    distance < longestProbe * step && (start + distance <= last || start - distance >= first);
    distance += step
  ) {
    const found = [start + distance, start - distance].find(
      (number) => number >= first && number <= last && allows(number) && free(number),
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Where readable numbers lie: from `origin`, or the nearest to it, to `spread` further. */
export interface Habit {
  readonly origin: bigint;
  readonly spread: bigint;
}

/** Chooses a member of a progression, the simplest being the nearest to the origin. It may be one that is not allowed. */
export function memberOf(
  range: Progression,
  { origin, spread }: Habit,
  task: Task,
  choices: Choices = task.choices,
): bigint {
  const { first, last, step, bounded, edge } = range;
  const middle = lesser(greater(origin + remainder(first - origin, step), first), last);
  const [above, below] = [(last - middle) / step, (middle - first) / step];
  const keepsClose = task.near && edge !== undefined && task.failures < 8;
  // Readable numbers are positive, unless the schema leaves little room there or names a negative limit.
  const usualDownward = task.wild || above < 10n ? 0.4 : bounded[0] && bounded[1] ? 0.25 : 0;
  const downward = (choices.chance(keepsClose ? Number(edge < middle) : usualDownward) || above === 0n) && below > 0n;
  const room = downward ? below : above;
  const roll = (random: Random): bigint => {
    if (keepsClose) return magnitude(edge - middle) / step;
    if (!task.wild) {
      const usual = greater(spread / step, 20n) * BigInt(1 + task.failures) + 2n * BigInt(task.taken?.size ?? 0);
      // A range that is not much wider than usual is used whole, and a far one in proportion.
      const wide = room <= 10n * usual ? room : usual + magnitude(middle - origin) / step;
      return random.upTo(lesser(wide, room));
    }
    if (random.chance(0.15)) return random.chance(0.5) ? random.upTo(1n) : room - random.upTo(1n);
    const bits = random.chance(0.5) ? random.between(1, 10) : random.between(1, room.toString(2).length + 4);
    return random.upTo(lesser(1n << BigInt(bits), room));
  };
  const distance = choices.large(room, roll) * step;
  return downward ? middle - distance : middle + distance;
}

/** The lengths that a text or a container may have. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
  /** The length that a near miss has. */
  readonly edge?: number | undefined;
  /** Whether the facts set `max`. */
  readonly capped?: boolean;
  allows(length: number): boolean;
}

/** The lengths that some facts allow, up to `limit`. `unit` is what is counted. */
export function lengthsOf(facts: readonly Fact[], limit: number, unit: string, place: Place): Lengths {
  const about = facts.filter(({ property }) => property === "len");
  const range = progressionOf(about, 0n, 1n << 64n, "length", place);
  const min = nextAllowed(range, range.first);
  if (min === undefined) throw new DeadEnd("no length meets all the clauses", place);
  if (min > limit) throw new DeadEnd(`it needs ${figure(min)} ${unit}, and the limit is ${figure(limit)}`, place, true);
  const max = Math.min(Number(range.last), limit);
  const edge = range.edge === undefined ? undefined : Number(range.edge);
  return {
    min: Number(min),
    max,
    edge,
    capped: range.bounded[1],
    allows: (length) => length <= max && range.allows(BigInt(length)),
  };
}

/** Chooses how many members a container has, `needed` or more where the lengths allow it. */
export function sizeOf(
  { min, max, edge, capped, allows }: Lengths,
  needed: number,
  task: Task,
  choices: Choices = task.choices,
): number {
  const size = choices.count(min, max, (random) => {
    if (task.near && edge !== undefined) return edge;
    const least = Math.max(min, task.failures > 0 && random.chance(0.3) ? 0 : needed);
    if (task.lean && task.failures < 2) return least;
    if (!task.wild) return random.between(Math.max(least, 1), Math.max(least + 1, 3));
    return capped && max <= 50 && random.chance(0.1) ? max : least + random.between(0, random.chance(0.2) ? 10 : 3);
  });
  for (let length = size; length <= Math.min(max, size + 100); length++) if (allows(length)) return length;
  return min;
}
