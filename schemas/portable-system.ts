/** The path, Unix and Perl schemas that need no operating system. */
export const portableSystemSchemas = {} as const;
