import { binarySchemas } from "./binary.js";
import { integerSchemas } from "./numbers.js";
import { portableSystemSchemas } from "./portable-system.js";
import { webSchemas } from "./web.js";

/** The named schemas that work everywhere. */
export const portableSchemas = {
  ...integerSchemas,
  ...webSchemas,
  ...binarySchemas,
  ...portableSystemSchemas,
} as const;
