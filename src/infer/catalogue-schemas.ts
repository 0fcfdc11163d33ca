// Written by scripts/catalogue-types.ts. Run it again after a change to the catalogue.

/** The named schemas, with only the clauses that bear on their types. */
export interface CatalogueSchemas {
  uint: "int";
  nonnegint: ["~uint", { ok: 1 }];
  posint: "int";
  natnum: ["~posint", { ok: 1 }];
  negint: "int";
  even: "int";
  odd: "int";
  poseven: ["~even", { ok: 1 }];
  posodd: ["~odd", { ok: 1 }];
  negeven: ["~even", { ok: 1 }];
  negodd: ["~odd", { ok: 1 }];
  byte: ["~uint8", { ok: 1 }];
  int8: "int";
  uint8: "int";
  int16: "int";
  uint16: "int";
  int32: "int";
  uint32: "int";
  int64: "bigint";
  uint64: "bigint";
  int128: "bigint";
  uint128: "bigint";
  email: "str";
  url: "str";
  uuid: "str";
  base64: "str";
  semver: "str";
  slug: "str";
  "net::hostname": "str";
  "net::ipv4": "str";
  "net::ipv6": "str";
  "net::port": "int";
  hexbuf: ["str", { prefilters: ["~Str::remove_whitespace"] }];
  hexstr: ["~hexbuf", { ok: 1 }];
}
