/** The path and Perl coercion rules that need no operating system. */
export const portableSystemCoerceRules = [] as const;
