import { initTRPC } from "@trpc/server";
import { genValidator } from "sahc";
import { user } from "./user.js";

const { router, procedure } = initTRPC.create();

/** The caller may send what the validator accepts, and the resolver gets the final value. */
export const appRouter = router({
  addUser: procedure.input(genValidator(user)).mutation(({ input }) => ({ ...input, initial: input.name.at(0) })),
});
