import { input, type Nil, output, strictInput, typeOf } from "./support.js";

// The harness itself refuses a wider type, a narrower one and any.
// @ts-expect-error
output("int*").is<number | string>();
// @ts-expect-error
output("int").is<number>();
// @ts-expect-error
typeOf(JSON.parse("")).is<unknown>();

// Each built-in type.
output("int*").is<number>();
output("num*").is<number>();
output("float*").is<number>();
output("bigint*").is<bigint>();
output("str*").is<string>();
output("cistr*").is<string>();
output("buf*").is<Uint8Array>();
output("bool*").is<boolean>();
output("date*").is<Date>();
output("datetime*").is<Date>();
output("datenotime*").is<Date>();
output("duration*").is<number>();
output("timeofday*").is<string>();
output("re*").is<RegExp>();
output("code*").is<(...values: unknown[]) => unknown>();
output("obj*").is<object>();
output("undef").is<Nil>();
output("any").is<unknown>();
output("any*").is<NonNullable<unknown>>();

// Lax forms are input, unless strict is on.
input("int*").is<number | string>();
input("str").is<string | number | Nil>();
input("bool*").is<boolean | 0 | 1 | string>();
input("bigint*").is<bigint | number | string>();
input("buf*").is<Uint8Array | number | string>();
input("date*").is<Date | number | string>();
input("re*").is<RegExp | string>();
strictInput("int*").is<number>();
strictInput("date").is<Date | Nil>();

// Nil, in every form of schema.
output("int").is<number | Nil>();
output(["int"]).is<number | Nil>();
output(["int*"]).is<number>();
output(["int", { req: true }]).is<number>();
output(["int", { req: 1 }]).is<number>();
output(["int", { req: 0 }]).is<number | Nil>();
output(["int*", { req: 0 }]).is<number>();
output(["int", "req", 1, "min", 0]).is<number>();
output(["int", "min", 0]).is<number | Nil>();
output(["int*", {}, {}]).is<number>();
output(["int", { forbidden: true }]).is<Nil>();
input(["int", { forbidden: true }]).is<Nil>();
output(["int", { clset: { req: true } }]).is<number>();
output(["str*", { clause: ["in", ["a"]] }]).is<"a">();

// A default takes nil out of the output, and lets it into the input.
output(["int", { default: 1 }]).is<number>();
output(["int", "default", 1]).is<number>();
strictInput(["int*", { default: 1 }]).is<number | Nil>();
output(["int", { default: null }]).is<number | Nil>();
strictInput(["int*", { default: null }]).is<number>();
output(["int*", { default: 1, "default.temp": true }]).is<number | Nil>();
output(["int", { "default=": "rand()" }]).is<number | Nil>();
output(["int", { default: "rand()", "default.is_expr": 1 }]).is<number | Nil>();
strictInput(["int*", { "default=": "1" }]).is<number | Nil>();
output(["str", { "x.default_value_rules": ["mine"] }]).is<string | Nil>();
output(["str*", { "x.default_value_rules": ["mine"] }]).is<string>();
strictInput(["str*", { "x.perl.default_value_rules": ["mine"] }]).is<string | Nil>();

// Literals, whose arguments are read laxly.
output(["str*", { in: ["a", "b"] }]).is<"a" | "b">();
output(["str*", "in", ["a", "b"]]).is<"a" | "b">();
output(["str", { in: ["a", null] }]).is<"a" | Nil>();
output(["str*", { in: [1, "b"] }]).is<"1" | "b">();
output(["str*", { in: [] }]).is<never>();
output(["str*", { is: "a" }]).is<"a">();
output(["int*", { in: [1, "2"] }]).is<1 | 2>();
output(["int*", { is: "+2" }]).is<number>();
output(["bigint*", { is: 2n }]).is<2n>();
output(["bigint*", { is: 2 }]).is<bigint>();
output(["bool*", { is: 1 }]).is<true>();
output(["bool*", { is_true: false }]).is<false>();
output(["any*", { in: ["a", 1, true] }]).is<"a" | 1 | true>();
output(["cistr*", { in: ["a"] }]).is<string>();
output(["date*", { is: "2020-01-01" }]).is<Date>();
input(["str*", { in: ["a", "b"] }]).is<"a" | "b">();
input(["str*", { in: ["a", "1"] }]).is<"a" | "1" | 1>();
input(["int*", { in: [1, 2] }]).is<1 | 2 | string>();
strictInput(["int*", { in: [1, 2] }]).is<1 | 2>();

// A clause that need not hold says nothing.
output(["str*", { "!in": ["a"] }]).is<string>();
output(["str*", { in: ["a"], "in.op": "not" }]).is<string>();
output(["str*", { "is|": ["a", "b"] }]).is<string>();
output(["str*", { is: "'a'", "is.is_expr": 1 }]).is<string>();
output(["str*", { in: ["a"], "in.err_level": "warn" }]).is<string>();
output(["str*", { in: ["a"], "in.err_level": "fatal", "in.err_msg": "No" }]).is<"a">();
output(["str*", { "req.err_level": "warn" }]).is<string | Nil>();
output(["str*", { in: ["a"], ".err_level": "warn" }]).is<string | Nil>();
output(["str*", { in: ["a"], ".err_msg": "No", "x.note": 1, _why: 1 }]).is<"a">();
output(["str*", { in: ["a", "b"], if: [{ is: "a" }, { min_len: 1 }] }]).is<"a" | "b">();
output(["str*", { if: [{ is: "a" }, { postfilters: ["mine"] }] }]).is<unknown>();
output(["str*", { "clset|": [{ postfilters: ["mine"] }] }]).is<unknown>();
output(["str*", { "clset&": [{ match: "a" }, { match: "b" }] }]).is<string>();

// Built-in filters.
output(["str*", { prefilters: ["Str::downcase"], in: ["a"] }]).is<"a">();
input(["str*", { prefilters: ["Str::downcase"], in: ["a"] }]).is<string | number>();
output(["str", { prefilters: ["Str::trim"], default: "" }]).is<string>();
output(["str*", { prefilters: ["Str::downcase"], "prefilters.temp": 1, in: ["a"] }]).is<string>();
output(["str*", { in: ["a"], postfilters: ["Str::upcase"] }]).is<string>();
output(["int*", { postfilters: ["Str::upcase"] }]).is<number>();
strictInput(["int*", { prefilters: ["Str::trim"] }]).is<number | string>();

// The catalogue.
output("obj::re*").is<RegExp>();
output("aohos*").is<{ [key: string]: string }[]>();
output(["percent", { default: 0.5 }]).is<number>();
input("array_from_json*").is<string | readonly unknown[]>();
output("posint*").is<number>();
output("int64").is<bigint | Nil>();
output(["email*", { max_len: 50 }]).is<string>();
output(["natnum", { in: [1, 2], default: 1 }]).is<1 | 2>();
input("net::port*").is<number | string>();
