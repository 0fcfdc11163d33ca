/** A path without repeated slashes and, unless it is the root, without one at its end. */
export function stripSlashes(path: string): string {
  const single = path.replace(/\/{2,}/g, "/");
  return single.length > 1 && single.endsWith("/") ? single.slice(0, -1) : single;
}
