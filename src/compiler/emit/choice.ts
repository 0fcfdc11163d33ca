import {
  type Arm,
  assign,
  type Code,
  call,
  choose,
  compose,
  declare,
  js,
  labelled,
  leave,
  member,
  never,
  type Statements,
  variable,
  when,
} from "../../model/code/index.js";
import type { Alternative, ChoiceStep, Plan, TagSwitch } from "../../model/plan.js";
import { invalid, soleFit } from "../../runtime/results/control.js";
import { keyValue } from "../../runtime/values/hashes.js";
import { testOf } from "../../vocabulary/data-types/index.js";
import type { Frame, Site } from "./frame.js";

/** Writes one choice at one site: the routes, then the attempts, then the report. */
class ChoiceWriter {
  readonly #step: ChoiceStep;
  readonly #site: Site;
  readonly #frame: Frame;
  readonly #chosen = variable("chosen");
  #result: Code | undefined;

  constructor(step: ChoiceStep, site: Site, frame: Frame) {
    this.#step = step;
    this.#site = site;
    this.#frame = frame;
  }

  write(): Statements {
    const { alternatives, tag, routes = [], routesByTag, failure } = this.#step;
    const { sink } = this.#frame;
    const routed = new Set(routes.map(([, alternative]) => alternative));
    if (routesByTag) for (const { alternative, complete } of tag?.cases ?? []) if (complete) routed.add(alternative);
    const tried = alternatives.filter((alternative) => !routed.has(alternative));
    // A tagged alternative checks for itself that it has a hash; only another one could want a look-alike.
    const needsHash = sink.reports || tried.length > 0 || routes.length > 0;
    const body = [
      ...routes.flatMap(([container, { plan }]) => when(testOf(container)(this.#site.value), this.#settle(plan, true))),
      ...(tag && routesByTag ? this.#switchOnTag(tag, needsHash, true) : []),
      ...tried.flatMap(({ plan, exact }) => this.#attempt(exact ?? plan)),
      ...tried.flatMap(({ plan, exact }) => (exact ? this.#attempt(plan) : [])),
      ...(tag && !routesByTag && sink.reports ? this.#switchOnTag(tag, true, false) : []),
      ...(sink.reports ? this.#blameByType(alternatives, new Set(routes.map(([, alternative]) => alternative))) : []),
      ...sink.fail(failure, this.#site.path),
    ];
    return [labelled(this.#chosen, this.#result ? [declare("let", this.#result), ...body] : body)];
  }

  /** Lets `plan` decide, with its own errors. */
  #settle(plan: Plan, inline: boolean): Statements {
    const statements = inline ? this.#frame.run(plan, this.#site) : this.#frame.runApart(plan, this.#site);
    return [...statements, leave(this.#chosen)];
  }

  /** Takes `plan` if it accepts the value. */
  #attempt(plan: Plan): Statements {
    const [site, frame] = [this.#site, this.#frame];
    const { changes, warns } = frame.facts(plan);
    // Only the alternative that is taken may leave its warnings, so it runs again for them.
    if (warns && frame.sink.warns) return when(frame.passes(plan, site), this.#settle(plan, false));
    if (!changes || !site.needsValue) return when(frame.passes(plan, site), [leave(this.#chosen)]);
    this.#result ??= variable("result");
    const accepted = js`(${this.#result} = ${frame.finalValue(plan, site)}) !== ${invalid}`;
    return when(accepted, [assign(site.value, this.#result), leave(this.#chosen)]);
  }

  #switchOnTag({ key, read, cases }: TagSwitch, needsHash: boolean, inline: boolean): Statements {
    const { value } = this.#site;
    const tag = js`${key} in Object.prototype ? ${keyValue}(${value}, ${key}) : ${member(value, key)}`;
    const arms = cases
      .filter(({ values }) => values.length > 0)
      .map(({ values, alternative }): Arm => ({ values, body: this.#settle(alternative.plan, inline) }));
    const statement = [choose(read ? call(read, tag) : tag, arms)];
    return needsHash ? when(testOf("hash")(value), statement) : statement;
  }

  /** Reports the errors of the only alternative whose type the value has, if there is just one. */
  #blameByType(alternatives: readonly Alternative[], routed: ReadonlySet<Alternative>): Statements {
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
      alone && !routed.has(alternative) ? [{ values: [index], body: this.#settle(alternative.plan, false) }] : [],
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
