import { readPerlVersion } from "../rules/perl-version.js";
import { askPerl } from "./perl.js";

/** Up to 5.7, only some numbers were released. */
const earlyReleases = "0.0 1.0 2.0 3.70 4.0 4.50 5.0 5.30 5.40 6.0 6.1 6.2 7.3";

/** From 5.8 on, the last release of each series. Every number below it was released too. */
const lastReleases = [
  9, 5, 1, 5, 5, 11, 4, 9, 3, 11, 4, 11, 3, 11, 4, 9, 4, 12, 3, 11, 3, 10, 3, 11, 1, 9, 3, 11, 3, 11, 5, 10, 3, 13, 0,
];

/** Whether Perl had a release such as `5.36.0` or `5.036`. For one not listed here, the installed perl is asked. */
export function isPerlRelease(text: string): boolean {
  const version = /^v?[1-9]\d*(?:\.\d+){0,2}$/.test(text) ? readPerlVersion(text) : undefined;
  if (version?.parts.length !== 3) return false;
  const [major, series = 0, release = 0] = version.parts;
  const isListed =
    release <= (lastReleases[series - 8] ?? -1) || earlyReleases.split(" ").includes(`${series}.${release}`);
  if (major === 5 && isListed) return true;
  const known = askPerl("$], eval { require Module::CoreList; keys %Module::CoreList::released }") ?? [];
  return known.some((other) => readPerlVersion(other)?.compare(version) === 0);
}
