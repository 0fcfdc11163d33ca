import { genValidator, type Infer, type Input, type Schema } from "sahc";
import { input, type Nil, type Open, output, strictInput, type, typeOf } from "./support.js";

declare const read: unknown;
declare const text: string;
declare const texts: string[];
declare const flag: boolean;
declare const annotated: Schema;
const widened = ["int", { min: 1 }];

// A schema that is only known at run time is accepted, and says nothing.
typeOf(genValidator(read, { returnType: "val" })(1)).is<unknown>();
typeOf(genValidator(JSON.parse(text), { returnType: "val" })(1)).is<unknown>();
typeOf(genValidator(widened, { returnType: "val" })(1)).is<unknown>();
typeOf(genValidator(annotated, { returnType: "val" })(1)).is<unknown>();
typeOf(genValidator(text, { returnType: "val" })(1)).is<unknown>();
type<Infer<Schema>>().is<unknown>();
type<Input<Schema>>().is<unknown>();
output("no_such_name*").is<unknown>();

// So is a part of one.
output([text, { min: 1 }]).is<unknown>();
output(["int*", read]).is<unknown>();
output(["int*", read as Open]).is<unknown>();
output(["int*", { clset: read }]).is<unknown>();
output(["int", { req: flag }]).is<number | Nil>();
output(["int", { default: read }]).is<number | Nil>();
strictInput(["int*", { default: read }]).is<number | Nil>();
output(["str*", { in: texts }]).is<string>();
output(["str*", { in: read }]).is<string>();
output(["str*", { postfilters: texts }]).is<unknown>();
output(["str*", { postfilters: ["no_such_filter"] }]).is<unknown>();
output(["str", { prefilters: read, default: "" }]).is<string | null>();
input(["str*", { prefilters: texts }]).is<NonNullable<unknown> | string | number>();
output(["array*", { of: read }]).is<unknown[]>();
output(["array*", { elems: texts }]).is<unknown[]>();
output(["any*", { of: ["int", read] }]).is<unknown>();
output(["hash*", { keys: read }]).is<Open>();
output(["hash*", { keys: read as Record<string, Schema>, "keys.req": true }]).is<Open>();
output(["hash*", { keys: { a: read, b: "int*" }, "keys.req": true }]).is<{ a?: unknown; b: number }>();
output(["hash*", { keys: { a: "int*" }, req_keys: texts }]).is<{ a?: number | undefined }>();
output(["hash*", { keys: { a: "int*" }, req_keys: ["a"] as "a"[] }]).is<{ a?: number | undefined }>();
output(["hash*", { keys: { a: "int*" }, "keys.req": flag }]).is<{ a?: number | undefined }>();

// One of several schemas gives the values of each.
output(flag ? "int*" : "str*").is<number | string>();
output(["str*", flag ? ({ is: "a" } as const) : ({ is: "b" } as const)]).is<"a" | "b">();

// A function can be generic over schemas.
function parserOf<const S extends Schema>(schema: S): (data: unknown) => Infer<S> {
  return genValidator(schema, { returnType: "val" });
}
typeOf(parserOf("int*")(1)).is<number>();

// The Schema type takes every form, and refuses what is none.
export const valid = [
  "int",
  "my::name*",
  ["int"],
  ["int", "min", 1, "max", 2],
  ["int", { min: "1", "min.err_msg": "Low", "!in": [3], "div_by|": [2, 3], "max=": "1 + 1", "summary(fr)": "", _: 1 }],
  ["any", { of: ["int", ["array", { of: ["str", { match: /a/ }] }]] }],
] as const satisfies Schema[];
export const own = ["int", { prime: true }] as const satisfies Schema<"prime">;
export const invalid: Schema[] = [
  // @ts-expect-error: a misspelt clause
  ["int", { minimum: 1 }],
  // @ts-expect-error: a misspelt clause further in
  ["hash", { keys: { a: ["str", { min_length: 1 }] } }],
  // @ts-expect-error: an argument of the wrong form
  ["str", { in: "a" }],
  // @ts-expect-error: a hash is no schema
  { name: "str" },
  // @ts-expect-error: a clause without a value
  ["int", "min"],
];
