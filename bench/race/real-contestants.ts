type Schema = Record<string, unknown>;

/** Loads a library, and gives its way from a JSON Schema to a verdict, with formats off. */
export type RealContestant = () => Promise<(schema: Schema) => (data: unknown) => boolean>;

const ajv =
  (allErrors: boolean): RealContestant =>
  async () => {
    const { compileWithAjv } = await import("../../scripts/ajv.js");
    return (schema) => compileWithAjv(schema, { allErrors });
  };

/** A schema without its formats, for the libraries that cannot be told to ignore them. */
const withoutFormats = (schema: Schema): Schema =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "format" && typeof value === "string" ? undefined : value,
  );

/** The contestants on real documents, by name. */
export const realContestants: Readonly<Record<string, RealContestant>> = {
  async sahc() {
    const { genJsonSchemaValidator } = await import("sahc/json-schema");
    return (schema) => genJsonSchemaValidator(schema, { formats: false });
  },
  Ajv: ajv(false),
  async tjs() {
    const { schema: compile } = await import("tjs");
    return (schema) => compile(schema as never, { formatAssertion: false, contentAssertion: false }) as never;
  },
  async TypeBox() {
    const { Compile } = await import("typebox/schema");
    return (schema) => {
      const validator = Compile(withoutFormats(schema));
      return (data) => validator.Check(data);
    };
  },
  async schemasafe() {
    const { validator } = await import("@exodus/schemasafe");
    const options = {
      mode: "spec",
      isJSON: true,
      formatAssertion: false,
      $schemaDefault: "http://json-schema.org/draft-07/schema#",
    };
    return (schema) => validator(withoutFormats(schema), options) as never;
  },
  async "sahc, all errors"() {
    const { genJsonSchemaValidator } = await import("sahc/json-schema");
    return (schema) => {
      const check = genJsonSchemaValidator(schema, { formats: false, returnType: "obj" });
      return (data) => check(data).valid;
    };
  },
  "Ajv, all errors": ajv(true),
};
