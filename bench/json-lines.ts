import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const command = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const rounds = 3;

const record = (keys: object): unknown => ["hash*", { keys, "keys.req": true }];

export const orderSchema = record({
  id: ["int*", { min: 1 }],
  placedAt: ["str*", { match: "^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ$" }],
  status: ["str*", { in: ["new", "paid", "shipped", "returned"] }],
  customer: record({
    name: ["str*", { len_between: [1, 80] }],
    email: ["str*", { match: "^[^@\\s]+@[^@\\s]+$" }],
    city: "str*",
  }),
  items: [
    "array*",
    {
      min_len: 1,
      of: record({
        sku: ["str*", { match: "^[A-Z]{3}-\\d{5}$" }],
        qty: ["int*", { between: [1, 999] }],
        price: ["num*", { min: 0 }],
      }),
    },
  ],
  gift: "bool*",
  note: ["str", { max_len: 500 }],
});

const names = ["Ayu Lestari", "Chloé Martin", "Sam Carter", "Wei Zhang", "Omar Haddad", "Priya Nair", "Jonas Weber"];
const cities = ["Bandung", "Montréal", "Leeds", "上海", "Amman", "Kochi", "Bremen", "Austin"];
const notes = [null, null, null, "Leave it with the neighbour", 'Ring twice: the bell says "Flat 2"'];

/** Orders of about 325 bytes. They are the same on every run, and no two are alike. */
function* orders(): Generator<unknown, never> {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = <Item>(items: readonly Item[]): Item | undefined => items[below(items.length)];
  for (let id = 1; ; id++) {
    yield {
      id,
      placedAt: new Date((1_700_000_000 + id * 7) * 1000).toISOString().replace(".000", ""),
      status: pick(["new", "paid", "shipped", "returned"]),
      customer: { name: pick(names), email: `customer${below(1e6)}@example.com`, city: pick(cities) },
      items: Array.from({ length: 1 + below(5) }, () => ({
        sku: `${pick(["TEA", "MUG", "PEN", "BAG"])}-${10000 + below(90000)}`,
        qty: 1 + below(9),
        price: below(20000) / 100,
      })),
      gift: below(10) === 0,
      note: pick(notes),
    };
  }
}

/** Writes whole orders until the file has at least `bytes`. */
export function writeOrders(file: string, bytes: number): void {
  const descriptor = openSync(file, "w");
  const source = orders();
  for (let written = 0; written < bytes; ) {
    written += writeSync(
      descriptor,
      Array.from({ length: 500 }, () => `${JSON.stringify(source.next().value)}\n`).join(""),
    );
  }
  closeSync(descriptor);
}

// Reading into one buffer and splitting it is quicker than streams or node:readline. It checks nothing.
const bareLoop = `
import { openSync, readSync } from "node:fs";
const file = openSync(process.argv[2]);
const buffer = Buffer.allocUnsafe(65536);
for (let held = 0, length; (length = readSync(file, buffer, held, buffer.length - held)) > 0; ) {
  const end = buffer.lastIndexOf(10, held + length - 1);
  for (const line of buffer.toString("utf8", 0, end).split("\\n")) JSON.parse(line);
  held = buffer.copy(buffer, 0, end + 1, held + length);
}
`;

// A parent cannot ask Node for a child's peak memory, so the child tells it, in kibibytes.
const memoryProbe = `
import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
`;

function timed(probe: string, words: readonly string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", pathToFileURL(probe).href, ...words], {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  if (status !== 0) throw new Error(`${words.join(" ")} exited with ${status}.`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(String(output[3])) * 1024) / 1e6 };
}

/**
 * Times the built `sahc validate` and a bare read-and-`JSON.parse` loop, each as a whole process, on `bytes` of valid
 * orders. They take turns. The times are the best of three, and the memory is the command's highest resident size.
 */
export async function measureJsonLines(
  bytes: number,
): Promise<{ bareSeconds: number; sahcSeconds: number; peakMegabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "sahc-bench-"));
  const save = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  try {
    const data = join(folder, "orders.jsonl");
    writeOrders(data, bytes);
    const schema = save("order.json", JSON.stringify(orderSchema));
    const [probe, loop] = [save("probe.mjs", memoryProbe), save("bare.mjs", bareLoop)];
    const runs = Array.from({ length: rounds }, () => ({
      bare: timed(probe, [loop, data]),
      sahc: timed(probe, [command, "validate", schema, data]),
    }));
    return {
      bareSeconds: Math.min(...runs.map(({ bare }) => bare.seconds)),
      sahcSeconds: Math.min(...runs.map(({ sahc }) => sahc.seconds)),
      peakMegabytes: Math.max(...runs.map(({ sahc }) => sahc.megabytes)),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
