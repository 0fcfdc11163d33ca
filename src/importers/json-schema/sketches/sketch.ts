import type { Path } from "../../../runtime/results/report.js";
import type { Hash } from "../../../runtime/values/hashes.js";
import { setKey } from "../../../runtime/values/hashes.js";
import type { Spot } from "../reading/spot.js";

/** A clause or an attribute, with the keyword that it stands for. */
interface Entry {
  /** JSON, in which a sketch stands for a schema and a `Map` for a hash of them. */
  readonly value: unknown;
  readonly from: Spot;
}

/** A Sah schema in the making, which knows where each of its parts came from. */
export class Sketch {
  /** A built-in type, or the name of a definition. */
  readonly type: string;
  /** Where a value of another type fails. */
  readonly from: Spot;
  /** Where null fails, if the type gets a star. */
  star: Spot | undefined;
  /** It names a definition that has a star. */
  impliesStar = false;
  /** How it is written: as short as can be, as a list even without clauses, or as its clauses alone. */
  form: "short" | "list" | "clauses" = "short";
  readonly clauses = new Map<string, Entry>();
  /** Clauses that judge nothing. */
  notes: Hash | undefined;

  constructor(type: string, from: Spot) {
    this.type = type;
    this.from = from;
  }

  /** A schema that nothing meets. */
  static nothing(from: Spot): Sketch {
    const sketch = new Sketch("any", from).set("!ok", 1, from);
    sketch.star = from;
    return sketch;
  }

  /** Adds a clause or an attribute. */
  set(name: string, value: unknown, from: Spot): this {
    this.clauses.set(name, { value, from });
    return this;
  }

  /** Changes how it is written. */
  as(form: Sketch["form"]): this {
    this.form = form;
    return this;
  }

  /** Whether it takes every value but perhaps null. */
  get isOpen(): boolean {
    return this.type === "any" && this.clauses.size === 0;
  }

  /** Whether it takes no value at all. */
  get isNothing(): boolean {
    return this.clauses.has("!ok");
  }

  /** The schema as JSON. */
  render(): unknown {
    const clauses: Hash = this.form === "clauses" ? {} : { ...this.notes };
    for (const [name, { value }] of this.clauses) clauses[name] = name === "in" ? value : rendered(value);
    if (this.form === "clauses") return clauses;
    const head = this.star ? `${this.type}*` : this.type;
    return Object.keys(clauses).length > 0 ? [head, clauses] : this.form === "list" ? [head] : head;
  }

  /** What the part of the schema at `path` came from. */
  locate(path: Path): Spot {
    const [name] = path;
    if (name === "req") return this.star ?? this.from;
    const entry = this.clauses.get(`${name}`) ?? this.clauses.get(`!${name}`) ?? this.clauses.get(`${name}&`);
    if (!entry) return this.from;
    // A negated or listed clause fails as a whole, though its argument be a schema.
    if (path.length === 1 && !(entry.value instanceof Sketch && name !== "clset" && name !== "exists"))
      return entry.from;
    let { value } = entry;
    for (let index = 1; index <= path.length; index++) {
      if (value instanceof Sketch) return value.locate(path.slice(index));
      const key = path[index];
      value = value instanceof Map ? value.get(key) : Array.isArray(value) ? value[key as number] : undefined;
    }
    return entry.from;
  }
}

function rendered(value: unknown): unknown {
  if (value instanceof Sketch) return value.render();
  if (Array.isArray(value)) return value.map(rendered);
  if (!(value instanceof Map)) return value;
  const hash: Hash = {};
  for (const [key, member] of value) setKey(hash, key, rendered(member));
  return hash;
}
