import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { genValidator } from "sahc";
import { user } from "./user.js";

const paging = genValidator(["hash*", { keys: { page: ["posint*", { default: 1 }] } }]);

/** Any validator is a Standard Schema, so a handler gets final values with their types. */
export const app = new Hono()
  .post("/users", sValidator("json", genValidator(user)), (context) => context.json(context.req.valid("json"), 201))
  .get("/users", sValidator("query", paging), (context) => context.json({ next: context.req.valid("query").page + 1 }));
