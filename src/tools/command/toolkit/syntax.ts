import type { Environment } from "./terminal.js";

/** Gives what could follow from the start of a word. The caller drops what does not begin with it. */
export type Completer = (start: string, env: Environment) => readonly string[] | Promise<readonly string[]>;

/** An option, such as `--lang LANG`. */
export interface Flag {
  /** Without the dashes. */
  readonly name: string;
  readonly summary: string;
  /** Paragraphs, for below the summary. */
  readonly description?: string | undefined;
  /** The name of the flag that this is another spelling of. */
  readonly aliasOf?: string | undefined;
  /** One letter. */
  readonly short?: string | undefined;
  /** What help calls its value. A flag without one is a switch, which `--no-NAME` turns off. */
  readonly value?: string | undefined;
  /** Help and completion offer `--no-NAME`. */
  readonly negatable?: boolean | undefined;
  readonly repeats?: boolean | undefined;
  readonly choices?: readonly string[] | undefined;
  readonly complete?: Completer | undefined;
}

/** An argument that is known by its position. */
export interface Operand {
  /** In capitals. */
  readonly name: string;
  readonly summary: string;
  readonly required?: boolean | undefined;
  /** It takes all the words that remain. */
  readonly repeats?: boolean | undefined;
  readonly complete?: Completer | undefined;
}

/** What a command takes. Parsing, help and completion all work from this. */
export interface Syntax {
  /** As it is typed: `sahc validate`. */
  readonly name: string;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly operands: readonly Operand[];
  readonly flags: readonly Flag[];
  /** Whole command lines. */
  readonly examples?: readonly string[] | undefined;
}

export const helpFlag: Flag = { name: "help", short: "h", summary: "Show this help" };
export const versionFlag: Flag = { name: "version", summary: "Show the version" };

/** The operand that the word at `index` belongs to. */
export function operandAt({ operands }: Syntax, index: number): Operand | undefined {
  const last = operands.at(-1);
  return operands[index] ?? (last?.repeats ? last : undefined);
}

/** Whether a flag is known by its letter alone. */
export const isLetterOnly = ({ name, short, negatable }: Flag): boolean => name === short && !negatable;

/** Every flag as it is typed, in its long form if it has one. */
export function spellingsOf({ flags }: Syntax): string[] {
  return flags.flatMap((flag) => {
    if (isLetterOnly(flag)) return [`-${flag.name}`];
    return flag.negatable ? [`--${flag.name}`, `--no-${flag.name}`] : [`--${flag.name}`];
  });
}
