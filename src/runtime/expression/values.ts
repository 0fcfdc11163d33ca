import { byteText, hasDateSlot, isBytes, timeOf } from "../values/objects.js";

/** A number of an expression. Arithmetic on whole numbers is exact when one of them is a bigint. */
export type Numeric = number | bigint;

const largestSize = 20_000_000;

/** Refuses to build text or a list of this length. */
export function checkSize(length: number): void {
  if (length > largestSize) throw new RangeError(`Text or a list would be longer than ${largestSize}`);
}

/** The primitive that stands for a value, if it has one. No method of the value is ever called. */
export function scalarOf(value: unknown): string | Numeric | undefined {
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") return value;
  if (value == null || value === false) return "";
  if (value === true) return 1;
  if (hasDateSlot(value)) return timeOf(value) / 1000;
  return isBytes(value) ? byteText(value) : undefined;
}

function leadingNumber(text: string): Numeric {
  const [, sign, digits, name] = /^\s*([-+]?)(?:((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(inf|nan))/i.exec(text) ?? [];
  if (name) return name.toLowerCase() === "nan" ? Number.NaN : Number(`${sign}Infinity`);
  if (!digits) return 0;
  const number = Number(sign + digits);
  return !Number.isSafeInteger(number) && /^\d{1,1000}$/.test(digits) ? BigInt(sign + digits) : number + 0;
}

/** A value as a number. Text gives the number that it starts with, or 0; a date gives its epoch seconds. */
export function exprNumber(value: unknown): Numeric {
  if (typeof value === "number") return value;
  const scalar = scalarOf(value);
  if (scalar === undefined) throw new TypeError("Expected a number");
  return typeof scalar === "string" ? leadingNumber(scalar) : scalar;
}

/** Like `exprNumber`, but never a bigint. */
export function exprFloat(value: unknown): number {
  return Number(exprNumber(value));
}

/** A value as text. Nil and `false` are empty, and `true` is "1". */
export function exprText(value: unknown): string {
  if (typeof value === "string") return value;
  const scalar = scalarOf(value);
  if (scalar === undefined) throw new TypeError("Expected text");
  return typeof scalar === "string" ? scalar : String(scalar).replace("Infinity", "Inf");
}

/** Whether a value counts as true. All do but nil, `false`, zero, "" and "0". */
export function exprTruth(value: unknown): boolean {
  const scalar = scalarOf(value);
  return scalar !== "" && scalar !== "0" && scalar !== 0 && scalar !== 0n;
}

/** A plain copy of an array, with `null` for each nil. */
export function exprList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError("Expected an array");
  checkSize(value.length);
  const list: unknown[] = [];
  for (let index = 0; index < value.length; index++) list.push(value[index] ?? null);
  return list;
}

/** Whether a number has no fraction. */
export function isWhole(number: Numeric): boolean {
  return typeof number === "bigint" || Number.isInteger(number);
}

/** A value as a whole number, cut towards zero. */
export function integerOf(value: unknown): Numeric {
  const number = exprNumber(value);
  if (typeof number === "bigint") return number;
  if (!Number.isFinite(number)) throw new RangeError("Expected a finite number");
  return Math.trunc(number) + 0;
}

/** The numbers among a function's arguments, each of which may be an array of them. */
export function numbersIn(values: readonly unknown[]): Numeric[] {
  return values.flatMap((value) => (Array.isArray(value) ? exprList(value) : [value])).map(exprNumber);
}
