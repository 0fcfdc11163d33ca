/** The base of a document that has no URI, against which relative ones still resolve. */
export const unknownBase = "relative:/";

/** A URI as its author would know it. */
export const shownUri = (uri: string): string => (uri.startsWith(unknownBase) ? uri.slice(unknownBase.length) : uri);

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Real documents leave a lone "%" as it is.
    return fragment;
  }
}

/** Resolves a reference against a base, to a URI and its decoded fragment. */
export function resolveUri(reference: string, base: string): [uri: string, fragment: string] {
  const hash = reference.indexOf("#");
  const [address, fragment] = hash === -1 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
  if (address === "") return [base, decoded(fragment)];
  // Nothing is relative to a URN, so there the address stands for itself.
  const usable = [base, unknownBase].find((one) => URL.canParse(address, one));
  return [usable === undefined ? address : new URL(address, usable).href, decoded(fragment)];
}

/** The keys of a JSON Pointer. */
export const keysOfPointer = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
