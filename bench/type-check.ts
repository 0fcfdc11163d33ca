import { inUserProject, typeCheck } from "../scripts/user-project.js";

/** One member of a record, in both libraries' words, and an expression that needs its exact type. */
type Field = readonly [sah: string, zod: string, use: (value: string) => string];

// Limits and choices differ by `seed`, so that neither library can answer from the compiler's cache.
const fields: readonly ((seed: number) => Field)[] = [
  (seed) => [`["str*", { min_len: 1, max_len: ${seed} }]`, `z.string().min(1).max(${seed})`, (it) => `${it}.trim()`],
  (seed) => [`["int*", { between: [0, ${seed}] }]`, `z.int().min(0).max(${seed})`, (it) => `${it}.toFixed()`],
  () => ['"email*"', "z.email()", (it) => `${it}.length`],
  () => ['"str"', "z.string().nullish()", (it) => `${it}?.length`],
  () => ['["bool*", { default: false }]', "z.boolean().default(false)", (it) => `${it}.valueOf()`],
  (seed) => [
    `["str*", { in: ["new", "old${seed}"] }]`,
    `z.enum(["new", "old${seed}"])`,
    (it) => `${it} satisfies "new" | "old${seed}"`,
  ],
  () => ['["array*", { of: "str*" }]', "z.array(z.string())", (it) => `${it}.map((tag) => tag.length)`],
  () => ['"date*"', "z.coerce.date()", (it) => `${it}.getTime()`],
  () => ['["any*", { of: ["str*", "num*"] }]', "z.union([z.string(), z.number()])", (it) => `${it}.toString()`],
  (seed) => [
    `["array*", { of: ["hash*", { keys: { sku${seed}: "str*", qty: "posint*" }, "keys.req": true }] }]`,
    `z.array(z.strictObject({ sku${seed}: z.string(), qty: z.int().positive() }))`,
    (it) => `${it}.map((line) => line.sku${seed}.repeat(line.qty))`,
  ],
];

const contestants = [
  {
    contestant: "sahc",
    imports: 'import { genValidator, type Infer } from "sahc";',
    declare: (id: number, members: [string, Field][]) => `
      const schema${id} = ["hash*", { keys: { ${members.map(([key, [sah]]) => `${key}: ${sah}`)} }, "keys.req": true }] as const;
      const parse${id} = genValidator(schema${id}, { returnType: "val" });
      type Record${id} = Infer<typeof schema${id}>;`,
    parse: (id: number) => `parse${id}(data)`,
  },
  {
    contestant: "zod",
    imports: 'import * as z from "zod";',
    declare: (id: number, members: [string, Field][]) => `
      const schema${id} = z.strictObject({ ${members.map(([key, [, zod]]) => `${key}: ${zod}`)} });
      type Record${id} = z.infer<typeof schema${id}>;`,
    parse: (id: number) => `schema${id}.parse(data)`,
  },
];

/** 100 records of 8 members. Each is parsed, given its inferred type, and has every member used. */
function sourceFor({ imports, declare, parse }: (typeof contestants)[number]): string {
  const records = Array.from({ length: 100 }, (_, id) => {
    const chosen = [...fields, ...fields].slice(id % fields.length).slice(0, 8);
    const members = chosen.map((field, index): [string, Field] => [`key${id}_${index}`, field(id + 10)]);
    return `${declare(id, members)}
      export function use${id}(data: unknown) {
        const record: Record${id} = ${parse(id)};
        return [${members.map(([key, [, , use]]) => use(`record.${key}`))}].length;
      }`;
  });
  return [imports, ...records].join("\n");
}

/**
 * The cost of type-checking 100 ordinary schemas with TypeScript 5.9, whose single thread counts each
 * instantiation once. The time is the compiler's own figure for checking, and the best of three runs.
 */
export async function measureTypeCheck(): Promise<
  { contestant: string; milliseconds: number; instantiations: number }[]
> {
  return contestants.map((entry) => {
    const measure = (folder: string) => {
      const { ok, output } = typeCheck(folder, "typescript-5.9", { skipLibCheck: true, extendedDiagnostics: true });
      if (!ok) throw new Error(`The schemas of ${entry.contestant} do not type-check:\n${output}`);
      const figure = (name: string): number => Number(new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output)?.[1]);
      return { milliseconds: Math.round(figure("Check time") * 1000), instantiations: figure("Instantiations") };
    };
    const runs = inUserProject({ "schemas.ts": sourceFor(entry) }, (folder) => [folder, folder, folder].map(measure), [
      "zod",
    ]);
    const best = runs.reduce((fastest, run) => (run.milliseconds < fastest.milliseconds ? run : fastest));
    return { contestant: entry.contestant, ...best };
  });
}
