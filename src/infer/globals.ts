import type { Get } from "./basics.js";

/** The classes whose own declarations would give `any`, and Perl's name for one. */
interface Classes {
  Regexp: RegExp;
  Map: Map<unknown, unknown>;
  Set: Set<unknown>;
  WeakMap: WeakMap<object, unknown>;
  WeakSet: WeakSet<object>;
  Promise: Promise<unknown>;
}

type Declared<Name, Otherwise> =
  Get<typeof globalThis, Name, unknown> extends { prototype: infer Instance extends object }
    ? unknown extends Instance
      ? Otherwise
      : Instance
    : Otherwise;

/** An instance of the global class of this name, if the user's platform declares one. */
export type Global<Name, Otherwise> = Name extends keyof Classes ? Classes[Name] : Declared<Name, Otherwise>;
