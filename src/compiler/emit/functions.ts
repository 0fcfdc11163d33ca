import type { Statement } from "estree";
import {
  absent,
  always,
  assign,
  type Code,
  call,
  compose,
  declare,
  declareFunction,
  js,
  literal,
  never,
  returning,
  type Statements,
  throwing,
  variable,
  when,
} from "../../model/code/index.js";
import type { Plan } from "../../model/plan.js";
import { invalid, memoryAt, recall } from "../../runtime/results/control.js";
import { Report, withValue } from "../../runtime/results/report.js";
import { isSmall } from "../optimize/analysis.js";
import type { Analysis, Facts } from "../optimize/index.js";
import type { Program } from "../print/index.js";
import type { Awaiter } from "./awaiting.js";
import { flatVerdict, isFlat } from "./flat.js";
import { type Frame, rootSite, type Site, titled } from "./frame.js";
import { collectingSink, firstErrorSink, type Sink, verdictSink } from "./sinks.js";
import { emitValue } from "./value.js";

/** What all functions of one validator share. */
export interface Policy {
  readonly analysis: Analysis;
  /** The depth to check for, unless the plan cannot reach it. */
  readonly maxDepth: number | undefined;
  /** How many errors a function that reports collects; `undefined` if it returns at the first. */
  readonly maxErrors: number | undefined;
  readonly warns: boolean;
  /** Results are remembered only once a validation has made many calls, in a memory that validations share. */
  readonly remembersLate: boolean;
  /** Set if each function is written at its first call. */
  readonly defer: Defer | undefined;
  /** Set if a user's rules are waited for. */
  readonly awaiter: Awaiter | undefined;
}

/** Gives code for a function that is only written, by `write`, and compiled when that code first runs. */
export type Defer = (write: () => Program) => Code;

/** Up to this many calls, doing work twice costs less than remembering it. */
export const callsBeforeRemembering = 500;

/** What a function passes on to those it calls. */
export interface Passed {
  /** How many containers lie above its parameter. */
  readonly depth: Code;
  readonly memory: Code;
}

/** One of the functions that a plan can have. */
interface Variety {
  readonly reports: boolean;
  /** It gives the final value. */
  readonly builds: boolean;
  readonly throwsDoubts: boolean;
}

/** A function takes in plans up to this total size, well within what V8 will optimize. */
const functionBudget = 300;
const deepestNesting = 24;

/** The functions of one validator. Each is written once, and only when something calls it. */
export class Functions {
  readonly policy: Policy;
  readonly #names = new Map<Plan, Map<string, Code>>();
  readonly #waiting: (() => Statement)[] = [];

  constructor(policy: Policy) {
    this.policy = policy;
  }

  /** The name of the function of that variety for `plan`. */
  nameOf(plan: Plan, variety: Variety): Code {
    const { reports, builds, throwsDoubts } = variety;
    const verb = (reports ? (builds ? "check" : "explain") : builds ? "read" : "is") + (throwsDoubts ? "Surely" : "");
    const names = this.#names.get(plan) ?? new Map<string, Code>();
    let name = names.get(verb);
    if (!name) {
      const own = variable(titled(verb, plan.hint));
      if (this.policy.analysis.of(plan).asksUser) this.policy.awaiter?.add(own);
      const write = (): Statement => this.#write(own, plan, variety);
      name = this.policy.defer?.(() => ({ declarations: [], main: write() })) ?? own;
      if (name === own) this.#waiting.push(write);
      this.#names.set(plan, names.set(verb, name));
    }
    return name;
  }

  /** The arguments after the value, or the parameters for them. */
  extras(plan: Plan, given: () => Code, { depth, memory }: Passed): Code[] {
    const { maxDepth, analysis } = this.policy;
    const { recursive, height } = analysis.of(plan);
    const remembers = analysis.overlaps && recursive;
    return [
      ...(remembers || (maxDepth !== undefined && (recursive || height > 0)) ? [depth] : []),
      ...(remembers ? [memory] : []),
      ...(plan.continues && plan.type === "hash" ? [given()] : []),
    ];
  }

  /** The declarations of all functions called so far, and of those that they call. */
  declarations(): Statements {
    const written: Statement[] = [];
    for (const write of this.#waiting) written.push(write());
    return written;
  }

  #write(name: Code, plan: Plan, { reports, builds, throwsDoubts }: Variety): Statement {
    const { maxErrors, warns, awaiter, analysis } = this.policy;
    const [value, given] = [variable("data"), variable("given")];
    const passed = { depth: variable("depth"), memory: variable("memory") };
    const report = reports && maxErrors !== undefined ? variable("report") : undefined;
    let result = builds ? value : reports ? absent : always;
    let sink = reports ? firstErrorSink : verdictSink(builds ? literal(invalid) : never);
    if (report) {
      result = builds ? call(withValue, report, value) : report;
      sink = collectingSink(report, maxErrors as number, warns, () => [returning(result)]);
    }
    const frame = new FunctionFrame(this, sink, passed, report, sink.collects, throwsDoubts);
    const body = emitValue(plan, rootSite(value, builds, given), frame);
    const parameters = [value, ...this.extras(plan, () => given, passed)];
    const whole = [...(report ? [declare("let", report)] : []), ...body, returning(result)];
    if (!awaiter || !analysis.of(plan).asksUser) return declareFunction(name, parameters, whole);
    return declareFunction(name, parameters, awaiter.rewrite(whole), { async: true });
  }
}

/** Decides, for one function, which plans go in line and which are called. */
export class FunctionFrame implements Frame {
  readonly sink: Sink;
  readonly keepsInvalid: boolean;
  readonly report: Code | undefined;
  readonly async: boolean;
  readonly throwsDoubts: boolean;
  readonly #functions: Functions;
  readonly #passed: Passed;
  #spent = 0;
  #nesting = 0;

  constructor(
    functions: Functions,
    sink: Sink,
    passed: Passed,
    report: Code | undefined,
    keepsInvalid: boolean,
    throwsDoubts = false,
  ) {
    this.throwsDoubts = throwsDoubts;
    this.#functions = functions;
    this.sink = sink;
    this.#passed = passed;
    this.report = report;
    this.async = functions.policy.awaiter !== undefined;
    this.keepsInvalid = keepsInvalid;
  }

  facts(plan: Plan): Facts {
    return this.#functions.policy.analysis.of(plan);
  }

  run(plan: Plan, site: Site): Statements {
    const facts = this.facts(plan);
    const { uses, size } = facts;
    const repeats = isSmall(facts) && (this.#spent <= 2 * functionBudget || size <= 2);
    // Every cycle has a plan with more than one use, so this ends.
    const fits =
      uses === 1 && (this.#nesting === 0 || this.#spent + size <= functionBudget) && this.#nesting < deepestNesting;
    const waits = plan.isRare && this.#functions.policy.defer;
    if (!repeats && (waits || !fits)) return this.runApart(plan, site);
    this.#spent += 1 + plan.steps.length;
    this.#nesting++;
    const statements = emitValue(plan, site, this);
    this.#nesting--;
    return statements;
  }

  #builds(plan: Plan, site: Site): boolean {
    return site.needsValue && this.facts(plan).changes;
  }

  runApart(plan: Plan, site: Site, single = false): Statements {
    const [called, result] = [this.callApart(plan, site), variable("result")];
    if (!this.sink.reports && !this.#builds(plan, site))
      return when(js`!${called}`, this.sink.adopt(absent, site.path));
    return [declare("const", result, called), ...this.takeResult(plan, site, result, single)];
  }

  callApart(plan: Plan, site: Site, needsCertainty = false): Code {
    return this.#call(plan, site, this.sink.reports, this.#builds(plan, site), needsCertainty);
  }

  takeResult(plan: Plan, site: Site, result: Code, single = false): Statements {
    const [{ sink }, { value, path }] = [this, site];
    const adoption = sink.adopt(result, path, single);
    if (!this.#builds(plan, site)) return when(js`${result} !== undefined`, adoption);
    const failed = sink.reports ? js`${result} instanceof ${Report}` : js`${result} === ${invalid}`;
    if (!sink.collects) return [...when(failed, adoption), assign(value, result)];
    return when(failed, [assign(value, js`${result}.value`), ...adoption], [assign(value, result)]);
  }

  passes(plan: Plan, site: Site, needsCertainty = false): Code {
    if (plan.sameAs) return this.passes(plan.sameAs, site, needsCertainty);
    if (isFlat(plan) && !plan.reading) return flatVerdict(plan, site.value, site.given, site.present);
    return this.#call(plan, site, false, false, needsCertainty);
  }

  finalValue(plan: Plan, site: Site, needsCertainty = false): Code {
    return this.#call(plan, site, false, true, needsCertainty);
  }

  checkDepth({ level }: Site): Statements {
    const { maxDepth } = this.#functions.policy;
    const { depth } = this.#passed;
    if (maxDepth === undefined) return [];
    // Thrown, so that no union or negation can take it for an ordinary failure and go on.
    return when(depth.known ? literal(level >= maxDepth) : js`${depth} >= ${maxDepth - level}`, [
      throwing(js`new RangeError()`),
    ]);
  }

  #call(
    plan: Plan,
    { value, level, given, path }: Site,
    reports: boolean,
    builds: boolean,
    needsCertainty = false,
  ): Code {
    const { recursive, uses, asksUser, varies } = this.facts(plan);
    const throwsDoubts = asksUser && (needsCertainty || this.throwsDoubts);
    const name = this.#functions.nameOf(plan, { reports, builds, throwsDoubts });
    const { depth, memory } = this.#passed;
    const extras = this.#functions.extras(plan, given, {
      depth: depth.known ? literal(level) : level === 0 ? depth : js`${depth} + ${level}`,
      memory: varies && path.length > 0 ? call(memoryAt, memory, compose(path)) : memory,
    });
    const { analysis, remembersLate } = this.#functions.policy;
    const plain = call(name, value, ...extras);
    if (!analysis.overlaps || !recursive || uses === 1 || plan.continues) return plain;
    const recalled = call(recall, name, value, ...extras);
    return remembersLate ? js`${memory}.calls++ < ${callsBeforeRemembering} ? ${plain} : ${recalled}` : recalled;
  }
}
