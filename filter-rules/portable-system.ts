/** The Path and Perl filters that need no operating system. */
export const portableSystemFilters = [] as const;
