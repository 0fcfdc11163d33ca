import {
  createSah,
  defineClause,
  defineCoerceRule,
  defineDefaultRule,
  defineFilter,
  type Infer,
  type Input,
  js,
} from "sahc";
import { type Nil, type, typeOf } from "./support.js";

declare const data: unknown;

export const sah = createSah({
  returnType: "val",
  schemas: {
    id: ["posint", { req: true }],
    color: ["str", { in: ["red", "green"] }],
    email: ["email", { default: "a@example.org" }],
    user: ["hash", { keys: { id: "id", color: "color*" }, req_keys: ["id"] }],
    fixed: ["str", { "merge.keep.in": ["a"] }],
    tree: ["hash*", { keys: { name: "str*", children: ["array*", { of: "tree" }], next: "tree" }, req_keys: ["name"] }],
    json: ["any", { of: ["str", "num", "bool", ["array", { of: "json" }], ["hash", { of: "json" }]] }],
    sum: ["any*", { of: ["int", ["array", { elems: [["str*", { is: "+" }], "sum", "sum"], len: 3 }]] }],
    chain: ["array*", { elems: ["int*", "chain"], min_len: 2 }],
    author: ["hash*", { keys: { books: ["array*", { of: "book" }] }, "keys.req": true }],
    book: ["hash*", { keys: { title: "str*", author: "author" }, "keys.req": true }],
    endless: "endless",
  },
});
const parse = sah.genValidator;

// An instance's names and its default return type.
typeOf(parse("id")(data)).is<number>();
typeOf(parse("user*")(data)).is<{ id: number; color?: "red" | "green" | undefined }>();
typeOf(parse("email")(data)).is<string>();
typeOf(parse("id", { returnType: "str" })(data)).is<string>();
type<Infer<"color", typeof sah>>().is<"red" | "green" | Nil>();
type<Input<"id", typeof sah>>().is<number | string>();
type<Infer<"id", { schemas: { id: "int*" } }>>().is<number>();
type<Infer<"id">>().is<unknown>();
type<Infer<"endless", typeof sah>>().is<unknown>();
typeOf(createSah().genValidator("int*")(data)).is<boolean>();
typeOf(
  createSah({ returnType: "val", schemas: data as Record<string, unknown> }).genValidator("id")(data),
).is<unknown>();
const strict = createSah({ strict: true });
if (strict.genValidator("int*")(data)) typeOf(data).is<number>();
if (strict.genValidator("int*", { strict: false })(data)) typeOf(data).is<number | string>();
type<Input<"int*", typeof strict>>().is<number>();
// @ts-expect-error: no such option
createSah({ schemas: {}, filter: [] });

// Derived schemas: both sets apply, unless a prefix merges them.
typeOf(parse(["id", { req: false }])(data)).is<number>();
typeOf(parse(["id", { "merge.normal.req": false }])(data)).is<number | Nil>();
typeOf(parse(["color*", { "!in": ["red"] }])(data)).is<"red" | "green">();
typeOf(parse(["color*", { "in.err_level": "warn" }])(data)).is<string>();
typeOf(parse(["color*", { "merge.add.in": ["blue"] }])(data)).is<"red" | "green" | "blue">();
typeOf(parse(["color*", { "merge.subtract.in": ["red"] }])(data)).is<"green">();
typeOf(parse(["color*", { "merge.delete.in": 1 }])(data)).is<string>();
typeOf(parse(["fixed*", { "merge.normal.in": ["b"] }])(data)).is<"a">();
typeOf(parse(["user*", { req_keys: ["color"] }])(data)).is<{ id: number; color: "red" | "green" }>();
typeOf(parse(["user*", { "keys.req": true }])(data)).is<{ id: number; color: "red" | "green" }>();
typeOf(parse(["user*", { "merge.subtract.keys": ["color"] }])(data)).is<{ id: number }>();
typeOf(parse(["user*", { "merge.add.keys": { color: "int*", age: "int*" }, "merge.add.req_keys": ["age"] }])(data)).is<{
  id: number;
  color?: number | undefined;
  age: number;
}>();

// Recursion.
type Json = string | number | boolean | Nil | Json[] | { [key: string]: Json };
type Sum = number | ["+", Sum, Sum];
type Tree = { name: string; children?: Tree[] | undefined; next?: Tree | undefined };
type<Infer<"tree", typeof sah>>().is<Tree>();
parse("json")(data) satisfies Json;
data as Json satisfies Infer<"json", typeof sah>;
type<Infer<"sum", typeof sah>>().is<Sum>();
typeOf(parse("chain")(data)[1]).is<unknown[]>();
typeOf(parse("book")(data).author.books[0]?.author.books[0]?.title ?? "").is<string>();
// @ts-expect-error: a name deep in the tree is missing
({ name: "a", children: [{ name: "b", next: {} }] }) satisfies Input<"tree", typeof sah>;
// @ts-expect-error: a date deep in the value
[{ a: [new Date()] }] satisfies Infer<"json", typeof sah>;

// A rule's function is typed by its declaration, and its result types the schema.
export const words = defineFilter({
  name: "words",
  takes: "string",
  args: { limit: { shape: "count", default: 9 }, by: { shape: "pattern" } },
  run(value, args) {
    typeOf(value).is<string>();
    typeOf(args).is<{ readonly limit: number; readonly by: RegExp | undefined }>();
    return value.split(args.by ?? " ", args.limit);
  },
});
export const dozen = defineCoerceRule({
  name: "count",
  types: "int",
  takes: "array",
  byDefault: true,
  run: (value) => value.length,
});
export const ruled = createSah({
  returnType: "val",
  schemas: { list: ["hash", { keys: { next: "list" }, postfilters: ["frozen"] }] },
  filters: [
    words,
    defineFilter({ name: "size", takes: ["string", "array"], run: (value) => value.length }),
    defineFilter({ name: "blank", takes: "string", run: (value) => (value === "" ? null : undefined) }),
    defineFilter({ name: "look", run() {} }),
    defineFilter({ name: "frozen", takes: "hash", run: (value) => void Object.freeze(value) }),
    defineFilter({ name: "decode", takes: "string", run: (value) => JSON.parse(value) }),
    defineFilter({ name: "stamp", takes: "date", gives: "number", filter: ({ data }) => js`${data}.getTime()` }),
    defineFilter({ name: "untyped", filter: ({ data }) => js`${data}` }),
  ],
  coerceRules: [dozen, defineCoerceRule({ name: "flag", takes: "boolean", run: (value) => Number(value) })],
  defaultRules: [
    defineDefaultRule({
      name: "repeat",
      args: { times: { shape: "count", required: true } },
      run: ({ times }) => "a".repeat(times),
    }),
  ],
  clauses: [defineClause({ name: "ends", types: "str", argument: "text", run: (value, end) => value.endsWith(end) })],
});
const filtered = ruled.genValidator;
typeOf(filtered(["str", { postfilters: ["words"] }])(data)).is<string[] | Nil>();
typeOf(filtered(["str*", { postfilters: [["words", { limit: 2 }], "size"] }])(data)).is<number>();
typeOf(filtered(["str*", { postfilters: ["words=limit,2"] }])(data)).is<string[]>();
typeOf(filtered(["any*", { of: ["str", "bool"], postfilters: ["size"] }])(data)).is<number | boolean>();
typeOf(filtered(["str*", { is: "a", postfilters: ["look"] }])(data)).is<"a">();
typeOf(filtered(["str*", { postfilters: ["blank", "size"] }])(data)).is<number | null>();
typeOf(filtered(["date*", { postfilters: ["stamp"] }])(data)).is<number>();
typeOf(filtered(["str*", { postfilters: ["decode"] }])(data)).is<unknown>();
typeOf(filtered(["str*", { postfilters: ["untyped"] }])(data)).is<unknown>();
typeOf(filtered(["str", { default: "a", prefilters: ["blank"] }])(data)).is<string | null>();
typeOf(filtered(["any*", { of: [["str", { prefilters: ["blank"] }]] }])(data)).is<string | null>();
typeOf(filtered(["num", { default: 1, "x.coerce_rules": ["flag"] }])(data)).is<number>();
filtered("list")(data)?.next?.next?.next satisfies object | Nil;
type<Input<["num*", { "x.coerce_rules": ["flag"] }], typeof ruled>>().is<number | string | boolean>();
type<Input<"int*", typeof ruled>>().is<number | string | readonly unknown[]>();
type<Input<"num*", typeof ruled>>().is<number | string>();
// @ts-expect-error: a number has no such method
defineFilter({ name: "wrong", takes: "number", run: (value) => value.trim() });
// @ts-expect-error: no such kind
defineFilter({ name: "wrong", takes: "text", run: (value) => value });

// Plain functions, and a definition of one's own in place of a built-in one.
export const plain = createSah({
  returnType: "val",
  filters: { size: (text: string) => text.length, show: (value) => String(value), "Str::trim": { run: () => true } },
  functions: { twice: (value: number) => value * 2 },
});
typeOf(plain.genValidator(["str*", { postfilters: ["size"] }])(data)).is<number>();
typeOf(plain.genValidator(["int*", { postfilters: ["show"] }])(data)).is<string>();
plain.genValidator(["str*", { postfilters: ["Str::trim"] }])(data) satisfies boolean;

// A recursive schema stays whole through any number of postfilters.
const chains = createSah({
  schemas: {
    chain: ["hash", { keys: { next: "chain", id: "int*" }, postfilters: ["Array::remove_undef", "Str::upcase"] }],
    tree: ["array", { of: "tree", postfilters: ["Str::trim", "Str::upcase"] }],
    either: ["any", { of: ["int", ["hash", { keys: { next: "either", id: "int*" } }]], postfilters: ["Str::upcase"] }],
  },
});
typeOf(chains.genValidator("chain", { returnType: "val" })(data)?.next?.next?.id).is<number | undefined>();
chains.genValidator("tree", { returnType: "val" })(data)?.[0]?.[0] satisfies unknown[] | Nil;
chains.genValidator("either", { returnType: "val" })(data) satisfies number | { id?: number | undefined } | Nil;
