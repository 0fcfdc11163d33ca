/**
 * Something wrong in a part of a schema, raised by code that does not know where that part stands. The
 * resolver catches it and throws a `SchemaError` with the place.
 */
export class Fault extends Error {}
