import { escapeForTerminal } from "../input/index.js";

/** A file that cannot be read or written, or a module that cannot be bundled. The message is safe to print. */
export class BundleError extends Error {
  override readonly name = "BundleError";

  constructor(message: string, options?: ErrorOptions) {
    super(escapeForTerminal(message), options);
  }
}
