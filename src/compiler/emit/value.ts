import {
  always,
  and,
  assign,
  type Code,
  call,
  declare,
  js,
  labelled,
  leave,
  not,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import { allSteps, type ConvertStep, descends, type Failure, type Plan } from "../../model/plan.js";
import { dataTypes } from "../../vocabulary/data-types/index.js";
import { emitConversions } from "./conversions.js";
import { errorCountOf, type Frame, type Site, titled } from "./frame.js";
import { isUnchanged } from "./needs.js";
import { emitCheck, emitSteps } from "./steps.js";
import { canWalk, emitWalk } from "./walk.js";

const isNil = (value: Code): Code => js`${value} == null`;

/** Writes the statements of one plan at one site, in Sah's order. */
class ValueWriter {
  readonly #plan: Plan;
  readonly #site: Site;
  readonly #frame: Frame;
  /** Where an error that ends this plan, but not the validation, jumps to. Made on first use. */
  #end: Code | undefined;

  constructor(plan: Plan, site: Site, frame: Frame) {
    this.#plan = plan;
    this.#site = site;
    this.#frame = frame;
  }

  write(): Statements {
    const [plan, site, frame] = [this.#plan, this.#site, this.#frame];
    const { value } = site;
    if (plan.sameAs && !frame.sink.reports) return frame.run(plan.sameAs, site);
    if (plan.forNil && !site.present)
      return when(isNil(value), frame.run(plan.forNil, site), emitValue(plan, { ...site, present: true }, frame));
    const defaults = site.present
      ? []
      : when(
          plan.keepsNull ? js`${value} === undefined` : isNil(value),
          emitConversions(plan.defaults, site, frame, this.#halt, isNil),
        );
    const isFilled = !plan.keepsNull && plan.defaults.some(({ mayDecline }) => !mayDecline);
    const present = site.present || plan.continues || isFilled;
    const nilChecks = plan.nilChecks.flatMap((check) =>
      emitCheck(check, site, frame, check.failure.level === "warn" ? undefined : this.#halt),
    );
    const rest =
      plan.early.length === 0
        ? this.#unlessNil(present, true, this.#typed())
        : this.#unlessNil(present, false, this.#converted());
    const body = [...defaults, ...nilChecks, ...rest];
    const whole = this.#end ? [labelled(this.#end, body)] : body;
    if (!plan.temporaryDefault || !site.needsValue) return whole;
    const original = variable("original");
    return [declare("const", original, value), ...whole, ...when(isNil(original), [assign(value, original)])];
  }

  readonly #halt = (): Statements => {
    if (!this.#frame.sink.collects) return [];
    this.#end ??= variable(
      titled("check", this.#site.path.findLast((key) => typeof key === "string") ?? this.#plan.hint),
    );
    return [leave(this.#end)];
  };

  #fail(failure: Failure): Statements {
    return [...this.#frame.sink.fail(failure, this.#site.path), ...this.#halt()];
  }

  /** Runs `body` on anything but nil. `typeIsNext` says that the body starts with the type check. */
  #unlessNil(present: boolean, typeIsNext: boolean, body: Statements): Statements {
    const { required, type, reading } = this.#plan;
    const { value } = this.#site;
    if (present) return body;
    if (!required) return when(js`${value} != null`, body);
    // With no message to choose, the type check can refuse nil as well.
    const refusesNil = typeIsNext && !["any", "all", "undef"].includes(type) && typeof reading !== "object";
    return refusesNil && !this.#frame.sink.reports ? body : [...when(isNil(value), this.#fail(required)), ...body];
  }

  #convert(steps: readonly ConvertStep[]): Statements {
    return steps.flatMap(({ conversions }, index) => {
      const statements = emitConversions(conversions, this.#site, this.#frame, this.#halt);
      // A rule is never given nil, which the one before it may have left, or a branch.
      const { type, late, mayBecomeNil } = this.#plan;
      return (steps === late ? index > 0 || type === "any" || type === "all" : index > 0 && mayBecomeNil)
        ? when(js`${this.#site.value} != null`, statements)
        : statements;
    });
  }

  #converted(): Statements {
    const { early, temporaryFrom, reading, type, mayBecomeNil } = this.#plan;
    const { value } = this.#site;
    const { read, readsFirst, test } = dataTypes[type];
    const toText =
      readsFirst && reading
        ? when(js`typeof ${value} === "number"`, [assign(value, js`${read}(${value}) ?? ${value}`)])
        : [];
    if (temporaryFrom === undefined) {
      return [...toText, ...this.#convert(early), ...this.#unlessNil(!mayBecomeNil, true, this.#typed())];
    }
    // The unfiltered value comes back, unless it is not of the type, which a final value must be.
    const unfiltered = variable("unfiltered");
    const reread = typeof reading === "function" ? [assign(unfiltered, call(reading, unfiltered))] : [];
    const restore = [...reread, ...when(test(unfiltered), [assign(value, unfiltered)])];
    return [
      ...toText,
      ...this.#convert(early.slice(0, temporaryFrom)),
      declare("let", unfiltered, value),
      ...when(js`${value} != null`, this.#convert(early.slice(temporaryFrom))),
      ...this.#unlessNil(false, true, this.#typed(restore)),
    ];
  }

  #typeCheck(): Statements {
    const { type, reading, wrongType, steps, late, continues, early } = this.#plan;
    const { value, needsValue } = this.#site;
    const { test } = dataTypes[type];
    if (!wrongType || (continues && early.length === 0) || test(value).known) return [];
    const wrong = not(test(value));
    if (typeof reading === "object") {
      const converted = emitConversions(reading.conversions, this.#site, this.#frame, this.#halt);
      return when(wrong, [...converted, ...when(wrong, this.#fail(wrongType))]);
    }
    if (!reading) return when(wrong, this.#fail(wrongType));
    if (needsValue && this.#frame.keepsInvalid) {
      const read = variable("read");
      const keep = when(js`${read} === undefined`, this.#fail(wrongType), [assign(value, read)]);
      return when(wrong, [declare("const", read, call(reading, value)), ...keep]);
    }
    const isUsed = needsValue || steps.length + late.length > 0;
    const unreadable = js`${isUsed ? js`${value} = ${reading}(${value})` : call(reading, value)} === undefined`;
    return when(and([wrong, unreadable]), this.#fail(wrongType));
  }

  /** The type check and all that follows it. `restore` goes between the constraints and the postfilters. */
  #typed(restore: Statements = []): Statements {
    const [{ steps, late, continues, wrongType, type }, frame] = [this.#plan, this.#frame];
    const { value } = this.#site;
    // Postfilters that cannot fail matter only to the final value.
    const filters = this.#site.needsValue || late.some(({ conversions }) => conversions[0]?.failure) ? late : [];
    let given: Code | undefined;
    const ownGiven = (): Code => {
      if (type !== "hash" || !frame.facts(this.#plan).changes) return value;
      given ??= variable("given");
      return given;
    };
    let before: Code | undefined;
    const ownBefore = (): Code => {
      before ??= variable("errorsBefore");
      return before;
    };
    const site = {
      value,
      path: this.#site.path,
      level: this.#site.level,
      present: true,
      needsValue: this.#site.needsValue || filters.length > 0,
      given: continues ? this.#site.given : ownGiven,
      errorsBefore: (continues && this.#site.errorsBefore) || ownBefore,
    };
    const walk = canWalk(this.#plan, site, frame) ? this.#plan.walk : undefined;
    const joined = walk
      ? !continues && !this.#plan.reading && wrongType
      : steps[0]?.kind === "fields" && steps[0].checksType;
    const depthCheck = allSteps(steps).some(descends) ? frame.checkDepth(site) : [];
    const start = joined ? [] : [...this.#typeCheck(), ...depthCheck];
    const typeCheck = joined ? { wrongType: this.#fail(wrongType as Failure), depthCheck } : undefined;
    const constraints = walk
      ? emitWalk(walk, site, frame, typeCheck)
      : emitSteps(steps, site, frame, typeCheck, this.#plan.namedKeys);
    const checks = [...start, ...(given ? [declare("const", given, value)] : []), ...constraints, ...restore];
    const { report } = frame;
    const isValid =
      report && filters.length > 0 ? isUnchanged(report, site.errorsBefore(), errorCountOf(report)) : always;
    return [
      ...(report && before ? [declare("const", before, errorCountOf(report))] : []),
      ...checks,
      ...when(isValid, this.#convert(filters)),
    ];
  }
}

/** The statements of a plan, in line. */
export function emitValue(plan: Plan, site: Site, frame: Frame): Statements {
  return new ValueWriter(plan, site, frame).write();
}
