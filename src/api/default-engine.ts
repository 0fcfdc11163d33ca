import { Engine } from "../compiler/engine.js";
import { Registry } from "../compiler/registry/index.js";
import type { Extensions } from "../compiler/registry/registry.js";
import { builtIns } from "./built-ins.js";

const noExtensions: Extensions = {
  schemas: new Map(),
  rules: { filter: [], coerce: [], default: [] },
  clauses: [],
  functions: new Map(),
  locales: {},
  modules: [],
};

/** The engine behind the functions that `sahc` exports. */
export const defaultEngine: Engine = new Engine(new Registry(builtIns, noExtensions), {});

/** One of an instance's functions, for the default engine. The caller gives it its exact type. */
export const byDefault = (run: (engine: Engine, ...values: never[]) => unknown): never =>
  run.bind(undefined, defaultEngine) as never;
