import { binarySchemas } from "./binary.js";
import { booleanSchemas } from "./booleans.js";
import { codeTextSchemas } from "./code-text.js";
import { collectionSchemas } from "./collections.js";
import { integerRangeSchemas } from "./integer-ranges.js";
import { jsonSchemas } from "./json.js";
import { floatSchemas, integerSchemas } from "./numbers.js";
import { portableSystemSchemas } from "./portable-system.js";
import { productCodeSchemas } from "./product-codes.js";
import { textSchemas } from "./text.js";
import { webSchemas } from "./web.js";

/** The named schemas that work everywhere. */
export const portableSchemas = {
  ...integerSchemas,
  ...integerRangeSchemas,
  ...floatSchemas,
  ...booleanSchemas,
  ...textSchemas,
  ...webSchemas,
  ...binarySchemas,
  ...collectionSchemas,
  ...jsonSchemas,
  ...productCodeSchemas,
  ...codeTextSchemas,
  ...portableSystemSchemas,
} as const;
