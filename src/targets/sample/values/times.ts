import { timeOf } from "../../../runtime/values/objects.js";
import type { Fact } from "../basis/facts.js";
import { DeadEnd, orDeadEnd } from "../basis/limits.js";
import { type Habit, type Progression, progressionOf, sideOf } from "../basis/ranges.js";
import type { Brief, Maker } from "../basis/task.js";
import { valueIn } from "./numbers.js";

const day = 86_400_000;
/** Samples never depend on today's date: they lie in the ten years from the start of 2020, if they may. */
const usualYears: Habit = { origin: 1_577_836_800_000n, spread: 3653n * BigInt(day) };
/** The years 1 to 9999, which every format can write, and all the time that a `Date` can hold. */
const eras = [
  [-62_135_596_800_000n, 253_402_300_799_999n],
  [-8_640_000_000_000_000n, 8_640_000_000_000_000n],
] as const;

/** The facts about a time as facts about a number, which must be a multiple of `unit`. */
function inUnits({ facts, type, place }: Brief, unit: number, count: (time: never) => number): Fact[] {
  const counted = facts.flatMap((fact): Fact[] => {
    if (sideOf(fact)) return [{ ...fact, argument: count(fact.argument as never) }];
    return fact.name === "in" ? [{ ...fact, argument: (fact.argument as never[]).filter(Boolean).map(count) }] : [];
  });
  return [...counted, { name: "div_by", argument: unit, negated: false, type, place }];
}

/** The times that a brief allows in whole days, seconds and milliseconds, as far as there are any of each. */
export function datesOf(brief: Brief): Progression[] {
  for (const [floor, ceiling] of eras) {
    const ranges = [day, 1000, 1]
      .map((unit) => orDeadEnd(() => progressionOf(inUnits(brief, unit, timeOf), floor, ceiling, "date", brief.place)))
      .filter((range): range is Progression => !(range instanceof DeadEnd));
    if (ranges.length > 0) return ranges;
  }
  throw new DeadEnd("no date lies within its limits", brief.place);
}

/** The maker of a `date`, a `datetime` or a `datenotime`. */
export function dateMaker(brief: Brief): Maker {
  const ranges = datesOf(brief);
  const coarsest = BigInt(brief.type === "datetime" ? 1000 : day);
  const usual =
    ranges.find(({ first, last, step }) => step <= coarsest && (last > first || brief.type === "datenotime")) ??
    ranges[0];
  return (task) => {
    const ranging = (task.wild && brief.type !== "datenotime") || task.failures > 8;
    const range = task.choices.pick(
      ranges,
      ranges.map((one) => Number(ranging || one === usual)),
    );
    return valueIn(range, usualYears, (time) => new Date(Number(time)), task, brief);
  };
}

const secondsOf = (time: string): number => time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);

/** A time of day, from its seconds since midnight. */
export const timeOfDayAt = (seconds: bigint): string => new Date(Number(seconds) * 1000).toISOString().slice(11, 19);

/** The seconds since midnight that a brief allows. */
export function timesOfDayOf(brief: Brief): Progression {
  const range = orDeadEnd(() => progressionOf(inUnits(brief, 1, secondsOf), 0n, 86_399n, "time", brief.place));
  if (range instanceof DeadEnd) throw new DeadEnd("no time of day lies within its limits", brief.place);
  return range;
}

/** The maker of a `timeofday`. */
export function timeOfDayMaker(brief: Brief): Maker {
  const range = timesOfDayOf(brief);
  return (task) => valueIn(range, { origin: 0n, spread: 86_400n }, timeOfDayAt, task, brief);
}
