import { containersOf, form, isContainer, refill, replace } from "./drafts.js";

/** Simpler things to put in a container's place: one of its parts, itself with fewer members, or a plain one. */
function* simplerThan(container) {
  const entries = Object.entries(container);
  const isSchema = (part) => Array.isArray(part) && typeof part[0] === "string";
  if (isSchema(container) && container.length === 2) yield "any";
  yield* new Set(
    containersOf(container)
      .slice(1)
      .filter((part) => isSchema(part) === isSchema(container))
      .slice(0, 12),
  );
  for (let size = entries.length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < entries.length; start += size) {
      yield refill(container, entries.toSpliced(start, size));
      // A hash that must stay wide can still lose what its keys ask for.
      const run = entries.slice(start, start + size);
      if (entries.length > 8 && run.some(([, part]) => isSchema(part)))
        yield refill(container, entries.toSpliced(start, size, ...run.map(([key]): [string, unknown] => [key, "any"])));
    }
  }
  if (container[form]) yield Object.fromEntries(entries);
}

/** Makes each member of `parts` smaller for as long as `stillFails`, or until time is up. */
export function shrink<Parts extends object>(parts: Parts, stillFails: (parts: Parts) => boolean): Parts {
  // Only the size of what is printed depends on the clock.
  const deadline = Date.now() + 15_000;
  const improve = (name, container) => {
    for (const simpler of simplerThan(container)) {
      if (Date.now() > deadline) return false;
      const candidate = { ...parts, [name]: replace(parts[name], container, simpler) };
      if (!stillFails(candidate)) continue;
      parts = candidate;
      return true;
    }
    return false;
  };
  for (let before: Parts; before !== parts; ) {
    before = parts;
    for (const name of Object.keys(parts)) {
      for (let index = 0; Date.now() < deadline; ) {
        const container = [...new Set(containersOf(parts[name]))][index];
        if (!isContainer(container)) break;
        if (!improve(name, container)) index++;
      }
    }
  }
  return parts;
}
