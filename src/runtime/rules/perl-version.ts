/** A version as Perl reads it, where `1.02` and `v1.20.0` are the same. */
export class PerlVersion {
  /** Perl's name for the class, which `isa` asks for. Stating it also keeps it through minifying. */
  static readonly name = "version";
  /** The text that it was read from. */
  readonly original: string;
  /** Its numbers, at least three: `[1, 20, 0]` for `1.02`. */
  readonly parts: readonly number[];

  constructor(original: string, parts: readonly number[]) {
    this.original = original;
    this.parts = parts;
  }

  /** The dotted form: `v1.20.0`. */
  normal(): string {
    return `v${this.parts.join(".")}`;
  }

  /** −1, 0 or 1, as this version is older than `other`, the same, or newer. */
  compare(other: PerlVersion): number {
    for (let index = 0; index < Math.max(this.parts.length, other.parts.length); index++) {
      const difference = (this.parts[index] ?? 0) - (other.parts[index] ?? 0);
      if (difference !== 0) return Math.sign(difference);
    }
    return 0;
  }

  toString(): string {
    return this.original;
  }

  toJSON(): string {
    return this.original;
  }
}

const longestVersion = 255;
const largestPart = 2_147_483_647;

/** The numbers of a version as text. In a decimal one, each three digits of the fraction are a number. */
function partsOf(text: string): string[] | undefined {
  // An underscore marks a trial release, and counts for nothing.
  const pieces = text.replace(/[v_]/g, "").split(".");
  if (/^(?:v\d+(?:(?:\.\d+)+(?:_\d+)?)?|\d*(?:\.\d+){2,}(?:_\d+)?)$/.test(text)) return pieces;
  if (!/^(?:\d+\.?|\d*\.\d+(?:_\d+)?)$/.test(text)) return undefined;
  const [whole = "", fraction = ""] = pieces;
  return [whole, ...(fraction.match(/\d{1,3}/g) ?? []).map((digits) => digits.padEnd(3, "0"))];
}

/** Reads a decimal version (`1.02`, `1.02_01`) or a dotted one (`v1.2`, `1.2.3`). */
export function readPerlVersion(value: string | number): PerlVersion | undefined {
  const text = String(value);
  const parts = text.length > longestVersion ? undefined : partsOf(text)?.map(Number);
  if (!parts || parts.some((part) => part > largestPart)) return undefined;
  while (parts.length < 3) parts.push(0);
  return new PerlVersion(text, parts);
}
