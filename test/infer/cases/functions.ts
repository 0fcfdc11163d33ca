/// <reference lib="dom" />
import {
  createSah,
  genCoercer,
  genFilter,
  genParamsValidator,
  genValidator,
  type Infer,
  type Input,
  type Result,
  withParams,
} from "sahc";
import { genJsonSchemaValidator } from "sahc/json-schema";
import { input, type Nil, output, strictInput, type, typeOf } from "./support.js";

output(["str*", { postfilters: [(text: string) => text.split(" ")] }]).is<string[]>();
output(["str*", { postfilters: ["Str::trim", async (text: string) => text.length] }]).is<number>();
output(["str*", { postfilters: [(_text: string) => {}] }]).is<string>();
output(["str*", { postfilters: [(text: string) => (text ? 1 : undefined)] }]).is<string | 1>();
output(["str*", { postfilters: [[(text: string) => (text ? 1 : undefined), { clears: true }]] }]).is<1 | undefined>();
output(["array*", { of: "int*", postfilters: [(list: number[]) => list.join()] }]).is<string>();
output(["str*", { postfilters: [JSON.parse] }]).is<unknown>();
output(["int*", { prefilters: [(given: unknown) => Number(given)] }]).is<number>();
output(["int", { "x.default_value_rules": [async () => 1] }]).is<number>();
output(["int", { "x.default_value_rules": [(): number | undefined => 1] }]).is<number | Nil>();
output(["hash*", { keys: { a: ["int", { "x.default_value_rules": [Date.now] }] } }]).is<{ a: number }>();
strictInput(["int*", { "x.default_value_rules": [() => 1] }]).is<number | Nil>();
output(["int", { "x.default_value_rules": [() => 1], "default.on": "absent" }]).is<number | null>();
strictInput(["int*", { default: 1, "default.on": "absent" }]).is<number | undefined>();

output(["obj*", { isa: "File" }]).is<File>();
input(["obj", { isa: "URL" }]).is<URL | Nil>();
output(["obj*", { isa: "TypeError" }]).is<TypeError>();
output(["obj*", { isa: "Promise" }]).is<Promise<unknown>>();
output(["obj*", { isa: "parseInt" }]).is<object>();
output(["obj*", { isa: "Mine" }]).is<object>();

declare const data: unknown;
typeOf(genValidator("int*", { async: true })(data)).is<Promise<boolean>>();
typeOf(genValidator("int*", { async: true, returnType: "obj" })(data)).is<Promise<Result<number>>>();
typeOf(genValidator("int*", { async: data === 1, returnType: "val" })(data)).is<number | Promise<number>>();
typeOf(genParamsValidator(["int*"], { async: true, onInvalid: "str" })([])).is<Promise<string>>();
typeOf(withParams(["int*"], (id) => id, { async: true })("1")).is<Promise<number>>();
typeOf(withParams(["int*"], async (id) => id, { async: true })("1")).is<Promise<number>>();
typeOf(genFilter([async (text: string) => text.length], { async: true })("a")).is<Promise<number>>();
typeOf(genCoercer("int", { async: true, returnType: "bool" })(1)).is<Promise<boolean>>();
typeOf(genJsonSchemaValidator<number>({}, { async: true })(data)).is<Promise<boolean>>();

export const waiting = createSah({ async: true, returnType: "val" });
typeOf(waiting.genValidator("int*")(data)).is<Promise<number>>();
typeOf(waiting.genValidator("int*", { async: false })(data)).is<number>();
typeOf(waiting.genDefaultValue([() => 1])()).is<Promise<unknown>>();
typeOf(waiting.withParams([], () => "")()).is<Promise<string>>();

export const isForm = genValidator(["hash*", { keys: { age: "int*" }, "keys.req": true }], { input: "form" });
if (isForm(data)) typeOf(data).is<unknown>();
type<Infer<typeof isForm>>().is<{ age: number }>();
export const forms: Input<typeof isForm>[] = [new FormData(), new URLSearchParams(), { age: "1", tags: ["a"] }];
// @ts-expect-error
export const noForm: Input<typeof isForm> = 1;
if (createSah({ input: "form" }).genValidator("hash*")(data)) typeOf(data).is<unknown>();
