import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createFormControl } from "react-hook-form";
import { genValidator } from "sahc";

const signUp = genValidator(
  [
    "hash*",
    {
      keys: { email: "email*", age: ["int*", { min: 13, default: 18 }], password: "str*", confirm: "str*" },
      "keys.req": true,
      check: "$_['password'] eq $_['confirm']",
      "check.err_msg": "The passwords differ",
      "check.err_path": ["confirm"],
    },
  ],
  { input: "form" },
);

/** The state of a sign-up form. In a component, `useForm` takes the same options. */
export const signUpForm = () =>
  createFormControl({
    resolver: standardSchemaResolver(signUp),
    defaultValues: { email: "", age: "", password: "", confirm: "" },
  });
