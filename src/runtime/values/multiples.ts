/** A number's shortest decimal form, as digits and a power of ten. */
function decimalOf(value: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** Whether `value` is a multiple of `step` as both are written in decimal, so that 19.99 is one of 0.01. */
export function isMultipleOf(value: number | bigint, step: number): boolean {
  if (!(step > 0)) return false;
  if (typeof value === "number") {
    let scale = 1;
    while (scale < 1e15 && Math.round(step * scale) / scale !== step) scale *= 10;
    const units = Math.round(value * scale);
    // Up to fifteen digits, each decimal has a double of its own.
    if (scale < 1e15 && Math.abs(units) < 1e15 && step * scale < 1e15)
      return units / scale === value && units % Math.round(step * scale) === 0;
    if (!Number.isFinite(value)) return false;
  }
  const [[digits, exponent], [stepDigits, stepExponent]] = [decimalOf(value), decimalOf(step)];
  const shift = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (exponent < stepExponent ? digits % (stepDigits * shift) : (digits * shift) % stepDigits) === 0n;
}
