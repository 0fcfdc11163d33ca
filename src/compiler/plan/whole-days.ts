import { type Code, call } from "../../model/code/index.js";
import { type Settings, zoneArguments } from "../../model/options/index.js";
import type { Conversion } from "../../model/plan.js";
import { unlessTimed } from "../../runtime/time/index.js";

/** A coercion for a `datenotime`: it declines where its result would have a time of day. */
export function toWholeDays(conversion: Conversion, settings: Settings): Conversion {
  let zone: Code[];
  try {
    zone = zoneArguments(settings);
  } catch {
    // Only the user's time parser knows this zone, and so where its days start.
    return conversion;
  }
  return { ...conversion, result: (data) => call(unlessTimed, conversion.result(data), ...zone) };
}
