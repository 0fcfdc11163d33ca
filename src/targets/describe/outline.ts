/** Where a part stands in the value above it. */
export interface Label {
  /** In words: a key, `each element`, `option 2`. */
  readonly words: string;
  /** What it adds to a field's path: `.key`, `[]`. A part that is no member of the value, such as an option, has none. */
  readonly step?: string;
}

/** One schema in words, with those inside it. No text in it is escaped. */
export interface Entry {
  readonly label?: Label | undefined;
  /** What it is: `integer`, or a name. Clauses on a value of known type have none. */
  readonly noun: string;
  /** What holds of it, each ready to follow a comma. */
  readonly facts: readonly string[];
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly parts: readonly Entry[];
}

/** A schema in words: its own entry, and then one for each named schema with parts, labelled with its name. */
export interface Outline {
  readonly entries: readonly Entry[];
  /** Says so if the outline stops short. */
  readonly ending: string | undefined;
}
