import Fastify from "fastify";
import { genValidator, type Infer, ValidationError } from "sahc";
import { user } from "./user.js";

/** With sahc as the validator compiler, a route's `schema` holds Sah schemas. */
export const app = Fastify();

app.setValidatorCompiler(({ schema }) => {
  const check = genValidator(schema, { returnType: "obj" });
  return (data) => {
    const { valid, value, errors } = check(data);
    return valid ? { value } : { error: new ValidationError(errors) };
  };
});

app.post<{ Body: Infer<typeof user> }>("/users", { schema: { body: user } }, async (request) => request.body);
