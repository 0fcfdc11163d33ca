import {
  createSah,
  defineClause,
  genParamsValidator,
  genValidator,
  type Sah,
  type SahOptions,
  type Schema,
  validated,
  withParams,
} from "sahc";
import { typeOf } from "./support.js";

// Each error is expected on the line of its typo.
genValidator([
  "hash*",
  {
    keys: {
      // @ts-expect-error
      mail: "emial*",
      name: [
        "str",
        {
          // @ts-expect-error
          minlen: 3,
          prefilters: [
            "Str::trim",
            // @ts-expect-error
            "Str::trimm",
          ],
        },
      ],
    },
  },
]);

// @ts-expect-error
genValidator("emial*");
// @ts-expect-error
genValidator(["strr"]);
// @ts-expect-error
genValidator(["str", "min_len", 1, "maxlen", 3]);
// @ts-expect-error
genValidator(["array", "of", "itn"]);
// @ts-expect-error
genValidator(["any", { of: ["int", ["array", { elems: ["int", "sttr"] }]] }]);
// @ts-expect-error
genValidator(["str", { "minlen.err_msg": "Short" }]);
// @ts-expect-error
genValidator(["str", { "!inn": ["a"] }]);
// @ts-expect-error
genValidator(["posint", { "merge.normal.mni": 1 }]);
// @ts-expect-error
genValidator(["int", { "clset|": [{ min: 1 }, { mxa: 1 }] }]);
// @ts-expect-error
genValidator(["int", { if: ["$_ > 1", { mxa: 1 }] }]);
// @ts-expect-error
genValidator(["int", { clause: ["mxa", 1] }]);
// @ts-expect-error
genValidator(["str", { prop: ["len", "itn"] }]);
// @ts-expect-error
genValidator(["date", { "x.coerce_rules": ["!From_float::epohc"] }]);
// @ts-expect-error
genValidator(["str", { postfilters: [["Str::warp", { columns: 3 }]] }]);
// @ts-expect-error
genValidator(["str", { postfilters: ["Str::warp=columns,3"] }]);
// @ts-expect-error
genValidator(["int", { mni: 1, check: (count) => count > 0 }]);
// @ts-expect-error
genParamsValidator({ age: "itn" });
// @ts-expect-error
withParams(["int", ["str", { minlen: 1 }]], () => 1);
// @ts-expect-error
validated(["itn"]);

const kept = ["array", { of: ["str", { minlen: 3 }] }] as const;
// @ts-expect-error
genValidator(kept);

// Every way to write a key or a rule.
genValidator([
  "str",
  { "!in": ["a"], "match|": ["a"], "min_len=": "1", "summary(id_ID)": "", ".err_msg": "", _why: 1 },
]);
genValidator(["str", { "x.note": 1, "c.js.note": 1, "min_len.err_msg(fr_FR)": "", "note._why": 1, gone: undefined }]);
genValidator(["posint", { "merge.delete.min": 0, "merge.normal.max": 3, "merge.normal.x.note": 1 }]);
genValidator(["str", { odd: 1, of: "odd", "c.js.ignore_missing_clause_handler": true }]);
genValidator(["array", { of: ["int", "str"], "of.op": "or" }]);
genValidator(["array", { "of|": ["int", ["str", "min_len", 1]] }]);
genValidator(["aos", { of: ["str", "min_len", 1] }]);
genValidator(["str_or_aos", { of: ["str", "aos"] }]);
genValidator(["int", { if: ["$_ > 1", ["int", { min: 3 }], true] }, {}]);
genValidator(["date", { "x.coerce_rules": ["!From_float::epoch"] }]);
genValidator(["filename", { prefilters: ["Str::wrap=columns,3", ["Path::expand_tilde", {}]] }]);

// What is not known is not judged.
type Nested = "int" | readonly ["array", { of: Nested }];
declare const loose: [string, unknown, ReturnType<typeof JSON.parse>, Schema, Schema<"prime">, `my_${string}`, Nested];
genValidator(loose[0]);
genValidator(loose[1]);
genValidator(loose[2]);
genValidator(loose[3]);
genValidator(loose[4]);
genValidator(loose[5]);
genValidator(loose[6]);
genValidator(["any", { of: loose, clset: loose[2], prefilters: [loose[0]], [loose[0]]: 1 }]);
genValidator([loose[0], loose[2]]);
genParamsValidator(loose);
genParamsValidator(loose[1]);
genParamsValidator(loose[2]);
const widened = ["emial", { minlen: 3 }];
genValidator(widened);

export function generic<Any, S extends Schema, Name extends string, List extends Schema[]>(
  any: Any,
  schema: S,
  name: Name,
  list: List,
): void {
  genValidator(any);
  genValidator(schema);
  genValidator(name);
  genValidator([name, { min: 1 }]);
  genValidator(["int", any]);
  genValidator(["hash*", { keys: { items: ["array*", { of: schema }], name } }]);
  genValidator(["str", { prefilters: [name] }]);
  genParamsValidator(list);
  genParamsValidator([schema, "int"]);
  genParamsValidator({ any });
}

declare const either: readonly ["int*", { min: 1 }] | readonly ["str*", { min_len: 1 }];
typeOf(genValidator(either, { returnType: "val" })(0)).is<number | string>();

// An instance knows its own names.
const sah = createSah({
  schemas: { sku: "str*" },
  clauses: { prime: (value) => value === 2 },
  filters: [{ name: "shout", run: (text) => `${text}!` }],
  coerceRules: { cents: (value) => value },
  defaultRules: { seven: () => 7 },
});
sah.genValidator(["sku*", { "!prime": 1, prefilters: ["shout"], "x.coerce_rules": ["cents"] }]);
sah.withParams([["int", { "x.default_value_rules": ["seven"] }]], () => 1);
// @ts-expect-error
sah.genValidator("skew");
// @ts-expect-error
sah.genValidator(["int", { prim: 1 }]);
// @ts-expect-error
sah.genValidator(["int", { "x.default_value_rules": ["shout"] }]);
// @ts-expect-error
genValidator("sku");

declare const someSah: Sah;
declare const options: SahOptions;
const foreign = ["mine", { prime: 1, prefilters: ["shout"], "x.default_value_rules": ["seven"] }] as const;
someSah.genValidator(foreign);
createSah(options).genValidator(foreign);
createSah(loose[2]).genValidator(foreign);
createSah({ clauses: [defineClause({ name: "prime", run: () => true })] }).genValidator(["int", { prime: 1 }]);
export const plain: Sah = createSah();
export const make: Sah["genValidator"] = genValidator;
export const exported = createSah({ clauses: { prime: () => true } });
