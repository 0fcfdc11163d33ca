/** What one schema says of how a form nests. Members are lists of positions in the layout, any of which may apply. */
export interface FormShape {
  /** Left out where the schema does not say. */
  readonly wants?: "one" | "array" | "hash";
  readonly keys?: ReadonlyMap<string, readonly number[]>;
  /** Those of `keys` that hold a dot or a bracket, longest first. */
  readonly dotted?: readonly string[];
  readonly required?: readonly string[];
  /** The texts that a key must have for this shape to apply. */
  readonly tags?: readonly (readonly [key: string, texts: readonly string[]])[];
  readonly patterns?: readonly (readonly [matches: (key: string) => boolean, member: readonly number[]])[];
  /** For the keys that nothing else names. */
  readonly rest?: readonly number[];
  readonly positions?: readonly (readonly number[])[];
  /** For every element or value. */
  readonly each?: readonly number[];
}

/** The shapes of a schema and of all that is in it. */
export type FormLayout = readonly FormShape[];

/** Whether one of the shapes wants such a value. */
export function formWants(shapes: readonly FormShape[], kind: FormShape["wants"]): boolean {
  return shapes.some(({ wants }) => wants === kind);
}

/** The shapes for a key of a hash, or for an index of an array. */
export function formMember(layout: FormLayout, shapes: readonly FormShape[], key: string | number): FormShape[] {
  const found = new Set<FormShape>();
  for (const { wants, keys, patterns = [], rest = [], positions, each = [] } of shapes) {
    if (wants !== (typeof key === "number" ? "array" : "hash")) continue;
    const named = typeof key === "number" ? positions?.[key] : keys?.get(key);
    const matched = patterns.flatMap(([matches, member]) => (matches(`${key}`) ? member : []));
    const others = named || matched.length > 0 ? [] : rest;
    for (const index of [...(named ?? []), ...matched, ...others, ...each]) found.add(layout[index] as FormShape);
  }
  return [...found];
}
