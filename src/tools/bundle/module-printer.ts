import type { Statement } from "estree";
import { isDeclarable, Names, Printer, type PrintOptions } from "../../compiler/print/index.js";
import type { Name } from "../../model/code/code.js";

/** Whether the printer chooses the name of an identifier. */
export const isChosen = ({ declared, hoisted, external }: Name): boolean =>
  declared !== undefined || hoisted !== undefined || external !== undefined;

/**
 * Prints the functions of a bundle for people to read. Each names its variables afresh and without a prefix, so
 * that a change to one schema does not renumber those of all the others.
 */
export class ModulePrinter extends Printer {
  /** The names that are settled: those of outside values by the value, and others by the identifier. */
  readonly #settled: ReadonlyMap<unknown, string>;
  readonly #functions: ReadonlySet<unknown>;
  #locals = new Map<Name, string>();

  /** `functions` are the identifiers of all top-level functions. */
  constructor(options: PrintOptions, settled: ReadonlyMap<unknown, string>, functions: ReadonlySet<unknown>) {
    super(options);
    this.#settled = settled;
    this.#functions = functions;
  }

  override nameOf(name: Name): string {
    return this.#settled.get(name.external ?? name) ?? this.#locals.get(name) ?? super.nameOf(name);
  }

  /** The text of a top-level function, which holds these `identifiers`. */
  printFunction(declaration: Statement, identifiers: readonly Name[]): string {
    const uses = new Map<Name, number>();
    const taken = new Set<string>();
    for (const name of identifiers) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const name of uses.keys()) {
      const settled = this.#settled.get(name.external ?? name) ?? (isChosen(name) ? undefined : name.name);
      if (settled !== undefined) taken.add(`$${settled}`);
      if (settled !== undefined || !name.declared || this.#functions.has(name)) uses.delete(name);
    }
    const names = new Names("$", taken);
    for (const [name, count] of uses) {
      // The underscore tells TypeScript and linters that it is unused on purpose.
      let chosen: string;
      do chosen = (count === 1 ? "_" : "") + names.fresh(name.name).slice(1);
      while (!isDeclarable(chosen) || taken.has(`$${chosen}`) || chosen === "async");
      this.#locals.set(name, chosen);
    }
    const text = this.print(declaration);
    this.#locals = new Map();
    return text;
  }
}
