import { coreMessages } from "./core.js";
import { ruleMessages } from "./rule.js";
import { systemMessages } from "./system.js";

/** The English catalogue, which also fixes the set of messages. */
export const english = { ...coreMessages, ...ruleMessages, ...systemMessages } as const;

/** The name of a message in the catalogue. */
export type MessageId = keyof typeof english;
