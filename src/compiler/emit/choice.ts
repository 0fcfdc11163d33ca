import { assignment } from "../../model/code/expressions.js";
import {
  type Arm,
  always,
  and,
  assign,
  type Code,
  call,
  choose,
  compose,
  constant,
  declare,
  evaluate,
  js,
  labelled,
  leave,
  literal,
  member,
  never,
  not,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import { type Alternative, type ChoiceStep, endsOf, type Plan, type Route, type RouteEnd } from "../../model/plan.js";
import { likeliest, soleFit } from "../../runtime/results/blame.js";
import { invalid } from "../../runtime/results/control.js";
import { Report } from "../../runtime/results/report.js";
import { keyValue } from "../../runtime/values/hashes.js";
import { dataTypes, testOf } from "../../vocabulary/data-types/index.js";
import type { Frame, Site } from "./frame.js";

/** The trial of one alternative. */
interface Attempt {
  /** Code that tries it, and tells whether it accepts. */
  readonly accepts: Code;
  /** Takes over its result. */
  readonly take: Statements;
}

/** Writes one choice at one site: the routes, then the attempts, then the report. */
class ChoiceWriter {
  readonly #step: ChoiceStep;
  readonly #site: Site;
  readonly #frame: Frame;
  readonly #chosen = variable("chosen");
  /** The alternatives that several ends lead to, and which are therefore not written in line. */
  readonly #repeated = new Set<Alternative>();
  /** The results of the alternatives that must not run twice. */
  readonly #kept = new Map<Alternative, Code>();
  readonly #results: Code[] = [];

  constructor(step: ChoiceStep, site: Site, frame: Frame) {
    this.#step = step;
    this.#site = site;
    this.#frame = frame;
  }

  write(): Statements {
    const { alternatives, failure, isRouted } = this.#step;
    const whole: Route = { kind: "end", alternatives, isMeant: false, failure };
    const { route = whole } = this.#step;
    const seen = new Set<Alternative>();
    for (const one of endsOf(route).flatMap((end) => end.alternatives))
      (seen.has(one) ? this.#repeated : seen).add(one);
    const blame = (): Statements => this.#follow(this.#frame.sink.reports ? route : whole);
    const body = isRouted ? this.#follow(route) : [...this.#attemptEach(alternatives), ...blame()];
    const variables = [...this.#results, ...this.#kept.values()];
    return [labelled(this.#chosen, [...variables.map((name) => declare("let", name)), ...body])];
  }

  #follow(route: Route): Statements {
    const { value } = this.#site;
    if (route.kind === "end") return this.#end(route);
    const leaving = (inner: Route): Statements => {
      const statements = this.#follow(inner);
      return /^(?:Return|Break)/.test(statements.at(-1)?.type ?? "")
        ? statements
        : [...statements, leave(this.#chosen)];
    };
    // Where only hashes can pass, each alternative's own test of that, which meets one shape, serves the verdict.
    const isSole = route.otherwise.kind === "end" && route.otherwise.alternatives.length === 0;
    if (
      route.kind === "container" &&
      route.route.kind === "tag" &&
      isSole &&
      this.#site.present &&
      !this.#frame.sink.reports
    )
      return this.#follow(route.route);
    if (route.kind === "container")
      return [...when(testOf(route.container)(value), leaving(route.route)), ...this.#follow(route.otherwise)];
    const { key, read, cases, otherwise } = route;
    const given = js`${key} in Object.prototype ? ${keyValue}(${value}, ${key}) : ${member(value, key)}`;
    const arms = cases.map(({ values, route: inner }): Arm => ({ values, body: leaving(inner) }));
    return [choose(read ? js`${read}(${given}) ?? ${given}` : given, arms), ...this.#follow(otherwise)];
  }

  #end({ alternatives, isMeant, isHash, failure }: RouteEnd): Statements {
    const [{ isRouted = false }, { sink }, [first]] = [this.#step, this.#frame, alternatives];
    if (first && isMeant && !isRouted) return this.#blame(first);
    if (first && isMeant) {
      const run = this.#repeated.has(first) ? "runApart" : "run";
      return [...this.#frame[run](first.plan, this.#site), leave(this.#chosen)];
    }
    return [
      ...(isRouted ? this.#attemptEach(alternatives) : []),
      ...(!sink.reports ? [] : isHash ? this.#blameByKeys(alternatives) : this.#blameByType(alternatives)),
      ...sink.fail(failure, this.#site.path),
    ];
  }

  #attemptEach(alternatives: readonly Alternative[]): Statements {
    const lax = alternatives.filter(({ exact }) => exact);
    const exactly = alternatives.map((one) => this.#attempt(one, one.exact ?? one.plan));
    const laxly = lax.map((one): Attempt => {
      const { accepts, take } = this.#attempt(one, one.plan);
      return { accepts: and([this.#mayDiffer(one.plan), accepts]), take };
    });
    return [...this.#round(exactly), ...this.#round(laxly)];
  }

  /** Takes the first attempt that accepts, or in an exclusive choice the only one. */
  #round(attempts: readonly Attempt[]): Statements {
    const [{ several }, done] = [this.#step, leave(this.#chosen)];
    if (!several || attempts.length < 2) return attempts.flatMap(({ accepts, take }) => when(accepts, [...take, done]));
    const [count, winner] = [variable("matches"), variable("winner")];
    const takes = attempts.flatMap(({ take }, index) => when(js`${winner} === ${index}`, take));
    const noting = (index: number): Statements => (takes.length > 0 ? [assign(winner, literal(index))] : []);
    return [
      declare("let", count, literal(0)),
      ...(takes.length > 0 ? [declare("let", winner)] : []),
      ...attempts.flatMap(({ accepts }, index) => when(accepts, [evaluate(js`${count}++`), ...noting(index)])),
      ...when(js`${count} === 1`, [...takes, done]),
      ...when(js`${count} > 1`, [
        ...this.#frame.sink.fail(several, this.#site.path),
        ...(this.#frame.sink.collects ? [done] : []),
      ]),
    ];
  }

  /** Code that spares a user's code a second attempt which lax reading cannot change. */
  #mayDiffer(plan: Plan): Code {
    const isSpared = this.#frame.facts(plan).asksUser && plan.reading && plan.early.length === 0;
    return isSpared ? not(dataTypes[plan.type].test(this.#site.value)) : always;
  }

  /** Reports the errors of an alternative that has been tried. */
  #blame(alternative: Alternative): Statements {
    const [frame, site, kept] = [this.#frame, this.#site, this.#kept.get(alternative)];
    const report = kept ? frame.takeResult(alternative.plan, site, kept) : frame.runApart(alternative.plan, site);
    return [...report, leave(this.#chosen)];
  }

  /** Tries `plan`, which is one of the alternative's. */
  #attempt(alternative: Alternative, plan: Plan): Attempt {
    const [site, frame, { needsCertainty, route, several }] = [this.#site, this.#frame, this.#step];
    // Both attempts of an alternative are kept or neither is, since the second may be left out.
    const [{ changes }, { warns, asksUser }] = [frame.facts(plan), frame.facts(alternative.plan)];
    // Only the alternative that is taken may leave its warnings, and only the one that is blamed its errors.
    if ((warns && frame.sink.warns) || (asksUser && frame.sink.reports && route)) {
      const kept = this.#kept.get(alternative) ?? variable("attempt");
      this.#kept.set(alternative, kept);
      const result = assignment(kept, frame.callApart(plan, site, needsCertainty));
      return {
        accepts: js`!(${result} instanceof ${Report} && ${kept}.errors.length > 0)`,
        take: frame.takeResult(plan, site, kept),
      };
    }
    if (!changes || !site.needsValue) return { accepts: frame.passes(plan, site, needsCertainty), take: [] };
    if (several || this.#results.length === 0) this.#results.push(variable("result"));
    const result = this.#results.at(-1) as Code;
    return {
      accepts: js`(${result} = ${frame.finalValue(plan, site, needsCertainty)}) !== ${invalid}`,
      take: [assign(site.value, result)],
    };
  }

  /** Reports the errors of the alternative whose keys the hash has, if one stands out. */
  #blameByKeys(alternatives: readonly Alternative[]): Statements {
    const signs = alternatives.map((alternative) => alternative.signs?.() ?? []);
    const arms = alternatives.flatMap((alternative, index): Arm[] =>
      signs[index]?.length ? [{ values: [index], body: this.#blame(alternative) }] : [],
    );
    return arms.length === 0 ? [] : [choose(call(likeliest, this.#site.value, constant("signs", signs)), arms)];
  }

  /** Reports the errors of the only alternative whose type the value has, if there is just one. */
  #blameByType(alternatives: readonly Alternative[]): Statements {
    const groups = new Map<string, Alternative[]>();
    for (const alternative of alternatives) {
      const group = alternative.fit?.group;
      // Two of a group are enough to show that neither is alone.
      if (group !== undefined) groups.set(group, [...(groups.get(group) ?? []), alternative].slice(0, 2));
    }
    const entries = [...groups.values()].flatMap((group) =>
      group.map((alternative) => ({ alternative, alone: group.length === 1 })),
    );
    const arms = entries.flatMap(({ alternative, alone }, index): Arm[] =>
      alone ? [{ values: [index], body: this.#blame(alternative) }] : [],
    );
    const fits = (how: "exactly" | "laxly"): Code =>
      compose(entries.map(({ alternative }) => alternative.fit?.[how](this.#site.value) ?? never));
    return arms.length === 0 ? [] : [choose(call(soleFit, fits("exactly"), fits("laxly")), arms)];
  }
}

/** Keeps the result of the first alternative that accepts the value. */
export function emitChoice(step: ChoiceStep, site: Site, frame: Frame): Statements {
  return new ChoiceWriter(step, site, frame).write();
}
