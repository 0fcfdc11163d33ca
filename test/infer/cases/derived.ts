import { createSah, extend, genValidator, omit, partial, pick, refine, type Schema, transform } from "sahc";
import { input, type Nil, output, strictInput, typeOf } from "./support.js";

const keys = { id: "int*", name: "str*", role: ["str*", { in: ["admin", "member"], default: "member" }] } as const;
const user = ["hash*", { keys, "keys.req": true }] as const;
const flat = ["hash*", "keys", keys, "req_keys", ["id", "name"]] as const;
type Role = "admin" | "member";

output(pick(user, ["id", "role"])).is<{ id: number; role: Role }>();
output(pick(flat, ["name"])).is<{ name: string }>();
output(omit(flat, ["id"])).is<{ name: string; role: Role }>();
output(omit(["hash", { keys: { 1: "int*", 2: "str*" }, req_keys: ["1", 2] }], [1])).is<{ 2: string } | Nil>();
// @ts-expect-error
pick(user, ["nmae"]);

type Patch = { id?: number | undefined; name?: string | undefined; role?: Role | undefined };
output(partial(user)).is<Patch>();
output(partial(flat)).is<Patch>();
strictInput(partial(user)).is<Patch>();
output(partial(user, ["id"])).is<{ id?: number | undefined; name: string; role: Role }>();
output(partial(flat, ["id", "role"])).is<{ id?: number | undefined; name: string; role?: Role | undefined }>();
strictInput(pick(partial(user, ["id"]), ["id", "name"])).is<{ id?: number | undefined; name: string }>();

output(extend(user, { id: "str*", admin: "bool*" })).is<{ id: string; name: string; role: Role; admin: boolean }>();
output(extend(partial(user, ["id"]), { id: "str*" })).is<{ id: string; name: string; role: Role }>();
output(extend("hash*", { a: ["int*", { default: 1 }] })).is<{ a: number }>();
output(["array*", { of: pick(user, ["id"]) }]).is<{ id: number }[]>();

output(refine("int", (count) => typeOf(count).is<number>() === undefined)).is<number | Nil>();
refine(user, (given) => typeOf(given).is<{ id: number; name: string; role: Role }>() === undefined);
refine(user, (given) => typeOf(given).is<{ id: number; name: unknown; role: unknown }>() === undefined, {
  needs: ["id"],
  path: ["id"],
});
output(
  pick(
    refine(user, async ({ id }) => id > 0 || "No", { needs: ["id"] }),
    ["id"],
  ),
).is<{ id: number }>();
// @ts-expect-error
refine("int*", (text: string) => text === "");
// @ts-expect-error
refine("int*", (count) => count);

const length = transform("str*", (text) => text.length);
output(length).is<number>();
input(length).is<string | number>();
output(transform("email", (text) => [text])).is<string[] | Nil>();
output(
  transform(
    refine(length, (count) => count > 1),
    async (count) => new Date(count),
  ),
).is<Date>();
output(transform(user, ({ id }) => (id > 0 ? id : undefined))).is<number | undefined>();
output(transform(user, ({ name }) => name)).is<string>();
output(transform(["int", { default: 1 }], String)).is<string>();
output(transform("int*", (count) => ({ count }))).is<{ count: number }>();

// Names of an instance, and schemas that are not known.
const sah = createSah({ schemas: { page: ["int*", { default: 1 }] } });
const label = transform("page", (page: number) => `${page}`);
typeOf(sah.genValidator(label, { returnType: "val" })(1)).is<string>();
declare const read: unknown;
output(pick(read, ["any"])).is<unknown>();
output(refine(read, (value) => value !== 1)).is<unknown>();

pick(user, ["id"]) satisfies Schema;
export const exported = [partial(user, ["id"]), extend(user, { length }), omit(user, ["id"])] as const;
export const isPatch = genValidator(partial(user));
