import type { Arm } from "../../model/code/index.js";
import {
  always,
  and,
  arrow,
  assign,
  type Code,
  call,
  compose,
  constant,
  declare,
  evaluate,
  forEach,
  js,
  literal,
  member,
  never,
  not,
  or,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import type { Field, FieldsStep, UnknownKeys } from "../../model/plan.js";
import {
  copyHash,
  hashKeys,
  hashView,
  keyValue,
  propertyCount,
  setKey,
  unknownKeys,
} from "../../runtime/values/hashes.js";
import type { Frame, Site } from "./frame.js";
import { errorCountOf } from "./frame.js";
import { dispatch, forEachKey, isAmong, mayBeUnusual } from "./keys.js";
import { type Member, memberOf } from "./members.js";

/** A plan's type check, for the step that takes it over. */
export interface JoinedTypeCheck {
  readonly wrongType: Statements;
  readonly depthCheck: Statements;
}

const isInherited = (key: string): boolean => key in Object.prototype;
const fillsIn = ({ createsDefault, plan }: Field): boolean => createsDefault && plan.defaults.length > 0;

/** Writes one fields step at one site. */
class FieldsWriter {
  readonly #step: FieldsStep;
  readonly #site: Site;
  readonly #frame: Frame;
  /** An object from which the fields can be read as plain properties. */
  readonly #view = variable("fields");
  /** How many known keys are there. Where unknown ones are refused, each key is then taken off, to leave zero. */
  readonly #expected: Code | undefined;
  readonly #names: Code;
  /** Where the fields are gathered by a walk: whether it met an unknown key. */
  readonly #metUnknown: Code | undefined;

  constructor(step: FieldsStep, site: Site, frame: Frame) {
    this.#step = step;
    this.#site = site;
    this.#frame = frame;
    const { unknown, fields, counts, gathers } = step;
    this.#metUnknown = gathers && unknown ? variable("hasUnknownKeys") : undefined;
    this.#expected = counts && !gathers && (unknown?.failure || site.needsValue) ? variable("keysExpected") : undefined;
    this.#names = constant("keys", new Set([...fields.map(({ key }) => key), ...(unknown?.names ?? [])]));
  }

  write(joined: JoinedTypeCheck | undefined): Statements {
    const { fields, unknown } = this.#step;
    const sources = fields.map(({ key }) => {
      if (this.#step.gathers) return variable(`${key}Found`);
      return isInherited(key) ? call(keyValue, this.#view, key) : member(this.#view, key);
    });
    const members = fields.map(({ plan, key }, index) =>
      memberOf(plan, key, sources[index] as Code, this.#site, this.#frame),
    );
    const certain = fields.filter((field) => this.#isCertain(field)).length;
    return [
      ...this.#declareView(joined),
      ...(joined?.depthCheck ?? []),
      ...(this.#step.gathers ? this.#gather(sources) : []),
      ...(this.#expected ? [declare("let", this.#expected, literal(certain))] : []),
      ...fields.flatMap((field, index) => this.#field(field, members[index] as Member)),
      ...(unknown ? this.#refuseUnknown(unknown) : []),
      ...(this.#site.needsValue ? this.#result(members) : []),
    ];
  }

  /** Puts the value of each field that the hash has in its variable. */
  #gather(variables: readonly Code[]): Statements {
    const { fields, unknown } = this.#step;
    const [key, value, met] = [variable("key"), variable("member"), this.#metUnknown];
    const found = new Map(fields.map((field, index) => [field.key, variables[index] as Code]));
    const armOf = (name: string): Arm => ({ values: [name], body: [assign(found.get(name) as Code, value)] });
    const others =
      unknown && met
        ? when(not(isAmong(unknown.names.length === fields.length ? { ...unknown, names: [] } : unknown, key)), [
            assign(met, always),
          ])
        : [];
    return [
      ...variables.map((name) => declare("let", name)),
      ...(met ? [declare("let", met, never)] : []),
      forEachKey(this.#view, key, value, [...dispatch(key, [...found.keys()], (names) => names.map(armOf)), ...others]),
    ];
  }

  #declareView(joined: JoinedTypeCheck | undefined): Statements {
    const [view, { value }] = [this.#view, this.#site];
    const refusal = joined ? when(js`${view} === undefined`, joined.wrongType) : [];
    if (!this.#step.readsDirectly) return [declare("const", view, call(hashView, value, this.#names)), ...refusal];
    // V8 answers `in` on Object.prototype at compile time, and recompiles should the prototype be polluted.
    const keys = this.#step.fields.map(({ key }) => key).filter((key) => !isInherited(key));
    const polluted = this.#step.gathers ? [] : keys.map((key) => js`${key} in Object.prototype`);
    // V8 learns shapes by variable and key, so each alternative of a union asks through a variable of its own.
    const unusual = or([mayBeUnusual(view, joined !== undefined), ...polluted]);
    return [
      declare("let", view, value),
      ...when(unusual, [assign(view, call(hashView, view, this.#names)), ...refusal]),
    ];
  }

  /** Whether code after the field is only reached if the key was given. */
  #isCertain(field: Field): boolean {
    return field.missing !== undefined && !fillsIn(field) && !this.#frame.sink.collects;
  }

  #field(field: Field, { declarations, site }: Member): Statements {
    const { plan, missing } = field;
    const { sink } = this.#frame;
    const [isAbsent, isGiven] = [js`${site.value} === undefined`, js`${site.value} !== undefined`];
    const count = this.#expected && !this.#isCertain(field) ? [evaluate(js`${this.#expected}++`)] : [];
    const absence = missing ? sink.fail(missing, site.path) : [];
    // A key that a filter takes away is missing too.
    const clears = missing !== undefined && this.#frame.facts(plan).clears;
    if (clears) {
      const checks = this.#frame.run(plan, { ...site, needsValue: true });
      const given = this.#isCertain(field) ? [] : when(isGiven, count);
      return [
        ...declarations,
        ...given,
        ...(fillsIn(field) ? checks : when(isGiven, checks)),
        ...when(isAbsent, absence),
      ];
    }
    if (fillsIn(field)) {
      // A default that serves validation only, or a rule that gives none, leaves the key missing.
      const mayStayAbsent =
        missing && (plan.temporaryDefault || (!plan.required && plan.defaults.every(({ mayDecline }) => mayDecline)));
      const checks = this.#frame.run(plan, mayStayAbsent ? { ...site, needsValue: true } : site);
      return [...declarations, ...when(isGiven, count), ...checks, ...(mayStayAbsent ? when(isAbsent, absence) : [])];
    }
    const checks = [...count, ...this.#frame.run(plan, site)];
    if (!missing) {
      const skipsNil = count.length + plan.nilChecks.length + plan.defaults.length === 0 && !plan.required;
      return [...declarations, ...(skipsNil ? checks : when(isGiven, checks))];
    }
    if (sink.collects) return [...declarations, ...when(isAbsent, absence, checks)];
    const planRefusesIt = !sink.reports && plan.required && plan.defaults.length === 0;
    return [...declarations, ...(planRefusesIt ? [] : when(isAbsent, absence)), ...checks];
  }

  /** Code that is true if the hash has keys to drop. */
  #hasUnknown(unknown: UnknownKeys): Code {
    if (this.#metUnknown) return this.#metUnknown;
    if (this.#expected) {
      // Keys need no counting if the hash is rebuilt anyway, so that is left until here.
      const isOff = js`${this.#expected} !== ${propertyCount}(${this.#view})`;
      return and([isOff, js`${unknownKeys}(${this.#view}, ${this.#names}).length > 0`]);
    }
    const key = variable("key");
    return js`${hashKeys}(${this.#view}).some(${arrow([key], not(isAmong(unknown, key)))})`;
  }

  #refuseUnknown(unknown: UnknownKeys): Statements {
    const { sink } = this.#frame;
    if (!unknown.failure) return [];
    const [view, expected, key] = [this.#view, this.#expected, variable("key")];
    const isUnknown = and([not(isAmong(unknown, key)), js`${keyValue}(${view}, ${key}) !== undefined`]);
    const search = [forEach(key, "in", view, when(isUnknown, sink.fail(unknown.failure, [...this.#site.path, key])))];
    if (!expected) return when(this.#metUnknown ?? always, search);
    return [
      forEach(variable("key"), "in", view, [evaluate(js`${expected}--`)]),
      ...when(js`${expected} !== 0`, search),
    ];
  }

  /** Replaces the hash by a copy, if a field has changed or a key is to be dropped. */
  #result(members: readonly Member[]): Statements {
    const { fields, unknown } = this.#step;
    const { value } = this.#site;
    const strips = unknown !== undefined && !unknown.failure;
    const changes = members.flatMap(({ changed }) => changed ?? []);
    const onlyFields = unknown?.patterns.length === 0 && unknown.names.length === fields.length;
    // A valid hash then has nothing but the fields, and a literal is the fastest way to build it.
    const builds = onlyFields && (strips || !this.#frame.sink.collects);
    const isSure = (field: Field): boolean =>
      !isInherited(field.key) &&
      !this.#frame.facts(field.plan).clears &&
      (field.missing !== undefined ||
        (fillsIn(field) && !field.plan.temporaryDefault && field.plan.defaults.some(({ mayDecline }) => !mayDecline)));
    const firstUnsure = fields.findIndex((field) => !isSure(field));
    const leading = firstUnsure === -1 ? fields.length : firstUnsure;
    const valueAt = (index: number): Code => (members[index] as Member).site.value;
    const writes = (start: number): Statements =>
      fields.slice(start).flatMap(({ key, plan }, offset) => {
        const own = valueAt(start + offset);
        const write = isInherited(key) ? evaluate(call(setKey, value, key, own)) : assign(member(value, key), own);
        const removal = this.#frame.facts(plan).clears ? [evaluate(js`delete ${value}[${key}]`)] : [];
        return when(js`${own} !== undefined`, [write], removal);
      });
    const built = [
      assign(
        value,
        compose(Object.fromEntries(fields.slice(0, leading).map(({ key }, index) => [key, valueAt(index)]))),
      ),
      ...writes(leading),
    ];
    const key = variable("key");
    // V8 makes a new shape, ten times as slowly, for each bare spread that then gets another key.
    const spread = fields.some(fillsIn)
      ? js`{ __proto__: Object.prototype, ...${this.#view} }`
      : js`{ ...${this.#view} }`;
    const base = strips
      ? call(copyHash, this.#view, arrow([key], isAmong(unknown, key)))
      : // A spread would lose inherited keys.
        js`Object.getPrototypeOf(${this.#view}) === Object.prototype ? ${spread} : ${copyHash}(${this.#view})`;
    const copied = [assign(value, base), ...writes(0)];
    // Where errors are collected, an invalid hash keeps all its keys for the clauses that follow.
    const sound = this.#frame.report && onlyFields ? js`${errorCountOf(this.#frame.report)} === 0` : literal(builds);
    return when(or([...changes, ...(strips ? [this.#hasUnknown(unknown)] : [])]), when(sound, built, copied));
  }
}

/** Validates a hash's named keys, and deals with its unknown ones. */
export function emitFields(step: FieldsStep, site: Site, frame: Frame, joined?: JoinedTypeCheck): Statements {
  return new FieldsWriter(step, site, frame).write(joined);
}
