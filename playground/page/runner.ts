import type { Reply } from "../shared/replies.js";
import type { State } from "../shared/state.js";

/** How long the worker may take over one answer. */
const patienceSeconds = 5;

/** Keeps a worker busy with the newest state, and replaces it if it hangs or fails. */
export class Runner {
  #worker: Worker | undefined;
  #phase: "starting" | "idle" | "verdict" | "view" = "starting";
  #waiting: State | undefined;
  #timer: number | undefined;

  /** `onReply` hears nothing about a state once a newer one is waiting. */
  constructor(private readonly onReply: (reply: Reply) => void) {}

  /** Works on `state` next, in place of any that has not begun. */
  run(state: State): void {
    this.#waiting = state;
    this.#worker ??= this.#start();
    this.#next();
  }

  #start(): Worker {
    this.#phase = "starting";
    const worker = new Worker(new URL("worker.js", import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = ({ message }) => this.#abandon("broken", message ?? "The compiler could not be loaded.");
    return worker;
  }

  #next(): void {
    if (this.#phase !== "idle" || !this.#waiting) return;
    this.#worker?.postMessage(this.#waiting);
    this.#waiting = undefined;
    this.#await("verdict");
  }

  #await(phase: "verdict" | "view"): void {
    this.#phase = phase;
    const reason = `Stopped after ${patienceSeconds} seconds. Edit the schema or the data to try again.`;
    this.#timer = window.setTimeout(() => this.#abandon("stopped", reason), patienceSeconds * 1000);
  }

  #receive(reply: Reply): void {
    clearTimeout(this.#timer);
    if ("vocabulary" in reply || !this.#waiting) this.onReply(reply);
    if ("verdict" in reply) this.#await("view");
    else this.#phase = "idle";
    this.#next();
  }

  #abandon(status: "stopped" | "broken", reason: string): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    // A worker that could not even start is tried again at the next edit, and not in a loop.
    if (this.#waiting && this.#phase !== "starting") {
      this.run(this.#waiting);
      return;
    }
    if (this.#phase !== "view") this.onReply({ verdict: { status, problems: [] } });
    this.onReply({ view: { syntax: "prose", text: reason } });
  }
}
