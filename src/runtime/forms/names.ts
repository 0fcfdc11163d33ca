import { type FormLayout, type FormShape, formMember, formWants } from "./layout.js";

/** A key, an index, or `null` for the `[]` that ends a name. */
export type FormStep = string | number | null;

/** The first key in `text`, and what follows it. */
function firstKey(text: string, shapes: readonly FormShape[]): [key: string, rest: string] {
  let end = 0;
  for (const { dotted = [] } of shapes) {
    const own = dotted.find((key) => text.startsWith(key) && ".[".includes(text.charAt(key.length)));
    end = Math.max(end, own?.length ?? 0);
  }
  end ||= text.search(/[.[]|$/);
  return [text.slice(0, end), text.slice(end)];
}

/**
 * Splits a field's name as far as a hash with these shapes nests. What is left of the name is a key of the last hash
 * that it reached. More than `room` steps throw a `RangeError`.
 */
export function formPath(name: string, layout: FormLayout, outer: readonly FormShape[], room: number): FormStep[] {
  let [key, rest] = firstKey(name, outer);
  const path: FormStep[] = [key];
  let shapes = formMember(layout, outer, key);
  let [lastHash, unsplit] = [0, name];
  while (rest !== "") {
    if (path.length > room) throw new RangeError("The name is too deep");
    const isArray = formWants(shapes, "array");
    if (isArray && rest === "[]") return [...path, null];
    // A longer index would be rounded to another.
    const index = isArray && /^(?:\[(\d{1,15})\]|\.(\d{1,15}))(?=[.[]|$)/.exec(rest);
    const bracketed = /^\[([^[\]]+)\](?=[.[]|$)/.exec(rest);
    if (index) {
      path.push(Number(index[1] ?? index[2]));
      rest = rest.slice(index[0].length);
    } else if (formWants(shapes, "hash") && (bracketed || /^\.[^.[]/.test(rest))) {
      [key, rest] = bracketed
        ? [bracketed[1] as string, rest.slice(bracketed[0].length)]
        : firstKey(rest.slice(1), shapes);
      [lastHash, unsplit] = [path.length, key + rest];
      path.push(key);
    } else return [...path.slice(0, lastHash), unsplit];
    shapes = formMember(layout, shapes, path[path.length - 1] as string | number);
  }
  return path;
}
