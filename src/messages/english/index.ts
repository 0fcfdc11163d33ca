import { coreMessages } from "./core.js";
import { describeMessages } from "./describe.js";
import { ruleMessages } from "./rule.js";
import { systemMessages } from "./system.js";

/** The English catalogue, which also fixes the set of messages. */
export const english = { ...coreMessages, ...describeMessages, ...ruleMessages, ...systemMessages } as const;

/** The name of a message in the catalogue. */
export type MessageId = keyof typeof english;

/** A part of the catalogue in another language. It must have every message. */
export type Translation<Messages> = { readonly [Id in keyof Messages]: string };
