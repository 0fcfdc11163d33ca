import { isPlainObject } from "../../model/code/index.js";
import {
  flagOption,
  type OptionReaders,
  readOptions,
  type Settings,
  settingReaders,
} from "../../model/options/index.js";
import { Judge } from "../../targets/sample/basis/judge.js";
import { figure, limits } from "../../targets/sample/basis/limits.js";
import { Parameters } from "../../targets/sample/parameters.js";
import type { ResolvedSchema } from "../../vocabulary/definition/index.js";
import { engineOf } from "../create-sah.js";

/** The options of the three functions, beyond the settings. */
interface OwnOptions {
  readonly sah: unknown;
  readonly params: Readonly<Record<string, unknown>>;
  readonly invalid: boolean;
  readonly seed: number | string;
  readonly count: number;
}

const ownReaders: OptionReaders<OwnOptions> = {
  sah: { expected: "an instance made by createSah", read: (value) => value },
  params: { expected: "a hash", read: (value) => (isPlainObject(value) ? value : undefined) },
  invalid: flagOption,
  seed: {
    expected: "a number or text",
    read: (value) => (typeof value === "string" || Number.isFinite(value) ? (value as number | string) : undefined),
  },
  count: {
    expected: `a whole number from 0 to ${figure(limits.count)}`,
    read: (value) =>
      typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= limits.count ? value : undefined,
  },
};

/** A schema and options as a user gave them, checked. */
export interface Call extends Partial<Omit<OwnOptions, "sah" | "params">> {
  readonly judge: Judge;
  readonly schema: ResolvedSchema;
  readonly parameters: Parameters;
  /** The values that `params` gives. */
  readonly fixed: ReadonlyMap<string, unknown>;
}

/** Checks a call's arguments. `names` are the options that it takes, beside `sah`, `params` and the settings. */
export function readCall(written: unknown, given: unknown, names: readonly (keyof OwnOptions)[]): Call {
  const own = Object.fromEntries(["sah" as const, "params" as const, ...names].map((name) => [name, ownReaders[name]]));
  const readers = { ...settingReaders, ...own } as OptionReaders<Settings & OwnOptions>;
  const { sah, params = {}, invalid, seed, count, ...settings } = readOptions(given, readers);
  const engine = engineOf(sah);
  const judge = new Judge(engine, { ...engine.defaults, ...settings });
  const schema = judge.compilation.resolve(written);
  const parameters = new Parameters(judge, schema);
  const stated = Object.entries(params).filter(([, value]) => value !== undefined);
  const fixed = new Map(stated.map(([name, value]) => [name, parameters.read(name, value)]));
  return { judge, schema, parameters, fixed, invalid, seed, count };
}
