/** A time zone. It turns what its clocks show, counted in milliseconds as if they showed UTC, into an epoch time. */
export type Zone = (wallClock: number) => number;

const day = 86_400_000;
const latestTime = 8.64e15;

/** How far the clocks of the zone that `format` is set to are ahead of UTC at `time`, in milliseconds. */
function offsetAt(format: Intl.DateTimeFormat, time: number): number {
  const text = format.format(Math.max(-latestTime, Math.min(time, latestTime)));
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([-+\u2212])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/**
 * The zone with this IANA name. A time that the clocks show twice is the earlier one, and a time that they skip
 * moves forward by the length of the gap. Throws a `RangeError` for an unknown name.
 */
export function timeZoneNamed(name: string): Zone {
  if (name === "UTC") return (wallClock) => wallClock;
  // Given `undefined`, Intl would take the host's zone.
  const format = new Intl.DateTimeFormat("en-US", { timeZone: String(name), timeZoneName: "longOffset" });
  return (wallClock) => {
    const before = offsetAt(format, wallClock - day);
    const after = offsetAt(format, wallClock + day);
    const changed =
      before !== after &&
      offsetAt(format, wallClock - before) !== before &&
      offsetAt(format, wallClock - after) === after;
    return wallClock - (changed ? after : before);
  };
}
