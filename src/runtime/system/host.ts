/** Whether the host has Unix paths. */
export function isOnUnix(): boolean {
  return process.platform !== "win32";
}

/** The value of an environment variable, if it is set. */
export function environmentVariable(name: string): string | undefined {
  // The system would end the name at a NUL, and so read another variable.
  return !name.includes("\0") && Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/** What a program prints, or `undefined` if it is missing, fails or hangs. No shell is involved. */
export function outputOf(program: string, parameters: readonly string[]): string | undefined {
  try {
    return process.getBuiltinModule("node:child_process").execFileSync(program, parameters, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      timeout: 10_000,
      killSignal: "SIGKILL",
      windowsHide: true,
    });
  } catch {
    return undefined;
  }
}
