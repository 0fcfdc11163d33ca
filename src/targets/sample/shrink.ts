import type { Trace } from "./basis/choices.js";

const childrenOf = (trace: Trace): Trace[] => [...trace.items, ...trace.parts.values()];

function* nearest(trace: Trace, purpose: object): Generator<Trace> {
  for (const child of childrenOf(trace)) {
    if (child.purpose === purpose) yield child;
    else yield* nearest(child, purpose);
  }
}

/** Traces that are one step simpler, the boldest steps first. */
export function* simplerTraces(trace: Trace): Generator<Trace> {
  const { numbers, items, parts, purpose } = trace;
  if (purpose) yield* nearest(trace, purpose);
  for (let run = items.length; run > 0; run >>= 1) {
    for (let start = 0; start < items.length; start += run) yield { ...trace, items: items.toSpliced(start, run) };
  }
  for (const [index, number] of numbers.entries()) {
    for (let step = number; step > 0n; step >>= 1n) yield { ...trace, numbers: numbers.with(index, number - step) };
    // Where every other value is refused, a step of one never gets anywhere.
    if (number > 2n) yield { ...trace, numbers: numbers.with(index, number - 2n) };
  }
  for (const [name, part] of parts) {
    for (const simpler of simplerTraces(part)) yield { ...trace, parts: new Map(parts).set(name, simpler) };
  }
  for (const [index, item] of items.entries()) {
    for (const simpler of simplerTraces(item)) yield { ...trace, items: items.with(index, simpler) };
  }
}

/** A measure that each step of shrinking must lower, so that shrinking ends. Any choice outweighs all items. */
export function weightOf(trace: Trace): bigint {
  const own = trace.numbers.reduce((sum, number) => sum + (number << 32n), BigInt(trace.items.length));
  return childrenOf(trace).reduce((sum, child) => sum + weightOf(child), own);
}
