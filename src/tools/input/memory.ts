import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Refusal } from "./input-error.js";

/** The heap's limit counts the space for new objects, where nothing stays. */
const youngBytes = 48 * 2 ** 20;
/** Node gives up before the heap is quite full, and the checks need some room too. */
const usableShare = 0.85;
const stepsBetweenLooks = 16_384;

/** Whether the heap has room for this many more bytes, even if nothing in it is garbage. */
export function hasRoomFor(bytes: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytes < Math.max(limit - youngBytes, limit / 2) * usableShare;
}

/** Refuses input that would exhaust the heap, since that ends the process and cannot be caught. */
export function needRoomFor(bytes: number): void {
  if (hasRoomFor(bytes)) return;
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  // Without a margin, every later look would collect again.
  if (hasRoomFor(bytes + youngBytes / 2)) return;
  throw new Refusal("Too large for the memory that Node may use. Raise --max-old-space-size, or split the data");
}

/** Gives a function to call at each small step of building a value. Now and then it checks that there is room. */
export function watchMemory(): () => void {
  let steps = 0;
  return () => {
    if (++steps % stepsBetweenLooks === 0) needRoomFor(0);
  };
}
