import { genValidator } from "sahc";

/** Call it with `process.env`. A variable that is set to nothing takes its default, and a wrong one throws. */
export const readSettings = genValidator(
  [
    "hash*",
    {
      keys: {
        DATABASE_URL: "str*",
        PORT: ["int*", { between: [1, 65535], default: 3000 }],
        VERBOSE: ["bool*", { default: false }],
        TIMEOUT: ["duration*", { default: 30 }],
      },
      "keys.req": true,
      "keys.strip": true,
    },
  ],
  { input: "form", returnType: "val" },
);
