import { type Hash, keyValue } from "../values/hashes.js";

/** The index of the only branch that fits exactly or, if none does, laxly. −1 unless there is just one. */
export function soleFit(exact: readonly boolean[], lax: readonly boolean[]): number {
  const fits = exact.includes(true) ? exact : lax;
  const first = fits.indexOf(true);
  return first === fits.lastIndexOf(true) ? first : -1;
}

/** The keys that a branch names, each with whether it is required, and with the values listed for it if any are. */
export type Signs = readonly (readonly [key: string, isRequired: 0 | 1, values?: readonly unknown[]])[];

function likelihood(hash: Hash, signs: Signs): number {
  let [score, isComplete] = [0, true];
  for (const [key, isRequired, values] of signs) {
    const value = keyValue(hash, key);
    if (value === undefined) isComplete &&= !isRequired;
    else if (values?.some((one) => one === value || `${one}` === value)) score += 6;
    // Another value where just one is allowed speaks against the branch. Among several it is a mere slip.
    else score += values?.length === 1 ? -4 : 2;
  }
  return score > 0 ? score + Number(isComplete) : 0;
}

/** The index of the branch whose keys a hash has most evidently. −1 unless one stands out. */
export function likeliest(hash: Hash, branches: readonly Signs[]): number {
  const scores = branches.map((signs) => likelihood(hash, signs));
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  return soleFit(
    scores.map((score) => score === best),
    [],
  );
}
