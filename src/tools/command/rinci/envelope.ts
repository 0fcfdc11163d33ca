import { brief } from "../../../model/errors/index.js";

/** What a function's result comes to on a command line. */
export interface Outcome {
  readonly code: number;
  readonly result?: unknown;
  readonly complaint?: string;
}

const highestExitCode = 255;
const succeeds = (status: number): boolean => (status >= 200 && status < 300) || status === 304;

/** Perinci::CmdLine's exit code for a status. */
export const exitCodeOf = (status: number): number => (succeeds(status) ? 0 : status - 300);

/** Reads `[status, message, result, metadata]`. Throws if it is given anything else. */
export function openEnvelope(envelope: unknown): Outcome {
  if (!Array.isArray(envelope) || !/^[1-9]\d\d$/.test(String(envelope[0]))) {
    throw new Error(`Expected a result such as [200, "OK", value], not ${brief(envelope)}. Or set "result_naked".`);
  }
  const [status, message, result] = [Number(envelope[0]), envelope[1], envelope[2]];
  const metadata: Record<string, unknown> = Object(envelope[3]);
  const wanted = Number(metadata["cmdline.exit_code"] ?? exitCodeOf(status));
  // The system keeps only the low byte, which could turn a failure into 0.
  const code = Number.isInteger(wanted) && wanted >= 0 && wanted <= highestExitCode ? wanted : highestExitCode;
  if (!succeeds(status)) return { code, complaint: `ERROR ${status}${message ? `: ${message}` : ""}` };
  return { code, result: ("cmdline.result" in metadata ? metadata["cmdline.result"] : result) ?? undefined };
}
