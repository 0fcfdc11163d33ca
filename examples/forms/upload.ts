import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { genValidator } from "sahc";

const titles = new Set(["Sunrise"]);

// A real application would ask its database.
const isFree = async (title: string) => !titles.has(title) || "This title is taken";
const isSmall = (file: File) => file.size <= 1_000_000 || "Must be at most 1 MB";

const upload = genValidator(
  [
    "hash*",
    {
      keys: {
        title: ["str*", { max_len: 80, check: isFree }],
        photo: ["obj*", { isa: "File", check: isSmall }],
        tags: ["array*", { of: "str*", default: [] }],
        shared: ["bool*", { default: false }],
      },
      "keys.req": true,
    },
  ],
  { input: "form", async: true },
);

/** Takes a multipart form. */
export const app = new Hono().post("/photos", sValidator("form", upload), (context) => {
  const { photo, ...fields } = context.req.valid("form");
  return context.json({ ...fields, bytes: photo.size }, 201);
});
