/** The named schemas of a shop's order: over thirty keys, with unions and recursion. */
export const shop = {
  address: [
    "hash",
    {
      summary: "A postal address",
      "summary.alt.lang.fr": "Une adresse postale",
      "summary.alt.lang.id": "Alamat pos",
      "summary.alt.lang.zh": "邮寄地址",
      keys: {
        street: ["str*", { len_between: [1, 80] }],
        city: "str*",
        zip: ["str", { match: "^[0-9]{5}$" }],
        country: ["cistr*", { in: "AU BR CA CN DE ES FR GB ID IT JP NL US".split(" ") }],
      },
      "keys.req": true,
    },
  ],
  category: ["hash", { keys: { label: "str*", parent: "category" }, req_keys: ["label"] }],
  order: [
    "hash*",
    {
      keys: {
        id: "uuid*",
        email: ["email*", { prefilters: ["Str::trim"] }],
        status: ["str", { in: ["new", "paid", "sent"], default: "new" }],
        placed: ["date*", { min: "2020-01-01" }],
        hold: ["duration", { max: "1h" }],
        billing: "address*",
        shipping: ["any", { of: ["address*", ["str*", { is: "pickup" }]] }],
        coupon: [
          "any",
          {
            of: [
              ["int", { min: 1 }],
              ["str", { len: 8 }],
            ],
          },
        ],
        priority: [
          "any",
          {
            of: [
              ["str", { in: ["low", "high"] }],
              ["int", { is: 0 }],
            ],
          },
        ],
        payment: [
          "any*",
          {
            of: [
              ["hash*", { keys: { kind: ["str*", { is: "card" }], last4: ["str*", { len: 4 }] }, "keys.req": true }],
              ["hash*", { keys: { kind: ["str*", { is: "bank" }], iban: "str*" }, "keys.req": true }],
            ],
          },
        ],
        contact: [
          "any",
          {
            of: [
              ["hash*", { keys: { phone: "str*", sms: "bool" }, "keys.req": true }],
              ["hash*", { keys: { site: "url*" }, "keys.req": true }],
            ],
          },
        ],
        items: [
          "array*",
          {
            min_len: 1,
            of: [
              "hash*",
              {
                keys: {
                  sku: "slug*",
                  qty: ["uint*", { max: 99, "div_by|": [2, 5] }],
                  price: ["num*", { xmin: 0, max: 1000, "max.err_level": "warn" }],
                  category: "category",
                },
                "keys.req": true,
              },
            ],
          },
        ],
        tags: ["array", { of: ["str*", { "!in": ["test", "spam"] }], uniq: true }],
        place: ["array", { elems: [["num*", { between: [-90, 90] }], "num*"], len: 2 }],
        floor: [
          "int",
          {
            "between|": [
              [1, 12],
              [14, 20],
            ],
          },
        ],
        meta: ["hash", { each_key: ["str", { max_len: 20 }], each_value: "str" }],
        gift: "bool",
        note: ["str*", { default: "" }],
        to: "str",
      },
      "keys.req": true,
      dep_any: ["to", ["gift"]],
      choose_one_key: ["coupon", "gift"],
      if: [{ req_keys: ["gift"] }, { req_keys: ["to"] }],
    },
  ],
};

/** An order with something wrong in nearly every key. */
export const badOrder = {
  id: "7",
  email: "nobody",
  status: "lost",
  placed: "2019-05-05",
  hold: "2h",
  billing: { street: "", zip: "1", country: "XX", planet: 3 },
  shipping: true,
  coupon: [],
  priority: [],
  payment: { kind: "cash" },
  contact: { fax: "1" },
  items: [{ sku: "A B", qty: 3, price: 0, category: { parent: { label: null } } }, null],
  tags: ["spam", "a", "a"],
  place: [91],
  floor: 13,
  meta: { a: [], aaaaaaaaaaaaaaaaaaaaaaaaa: "x" },
  gift: true,
};
