import {
  always,
  and,
  assign,
  binary,
  type Code,
  call,
  declare,
  evaluate,
  forRange,
  js,
  member,
  never,
  not,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import type { EntriesStep, ItemsStep, Plan, PositionsStep } from "../../model/plan.js";
import { copyHash, setKey } from "../../runtime/values/hashes.js";
import { passesPresent } from "./flat.js";
import { type Frame, memberSite, type Site } from "./frame.js";
import { forEachKey, isAmong } from "./keys.js";
import type { PathCode } from "./sinks.js";
import { skimmed } from "./skim.js";

/** The variables of one member of a container. */
export interface Member {
  readonly declarations: Statements;
  readonly site: Site;
  /** Code for whether validation replaced it. Absent if it cannot, or if that does not matter. */
  readonly changed: Code | undefined;
  /** Its value before validation, while the variable has not yet been validated or `changed` is set. */
  readonly original: Code;
}

/** Reads the member at `key` from `source` into a variable, for `plan` to validate. */
export function memberOf(
  plan: Plan,
  key: PathCode[number],
  source: Code,
  site: Site,
  frame: Frame,
  keeps = true,
): Member {
  const hint = typeof key === "string" ? key : typeof key === "number" ? "element" : "member";
  const { changes } = frame.facts(plan);
  const value = variable(hint);
  const tracked = keeps && changes && site.needsValue;
  const inner = memberSite(site, key, value, tracked);
  if (!tracked)
    return {
      declarations: [declare(changes ? "let" : "const", value, source)],
      site: inner,
      changed: undefined,
      original: value,
    };
  const original = variable(`${hint}Given`);
  // NaN is not equal to itself, and must not look changed.
  const mayBeNaN = ["float", "any", "all"].includes(plan.type) || plan.late.length > 0;
  return {
    declarations: [declare("const", original, source), declare("let", value, original)],
    site: inner,
    changed: mayBeNaN ? js`!Object.is(${value}, ${original})` : binary(value, "!==", original),
    original,
  };
}

/** Wraps work on members that may replace them, so that the container is copied at the first change. */
function copyingOnWrite(
  site: Site,
  copyOf: (container: Code) => Code,
  work: (write: (changed: Code | undefined, store: (copy: Code) => Statements) => Statements) => Statements,
): Statements {
  const copy = variable("copy");
  let writes = false;
  const statements = work((changed, store) => {
    if (!changed) return [];
    writes = true;
    return when(changed, [evaluate(js`${copy} ??= ${copyOf(site.value)}`), ...store(copy)]);
  });
  return writes
    ? [declare("let", copy), ...statements, ...when(js`${copy} !== undefined`, [assign(site.value, copy)])]
    : statements;
}

const copyOfArray = (array: Code): Code => js`[...${array}]`;

/** A loop over an array's elements, or over a derived list. */
export function emitItems({ plan, source, start, skims }: ItemsStep, site: Site, frame: Frame): Statements {
  const [list, index] = [source ? variable("list") : site.value, variable("index")];
  const loop = copyingOnWrite(site, copyOfArray, (write) => {
    const element = memberOf(plan, index, js`${list}[${index}]`, site, frame, !source);
    const checks = frame.run(plan, element.site);
    const store = write(element.changed, (copy) => [assign(js`${copy}[${index}]`, element.site.value)]);
    if (checks.length === 0) return [];
    const first = (skims && skimmed(plan, list)) || start;
    return [forRange(index, js`${list}.length`, [...element.declarations, ...checks, ...store], first)];
  });
  return source ? [declare("const", list, source(site.value)), ...loop] : loop;
}

/** A loop over a hash's values or keys. */
export function emitEntries({ over, plan, only, except }: EntriesStep, site: Site, frame: Frame): Statements {
  const [hash, key] = [over === "given keys" ? site.given() : site.value, variable("key")];
  return copyingOnWrite(
    site,
    (container) => call(copyHash, container),
    (write) => {
      const given = variable("entry");
      const entry = memberOf(plan, key, over === "values" ? given : key, site, frame, over === "values");
      const checks = frame.run(plan, entry.site);
      const { value } = entry.site;
      const isCleared = frame.facts(plan).clears ? js`${value} === undefined` : never;
      const store = write(entry.changed, (copy) =>
        when(isCleared, [evaluate(js`delete ${copy}[${key}]`)], [evaluate(call(setKey, copy, key, value))]),
      );
      const body = [...entry.declarations, ...checks, ...store];
      const isMeant = and([only?.(key) ?? always, except ? not(isAmong(except, key)) : always]);
      // In a hash that V8 keeps as a dictionary, this spares a plain value the look-up of whose key it is.
      const isDone = over === "values" && plan.steps.length === 0 ? passesPresent(plan, given) : undefined;
      return checks.length === 0 ? [] : [forEachKey(hash, key, given, when(isMeant, body), isDone)];
    },
  );
}

/** The first elements of an array, each by its own plan. */
export function emitPositions({ plans, missing }: PositionsStep, site: Site, frame: Frame): Statements {
  return copyingOnWrite(site, copyOfArray, (write) =>
    plans.flatMap((plan, index) => {
      const element = memberOf(plan, index, member(site.value, index), site, frame);
      const checks = frame.run(plan, element.site);
      const store = write(element.changed, (copy) => [assign(member(copy, index), element.site.value)]);
      const body = checks.length === 0 ? [] : [...element.declarations, ...checks, ...store];
      const checksMissing = missing === "nil" || (missing === "default" && plan.defaults.length > 0);
      return checksMissing ? body : when(js`${site.value}.length > ${index}`, body);
    }),
  );
}
