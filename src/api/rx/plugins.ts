import type { RxType } from "../../importers/rx/core-types.js";
import { meaning, type Part, type Test, type View } from "../../importers/rx/site.js";
import { brief, inUserCode, SchemaError } from "../../model/errors/index.js";
import { copyHash, isHash } from "../../runtime/values/hashes.js";
import type { Rx } from "./rx.js";
import { partOf } from "./schema.js";

/** What a type plugin makes for one use of its type. A schema from `makeSchema` is one, and is compiled in place. */
export interface Checker {
  /** Gives `true` for a value of the type. To refuse one in words of its own, it throws. */
  check(value: unknown): boolean;
}

/** A type written in JavaScript. */
export interface TypePlugin {
  /** The type's URI. */
  readonly typeUri: string;
  /** Makes the checker for a schema's parameters, which lack its `type`. It refuses them by throwing. */
  newChecker(parameters: Record<string, unknown>, rx: Rx): Checker;
}

/** Types that are registered together. */
export interface TypeBundle {
  readonly typePlugins: readonly (TypePlugin | TypeBundle)[];
  /** Prefixes that come with them. */
  readonly prefix?: Readonly<Record<string, string>> | undefined;
}

/** `test`, for what `view` shows of a value. */
function through({ hiddenKeys, skipped }: View, test: Test): Test {
  if (skipped > 0) return (value) => test(Array.isArray(value) ? value.slice(skipped) : value);
  if (hiddenKeys.length === 0) return test;
  const hidden = new Set(hiddenKeys);
  return (value) => test(isHash(value) ? copyHash(value, (key) => !hidden.has(key)) : value);
}

function takesNil(test: Test): boolean {
  try {
    return test(null);
  } catch {
    return false;
  }
}

function partFor(name: string, checker: Checker): Part {
  // A promise is truthy, and must not pass for a verdict.
  const test: Test = (value) => checker.check(value) === true;
  return {
    type: "any",
    takesNil: takesNil(test),
    write(site) {
      const { tests } = site.notes;
      const clause = `plugin${tests.size}`;
      tests.set(clause, through(site.view, test));
      return meaning(site.means("type"), { [clause]: name });
    },
  };
}

/** The type that a plugin defines for `rx`. */
export function pluginType(plugin: TypePlugin, rx: Rx): RxType {
  return {
    read({ name, given, place }) {
      const checker = inUserCode(brief(name), place, () => plugin.newChecker({ ...given }, rx));
      if (typeof checker?.check === "function") return partOf(checker) ?? partFor(name, checker);
      const reason = `The newChecker of ${brief(name)} must return an object with a "check" function`;
      throw new SchemaError(`${reason}, not ${brief(checker)}.`, place);
    },
  };
}
