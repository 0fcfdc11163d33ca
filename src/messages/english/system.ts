/** Messages of the Path, Unix and Perl rules and named schemas. */
export const systemMessages = {} as const;
