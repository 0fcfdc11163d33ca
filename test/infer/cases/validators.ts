import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import {
  compile,
  describeSchema,
  genCoercer,
  genDefaultValue,
  genFilter,
  genValidator,
  type Infer,
  type Input,
  type Result,
  resolveSchema,
  toJsonSchema,
  type Validator,
  type ValidatorOptions,
} from "sahc";
import { type Nil, type, typeOf } from "./support.js";

declare const data: unknown;
declare const flag: boolean;

// Each return type, by both its names.
typeOf(genValidator("int*")(data)).is<boolean>();
typeOf(genValidator("int*", { returnType: "bool_valid" })(data)).is<boolean>();
typeOf(genValidator("int*", { returnType: "str" })(data)).is<string>();
typeOf(genValidator("int*", { returnType: "str_errmsg" })(data)).is<string>();
typeOf(genValidator("int*", { returnType: "val", lang: "fr" })(data)).is<number>();
typeOf(genValidator("int*", { returnType: "obj" })(data)).is<Result<number>>();
typeOf(genValidator("int*", { returnType: "hash_details" })(data)).is<Result<number>>();
typeOf(genValidator("int*", { returnType: flag ? "val" : "str" })(data)).is<number | string>();
for (const returnType of ["bool+val", "bool_valid+val"] as const) {
  const [valid, value] = genValidator("int*", { returnType })(data);
  if (valid) typeOf(value).is<number>();
  else typeOf(value).is<unknown>();
}
for (const returnType of ["str+val", "str_errmsg+val"] as const) {
  const [error, value] = genValidator("int*", { returnType })(data);
  if (error === "") typeOf(value).is<number>();
  else typeOf(value).is<unknown>();
  if (!error) typeOf(value).is<number>();
}
const result = genValidator("date*", { returnType: "obj" })(data);
if (result.valid) typeOf(result.value).is<Date>();
else typeOf(result.value).is<unknown>();
genValidator("int", {} as ValidatorOptions)(data);
// @ts-expect-error: no such return type
genValidator("int", { returnType: "value" });
// @ts-expect-error: no such option
genValidator("int", { strict: true, retrunType: "val" });

// A guard narrows to what is accepted, which strict makes the final type.
export const isCount = genValidator(["int*", { min: 0 }]);
export const isExactCount = genValidator(["int*", { min: 0 }], { strict: true });
if (isCount(data)) typeOf(data).is<number | string>();
else typeOf(data).is<unknown>();
if (isExactCount(data)) typeOf(data).is<number>();
if (genValidator("int*", { strict: flag })(data)) typeOf(data).is<number | string>();
typeOf([data].filter(isExactCount)).is<number[]>();
export const guard: (value: unknown) => value is number = isExactCount;

// A refused value keeps its type: -1 is still a number.
export function refused(value: number | boolean, role: string | null, point: object) {
  if (isExactCount(value)) {
    value satisfies number;
    if (!genValidator(["int*", { max: 9 }])(value)) value.toFixed();
  } else {
    const kept: typeof value = -1;
    kept.toFixed();
  }
  if (genValidator(["str*", { in: ["admin"] }])(role)) typeOf(role).is<"admin">();
  else typeOf(role).is<string | null>();
  if (genValidator(["hash*", { keys: { x: "int*" }, "keys.req": true }], { strict: true })(point)) {
    typeOf(point.x).is<number>();
  }
  if (!genValidator(data)(role)) typeOf(role).is<string | null>();
  return isCount(value) ? value : undefined;
}

// A validator carries its types, for Infer, Input and any client of Standard Schema.
export const parseUser = genValidator(
  ["hash*", { keys: { name: "str*", tags: ["array", { of: "str*", default: [] }] }, "keys.req": true }],
  { returnType: "val" },
);
type<Infer<typeof parseUser>>().is<{ name: string; tags: string[] }>();
type<Input<typeof parseUser>>().is<{ name: string | number; tags?: readonly (string | number)[] | Nil }>();
type<StandardSchemaV1.InferOutput<typeof isCount>>().is<number>();
type<StandardSchemaV1.InferInput<typeof isCount>>().is<number | string>();
isCount satisfies StandardSchemaV1<number | string, number> & StandardJSONSchemaV1;
export const validators: Validator[] = [parseUser, isCount];
export const others = [
  genValidator("int", { returnType: "str+val" }),
  genValidator("int", { returnType: "obj" }),
] as const;

// One stage alone.
export const trim = genFilter(["Str::trim", ["Str::upcase", {}]]);
export const toDate = genCoercer("date");
typeOf(trim("a")).is<string>();
typeOf(trim(data as number | null)).is<number | null>();
typeOf(trim(data)).is<unknown>();
typeOf(genFilter(["Str::trim"], { returnType: "obj" })("a")).is<Result<string>>();
typeOf(genFilter(["Str::trim"], { source: true })).is<string>();
typeOf(toDate(data as string)).is<string | Date>();
typeOf(genCoercer("date", { rules: ["mine"] })("")).is<unknown>();
typeOf(genDefaultValue(["mine"])()).is<unknown>();

// The rest.
export const source = compile("int", { form: "expr", target: "ts", returnType: "str" });
export const resolution = resolveSchema(data);
typeOf(source.result).is<string>();
typeOf(describeSchema("int", { lang: "fr", format: "markdown" })).is<string>();
typeOf(toJsonSchema("int", { target: "draft-07", io: "output" })).is<Record<string, unknown>>();
// @ts-expect-error: no such form
compile("int", { form: "module" });
// @ts-expect-error: no such format
describeSchema("int", { format: "html" });
