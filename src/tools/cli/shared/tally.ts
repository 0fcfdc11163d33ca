import type { Batch } from "../../input/index.js";
import { exitCodes } from "./subcommand.js";

const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");

/** How the values have fared so far. */
export class Tally {
  valid = 0;
  invalid = 0;
  unreadable = 0;

  get total(): number {
    return this.valid + this.invalid + this.unreadable;
  }

  get exitCode(): number {
    if (this.unreadable > 0) return exitCodes.trouble;
    return this.invalid > 0 ? exitCodes.invalid : exitCodes.valid;
  }

  /** `1,200 valid, 3 invalid`. */
  toString(): string {
    const kinds = (["valid", "invalid", "unreadable"] as const).filter((kind) => this[kind] > 0);
    return kinds.map((kind) => `${grouped(this[kind])} ${kind}`).join(", ") || "No values";
  }

  /** `orders.jsonl 42%: 1,200 valid`, or with megabytes where the size is unknown. */
  progress(source: string, { bytesRead, totalBytes }: Batch): string {
    const amount = totalBytes
      ? `${Math.min(100, Math.floor((100 * bytesRead) / totalBytes))}%`
      : `${(bytesRead / 1e6).toFixed(1)} MB`;
    return `${source} ${amount}: ${this}`;
  }
}
