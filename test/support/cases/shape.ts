import type { Random } from "./random.js";

/** A schema, with a maker of data that is meant to meet it. `room` is how many more names the data may enter. */
export interface Shape {
  readonly schema: any;
  sample(room: number): unknown;
}

/** What the parts of one case share while it is drawn. */
export interface Drawing {
  readonly random: Random;
  readonly strict: boolean;
  /** The names of the coercion rules that run unasked. */
  readonly unasked: readonly string[];
  /** The named schemas. One that is still being drawn has no shape yet. */
  readonly named: Map<string, Shape | undefined>;
  /** What has been made for each name within the value being drawn, and can be put in a second place. */
  readonly subtrees: [name: string, draft: unknown][];
  /** How many more hashes may be wide, since those take the most time to compile. */
  wideHashesLeft: number;
  widest: number;
}

/** Whether data may now and then count on a rule that runs unasked. */
export const leansOn = ({ random, strict, unasked }: Drawing, rule: string) =>
  !strict && unasked.includes(rule) && random.chance(0.2);
