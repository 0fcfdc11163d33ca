import type { Infer, Input } from "sahc";
import { input, type Nil, type Open, output, strictInput } from "./support.js";

// Keys are optional until something requires or fills them.
const keys = { a: "str*", b: "int", c: ["bool", { default: false }] } as const;
output(["hash*", { keys }]).is<{ a?: string | undefined; b?: number | Nil; c: boolean }>();
output(["hash*", "keys", keys, "req_keys", ["b"]]).is<{ a?: string | undefined; b: number | null; c: boolean }>();
output(["hash*", { keys, req_all: ["a"] }]).is<{ a: string; b?: number | Nil; c: boolean }>();
output(["hash*", { keys, "keys.req": true }]).is<{ a: string; b?: number | Nil; c: boolean }>();
strictInput(["hash*", { keys, "keys.req": true }]).is<{ a: string; b?: number | Nil; c?: boolean | Nil }>();
strictInput(["hash*", { keys, req_keys: ["a", "c"] }]).is<{ a: string; b?: number | Nil; c?: boolean | Nil }>();
output(["hash*", { keys: { c: keys.c }, "keys.create_default": false }]).is<{ c?: boolean | undefined }>();
output(["hash*", { keys: { a: ["int*", { default: 1, "default.temp": 1 }] } }]).is<{ a?: number | Nil }>();
output(["hash*", { keys: { a: ["int*", { "x.default_value_rules": ["mine"] }] } }]).is<{ a: number }>();
output(["hash*", { keys: { a: "int*" }, req_keys: ["a"], "req_keys.err_level": "warn" }]).is<{
  a?: number | undefined;
}>();
output(["hash*", { keys: { a: "int*" }, "req_keys|": [["a"], []] }]).is<{ a?: number | undefined }>();
output(["hash*", { keys: { 1: "int*" }, req_keys: ["1"] }]).is<{ 1: number }>();
output(["hash", { keys: { a: "any" }, req_keys: ["a"] }]).is<{ a: unknown } | Nil>();

// Other keys.
output("hash*").is<Open>();
output(["hash*", { keys: {} }]).is<{ [key: string]: never }>();
output(["hash*", { req_keys: ["a"] }]).is<{ [key: string]: unknown; a: unknown }>();
output(["hash*", { keys: { a: "int*" }, "keys.req": 1, "keys.restrict": 0 }]).is<{
  [key: string]: unknown;
  a: number;
}>();
output(["hash*", { keys: { a: "int*" }, "keys.req": 1, "keys.strip": 1 }]).is<{ a: number }>();
output(["hash*", { of: "int*" }]).is<{ [key: string]: number }>();
output(["hash*", { each_value: "str*", req_keys: ["a"] }]).is<{ [key: string]: string; a: string }>();
output(["hash*", { re_keys: { "^a": "int*", "^b": "bool*" } }]).is<{ [key: string]: number | boolean }>();
output(["hash*", { re_keys: { "^a": "int*" }, "re_keys.restrict": false }]).is<Open>();
output(["hash*", { keys: { id: "str*" }, "keys.req": 1, re_keys: { "^x-": "int*" } }]).is<{
  [key: string]: string | number;
  id: string;
}>();
output(["hash*", { keys, "keys.err_level": "warn" }]).is<Open>();
output(["hash*", { keys, if: [true, { keys: { a: "int" }, "keys.restrict": 0 }] }]).is<Open>();
output(["hash*", { keys: { a: "int*" }, "keys.req": 1, if: [{ keys: {} }, { req_keys: ["a"] }] }]).is<{ a: number }>();

// Arrays.
output("array*").is<unknown[]>();
output(["array*", { of: "int*" }]).is<number[]>();
output(["array", "each_elem", "int"]).is<(number | Nil)[] | Nil>();
input(["array*", { of: "int*" }]).is<readonly (number | string)[]>();
output(["array*", { of: "int*", "of.start": 1 }]).is<unknown[]>();
output(["array*", { "of|": ["int*", "str*"] }]).is<unknown[]>();

// Tuples: only a length makes an element required, or closes the end.
output(["array*", { elems: ["str*", "int*"] }]).is<[string?, number?, ...unknown[]]>();
output(["array*", { elems: ["str*", "int*"], len: 2 }]).is<[string, number]>();
output(["array*", { elems: ["str*"], len: 1 }]).is<[string]>();
output(["array*", { elems: ["str*", "int*"], min_len: 3 }]).is<[string, number, ...unknown[]]>();
output(["array*", { elems: ["str*", "int*"], len_between: [1, 2] }]).is<[string, number?]>();
output(["array*", { elems: ["str*"], min_len: 1, of: "int*", "of.start": 1 }]).is<[string, ...number[]]>();
output(["array*", { elems: ["str*"], min_len: 1, of: "int*", "of.start": 2 }]).is<[string, ...unknown[]]>();
output(["array*", { elems: ["str*", ["int", { default: 1 }]], len_between: [1, 2] }]).is<
  [string | undefined, number]
>();
output(["array*", { elems: ["str*", "str*", ["int", { default: 1 }]], len_between: [1, 3] }]).is<
  [string | undefined, string | undefined, number]
>();
strictInput(["array*", { elems: ["str*", "int*"], len: 2 }]).is<readonly [string, number]>();

// Unions.
output(["any*", { of: ["str", "int"] }]).is<string | number>();
output(["any", { of: ["str*", ["array*", { of: "str*" }]] }]).is<string | string[] | Nil>();
output(["any*", { of: [] }]).is<never>();
output(["any*", { of: ["str", "int"], in: ["a", 1] }]).is<"a" | 1>();
const circle = ["hash*", { keys: { kind: ["str*", { is: "circle" }], radius: "num*" }, "keys.req": true }] as const;
const square = ["hash*", { keys: { kind: ["str*", { is: "square" }], side: "num*" }, "keys.req": true }] as const;
output(["any*", { of: [circle, square] }]).is<{ kind: "circle"; radius: number } | { kind: "square"; side: number }>();

// In all, each schema gets the result of the one before.
output(["all*", { of: ["str", "int"] }]).is<number>();
strictInput(["all*", { of: ["str", "int"] }]).is<string>();
output([
  "all*",
  {
    of: [
      ["str", { in: ["a", "b"] }],
      ["str", { min_len: 1 }],
    ],
  },
]).is<"a" | "b">();
output([
  "all*",
  {
    of: [
      ["hash", { keys: { a: "int*", c: "int*" }, req_keys: ["a"], "keys.restrict": false }],
      ["hash", { keys: { b: "str*" }, "keys.req": true, "keys.restrict": false }],
    ],
  },
]).is<{ [key: string]: unknown; a: number; b: string; c?: number | undefined }>();

// A later schema may strip what an earlier one required, and an earlier one what a later one would refuse.
const identified = ["hash*", { keys: { id: "int*", name: "str*" }, "keys.req": true, "keys.restrict": false }] as const;
const named = ["hash*", { keys: { name: "str*" }, "keys.strip": true }] as const;
output(["all*", { of: [identified, named] }]).is<{ name: string }>();
output(["all*", { of: [["hash*", { req_keys: ["id"] }], named] }]).is<{ name?: string | undefined }>();
export const dropped: Input<["all*", { of: [typeof named, ["hash*", { keys: { id: "int*" } }]] }]> = { id: true };
interface Named {
  name: string;
}
export const fromInterface: Input<typeof named> = { name: "Ayu" } as Named;

// A key that a pattern may match goes through its schema too.
output(["hash*", { keys: { n: "int*", id: "int*" }, "keys.req": 1, re_keys: { "^n": "str*" } }]).is<{
  [key: string]: string | number;
  n: string | number;
  id: number;
}>();
output(["hash*", { keys: { id: "int*" }, "keys.req": 1, re_keys: { "^n?": "str*", "^n|d": "bool*" } }]).is<{
  [key: string]: string | number | boolean;
  id: string | number | boolean;
}>();

// Each use of keys speaks for its own schemas.
output(["hash*", { keys: { a: "int" }, "keys.req": 1, clset: { keys: { a: "int*" } } }]).is<{
  a?: number | undefined;
}>();
export const filled: Input<
  ["hash*", { keys: { a: "int" }; req_keys: ["a"]; clset: { keys: { a: ["int", { default: 1 }] } } }]
> = {};
output(["any*", { of: [["str", { postfilters: ["JSON::decode"] }]], clset: { of: ["int"] } }]).is<number | null>();
output(["all*", { "of|": [["int"], ["str"]], in: [1] }]).is<unknown>();

// Refusals.
const user = ["hash*", { keys: { name: "str*", role: ["str*", { in: ["admin"] }] }, req_keys: ["name"] }] as const;
export const users: Infer<typeof user>[] = [
  { name: "Ayu", role: "admin" },
  // @ts-expect-error: a required key is missing
  {},
  // @ts-expect-error: a final value is never a lax form
  { name: 1 },
  // @ts-expect-error: * forbids null
  { name: "Ayu", role: null },
  // @ts-expect-error: not among the choices
  { name: "Ayu", role: "guest" },
  // @ts-expect-error: an unknown key
  { name: "Ayu", age: 1 },
];
export const given: Input<typeof user>[] = [
  { name: 1 },
  // @ts-expect-error: no form of text
  { name: true },
];

// A schema for the other keys.
output(["hash*", { "keys.rest": "int*" }]).is<{ [key: string]: number }>();
output(["hash*", { keys: { id: "str*" }, req_keys: ["id"], "keys.rest": "int*" }]).is<{
  [key: string]: string | number;
  id: string;
}>();
output(["hash*", { "keys.rest": "int*", re_keys: { "^a": "bool*" } }]).is<{ [key: string]: number | boolean }>();
output(["hash*", { keys: {}, "keys.rest": "int*", "keys.err_level": "warn" }]).is<Open>();

// A default for a missing value only.
output(["hash*", { keys: { a: ["str", { default: null, "default.on": "absent" }] } }]).is<{ a: string | null }>();
const absent = { default: 1, "default.on": "absent" } as const;
output(["hash*", { keys: { a: ["int", absent], b: ["int*", absent] } }]).is<{ a: number | null; b: number }>();
strictInput(["hash*", { keys: { a: ["int", absent], b: ["int*", absent] } }]).is<{
  a?: number | Nil;
  b?: number | undefined;
}>();
output(["any*", { of: ["str*", ["num*", { multiple_of: 0.5 }]], "of.exclusive": true }]).is<string | number>();
