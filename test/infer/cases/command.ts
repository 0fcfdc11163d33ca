import { createSah } from "sahc";
import { type CommandValues, runCommand } from "sahc/command";
import { type Nil, type, typeOf } from "./support.js";

const code = runCommand(
  {
    name: "pack",
    args: {
      files: { schema: ["array*", { of: "filename*" }], position: 0, summary: "What to pack" },
      level: { schema: ["int", { default: 6 }], short: "l" },
      branch: { schema: "str*", complete: (start) => [start.trim()] },
      method: ["str*", { in: ["gzip", "zstd"] }],
      dryRun: "bool",
    },
  },
  (values) => {
    typeOf(values).is<{
      files: string[];
      level: number;
      branch: string;
      method: "gzip" | "zstd";
      dryRun?: boolean | Nil;
    }>();
    // @ts-expect-error
    values.other;
  },
);
typeOf(code).is<Promise<number>>();

const sah = createSah({ schemas: { size: ["str", { in: ["s", "m"] }] } });
runCommand({ name: "own", sah, args: { size: { schema: "size*" } } }, ({ size }) => typeOf(size).is<"s" | "m">());

declare const read: unknown;
runCommand({ name: "unknown", args: { it: { schema: read } } }, ({ it }) => typeOf(it).is<unknown>());

runCommand({ name: "bare" }, () => "done");

// @ts-expect-error
runCommand({ name: "wrong", args: { count: "int*" } }, (values: { count: string }) => values);

type<CommandValues<{ count: { schema: "int*" } }>>().is<{ count: number }>();

runCommand(
  {
    v: 1.1,
    "x.note": 1,
    examples: [{ argv: ["a"], result: 1 }],
    args: {
      who: { schema: "str", req: 1, pos: 0, tags: ["main"], completion: ({ word }) => [word.trim()] },
      title: { schema: ["str*"] },
      times: { schema: "int*", default: 1 },
      level: { schema: ["int", { default: 6 }], cmdline_aliases: { best: { code: (args) => (args.level = 9) } } },
    },
  },
  (values) => typeOf(values).is<{ who: string; title?: string; times: number; level: number }>(),
);
