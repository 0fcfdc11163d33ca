import { emitExpression, emitValidator, outcomes } from "../compiler/emit/index.js";
import { type Compilation, type Engine, withinStack } from "../compiler/engine.js";
import { commentText, isDeclarable, Printer } from "../compiler/print/index.js";
import {
  Code,
  call,
  declareFunction,
  exactName,
  parseExpression,
  type Statements,
  variable,
} from "../model/code/index.js";
import {
  choiceOption,
  type OptionReaders,
  type ReturnKind,
  textOption,
  type ValidatorSettings,
  validatorReaders,
} from "../model/options/index.js";
import type { Plan } from "../model/plan.js";
import { noteText, Phrasing } from "../vocabulary/definition/index.js";
import { importStatements, importsOf } from "./imports.js";

/** The options of `compile`, beyond those of `genValidator`. */
export interface SourceOptions {
  /** One expression, statements that end in `return`, or a function declaration. Default `"sub"`. */
  readonly form: "expr" | "statements" | "sub";
  /** Default `"js"`. */
  readonly target: "js" | "ts";
  /** An expression without side effects that gives the data. It is never assigned to. Default `data`. */
  readonly dataTerm: string;
  /** The function's name. Default `validate`. */
  readonly name: string;
  /** Starts every other name that the code declares. Default `sah_`. */
  readonly subPrefix: string;
  /** A comment to start the result with, or `true` for the schema's summary. Default none. */
  readonly comment: boolean | string;
  /** One level of indentation: a number of spaces, or the white space itself. Default 2. */
  readonly indent: number | string;
}

/** A validator as source code. `preamble + result` works in a module. */
export interface Source {
  /** The form used, which is `"sub"` where the one asked for cannot be had. */
  form: SourceOptions["form"];
  result: string;
  /** The declarations that `result` needs. */
  subs: string[];
  /** The import statements that both need. */
  modules: string[];
  /** `modules` and `subs` as text. */
  preamble: string;
}

function isExpression(text: string): boolean {
  try {
    return !/^(?:Assignment|Update|Await|Sequence)/.test(parseExpression(text).type);
  } catch {
    return false;
  }
}

const readers: OptionReaders<ValidatorSettings & SourceOptions> = {
  ...validatorReaders,
  form: choiceOption(["expr", "statements", "sub"]),
  target: choiceOption(["js", "ts"]),
  dataTerm: textOption("a JavaScript expression without side effects", isExpression),
  name: textOption("a JavaScript identifier", isDeclarable),
  subPrefix: textOption("the start of a JavaScript identifier", (text) => isDeclarable(`${text}x`)),
  comment: {
    expected: "true, false or text",
    read: (value) => (typeof value === "string" || typeof value === "boolean" ? value : undefined),
  },
  indent: {
    expected: "a number of spaces up to 16, or spaces and tabs",
    read(value) {
      if (typeof value === "number") return Number.isInteger(value) && value >= 0 && value <= 16 ? value : undefined;
      return typeof value === "string" && /^[ \t]{0,16}$/.test(value) ? value : undefined;
    },
  },
};

const issuesType = "{ path: (string | number)[]; clause: string; message: string; schemaPath: string }[]";
const returnTypes: Readonly<Record<ReturnKind, string>> = {
  bool: "boolean",
  str: "string",
  "bool+val": "[boolean, unknown]",
  "str+val": "[string, unknown]",
  obj: `{ valid: boolean; value: unknown; errors: ${issuesType}; warnings: ${issuesType} }`,
  val: "unknown",
};

type Options = ValidatorSettings & Partial<SourceOptions>;

function dataOf(term: string, { target }: Options, printer: Printer): Code {
  const node = parseExpression(term);
  // The term has the type that its owner gave it, and the checks are what narrows that.
  return target === "ts" ? exactName(`((${printer.print(node)}) as any)`) : new Code(node);
}

/** A validator in the form asked for, or else as a function. */
function write(
  plan: Plan,
  options: Options,
  compilation: Compilation,
  printer: Printer,
): [Source["form"], Statements | Code, Statements] {
  const { form = "sub", dataTerm = "data", name = "validate", returnType, async } = options;
  const outcome = outcomes[returnType];
  const emit = (data: Code) =>
    emitValidator(plan, { outcome, settings: compilation.settings, wording: compilation.wording, data, async });
  if (form === "statements") {
    const { body, declarations } = emit(dataOf(dataTerm, options, printer));
    return [form, body, declarations];
  }
  const expression =
    form === "expr" && !async ? emitExpression(plan, outcome, dataOf(dataTerm, options, printer)) : undefined;
  if (expression) return ["expr", expression, []];
  // A scalar whose checks need a loop or a variable is still an expression: a call of one of its subs.
  const asCall = form === "expr" && !outcome.needsValue && plan.type !== "array" && plan.type !== "hash";
  const parameter = exactName(isDeclarable(dataTerm) ? dataTerm : "data");
  const { body, declarations } = emit(parameter);
  const own = asCall ? variable("validate") : exactName(name);
  const declaration = declareFunction(own, [parameter], body, { returnType: returnTypes[returnType], async });
  return asCall
    ? ["expr", call(own, dataOf(dataTerm, options, printer)), [...declarations, declaration]]
    : ["sub", [declaration], declarations];
}

/** The source code of a validator for a plan. */
export function sourceOf(plan: Plan, options: Options, compilation: Compilation): Source {
  const { target = "js", dataTerm = "data", name = "validate", subPrefix = "sah_", indent = 2, comment } = options;
  const taken = [name, "data", ...(dataTerm.match(/[\p{ID_Continue}$]+/gu) ?? [])];
  const printer = new Printer({
    prefix: subPrefix,
    target,
    indent: typeof indent === "number" ? " ".repeat(indent) : indent,
    taken,
  });
  return withinStack(() => {
    const [form, code, declarations] = write(plan, options, compilation, printer);
    // In parentheses, an expression can stand beside any operator.
    const text =
      code instanceof Code
        ? `(${printer.print(code.node)})`
        : code.map((statement) => printer.print(statement)).join("\n");
    const functions = declarations.map((declaration) => printer.print(declaration));
    const subs = [...printer.constants, ...functions];
    const modules = importStatements(importsOf(printer.externals, compilation.registry));
    const note = typeof comment === "string" ? `/* ${commentText(comment)} */${form === "expr" ? " " : "\n"}` : "";
    return {
      form,
      result: note + text,
      subs,
      modules,
      preamble: [...modules, ...subs].map((line) => `${line}\n`).join(""),
    };
  });
}

/** The `compile` of an instance. */
export function compileWith(engine: Engine, schema: unknown, given: unknown): Source {
  const options = engine.options(given, readers);
  const compilation = engine.begin(options);
  const resolved = compilation.resolve(schema);
  const { wording } = compilation;
  const summary = (): string =>
    noteText(wording, resolved, "summary") ?? new Phrasing(wording, resolved).mention(resolved);
  return sourceOf(
    compilation.planInput(resolved),
    options.comment === true ? { ...options, comment: summary() } : options,
    compilation,
  );
}
