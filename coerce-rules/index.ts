import { calendarRules } from "./calendar.js";
import { portableSystemCoerceRules } from "./portable-system.js";
import { scalarRules } from "./scalars.js";
import { textRules } from "./text.js";
import { timeRules } from "./time.js";

/** The coercion rules that work everywhere. */
export const portableCoerceRules = [
  ...timeRules,
  ...calendarRules,
  ...scalarRules,
  ...textRules,
  ...portableSystemCoerceRules,
] as const;
