/** The named schemas that work everywhere. */
export const portableSchemas = {} as const;
