import type { Path } from "../../runtime/results/report.js";

/** A Sah schema as the translation writes it. */
export type SahSchema = [type: string, clauses: Record<string, unknown>];

/** What the failure of a Sah clause is called in Rx. */
export interface Meaning {
  /** The part of the Rx schema that it blames. */
  readonly site: Site;
  readonly errorType: string;
  /** Its turn among the failures of that part and of those in it, or the turn of each key that it may name. */
  readonly turn: number | ReadonlyMap<string, number>;
  /** The keys that it is about, where the path does not end in one. */
  readonly keys?: readonly string[];
}

/** Sah clauses, with the meaning of each that can fail by itself. */
export interface Clauses {
  readonly clauses: Record<string, unknown>;
  readonly meanings?: Readonly<Record<string, Meaning>> | undefined;
}

/** A plugin's test of one value. */
export type Test = (value: unknown) => boolean;

/** An Rx schema that has been read and checked. A learned type is one part with many uses. */
export interface Part {
  /** The Sah type that it becomes. */
  readonly type: string;
  /** Sah settles nil ahead of every clause, so a part must know beforehand what it makes of it. */
  readonly takesNil: boolean;
  /** The error type for a value of the wrong kind. Default `"type"`. */
  readonly wrongKind?: string;
  /** Set where all that fails inside it counts as one failure of its own, or where each part in it judges nil. */
  readonly combines?: "any" | "all";
  /**
   * Set where its clauses hold for an empty container, and can stand beside those of the `//rec` or `//seq`
   * whose remainder it checks.
   */
  readonly joins?: boolean;
  write(site: Site): Clauses;
}

/**
 * What a part sees of its value. The `rest` of a `//rec` and the `tail` of a `//seq` get the whole container,
 * uncopied, and are told what to pass over; so paths in the data come out right by themselves.
 */
export interface View {
  readonly hiddenKeys: readonly string[];
  readonly skipped: number;
}

export const wholeView: View = { hiddenKeys: [], skipped: 0 };

/** How one part is reached from the one around it. */
export interface Link {
  /** The way in the Rx schema. */
  readonly steps: Path;
  readonly turn: number;
  /** One named member of the value, each member in turn, or a view of the value itself. */
  readonly subject: "member" | "members" | View;
}

/** What a translation leaves besides the schema. */
export interface Notes {
  readonly sources: Map<unknown, { readonly site: Site; readonly meanings: Clauses["meanings"] }>;
  /** The tests of plugins, by the name of the clause that runs each. */
  readonly tests: Map<string, Test>;
}

/** One use of a part, in one translation. */
export class Site {
  readonly part: Part;
  readonly notes: Notes;
  readonly parent: Site | undefined;
  readonly link: Link;
  readonly view: View;
  /** How many keys of a data path lead to its value. */
  readonly depth: number;
  readonly children: Site[] = [];

  constructor(part: Part, notes: Notes, parent?: Site, link: Link = { steps: [], turn: 0, subject: wholeView }) {
    const { subject } = link;
    this.part = part;
    this.notes = notes;
    this.parent = parent;
    this.link = link;
    this.view = typeof subject === "string" ? wholeView : subject;
    this.depth = (parent?.depth ?? 0) + Number(typeof subject === "string");
    parent?.children.push(this);
  }

  /** The sites from the top of the schema down to this one. */
  get lineage(): Site[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** The site of a part inside this one. */
  inner(part: Part, link: Link): Site {
    return new Site(part, this.notes, this, link);
  }

  /** Says that a clause's failure is one of this site. */
  means(errorType: string, turn: Meaning["turn"] = 0): Meaning {
    return { site: this, errorType, turn };
  }

  /** The part as a Sah schema. */
  schema(): SahSchema {
    const { type, takesNil } = this.part;
    const { clauses, meanings } = this.part.write(this);
    const schema: SahSchema = [takesNil ? type : `${type}*`, clauses];
    this.notes.sources.set(schema, { site: this, meanings });
    return schema;
  }
}

/** Several sets of clauses as one. */
export function joined(...sets: readonly (Clauses | undefined)[]): Clauses {
  return {
    clauses: Object.assign({}, ...sets.map((set) => set?.clauses)),
    meanings: Object.assign({}, ...sets.map((set) => set?.meanings)),
  };
}

/** Clauses that all fail in one sense. */
export function meaning(sense: Meaning, clauses: Record<string, unknown>): Clauses {
  return { clauses, meanings: Object.fromEntries(Object.keys(clauses).map((name) => [name, sense])) };
}
