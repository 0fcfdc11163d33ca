/** Messages of the portable rules and named schemas. */
export const ruleMessages = {} as const;
