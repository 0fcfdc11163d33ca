import { readNumber, readString } from "../values/scalars.js";
import { foldCase } from "../values/text.js";

/** `members` without nil and holes: the same array if it has none. */
export function withoutNil(members: readonly unknown[]): readonly unknown[] {
  const kept = members.filter((member) => member != null);
  return kept.length === members.length ? members : kept;
}

/** What a member is compared by as text. One that is neither text nor a number stands for itself. */
export function textKey(member: unknown): unknown {
  return readString(member) ?? member;
}

/** Like `textKey`, but blind to case. */
export function caselessKey(member: unknown): unknown {
  const key = textKey(member);
  return typeof key === "string" ? foldCase(key) : key;
}

/** What a member is compared by as a number. One that reads as none stands for itself. */
export function numberKey(member: unknown): unknown {
  return readNumber(member) ?? member;
}

/** Whether all members read as numbers, and each `follows` the one before it. */
export function isSequence(members: readonly unknown[], follows: (previous: number, next: number) => boolean): boolean {
  const numbers = Array.from(members, (member) => readNumber(member) ?? Number.NaN);
  return numbers.every((next, index) =>
    index > 0 ? follows(numbers[index - 1] as number, next) : !Number.isNaN(next),
  );
}
