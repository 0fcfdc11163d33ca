/** Integers by sign, parity and width. Those of 64 bits and more are `bigint`s, since a number cannot hold them. */
export const integerSchemas = {
  uint: ["int", { summary: "An integer from 0 up", min: 0, examples: [0, 37], invalid_examples: [-4, 2.5] }],
  nonnegint: ["uint", { summary: "Another name for uint", examples: [0, 12], invalid_examples: [-12] }],
  posint: ["int", { summary: "An integer from 1 up", min: 1, examples: [1, 250], invalid_examples: [0, -7] }],
  natnum: ["posint", { summary: "Another name for posint", examples: [3], invalid_examples: [0] }],
  negint: ["int", { summary: "An integer below 0", max: -1, examples: [-1, -40], invalid_examples: [0, 6] }],
  even: ["int", { summary: "An even integer", div_by: 2, examples: [-6, 0, 14], invalid_examples: [7] }],
  odd: ["int", { summary: "An odd integer", "!div_by": 2, examples: [-5, 9], invalid_examples: [0, 8] }],
  poseven: ["even", { summary: "An even integer above 0", min: 2, examples: [10], invalid_examples: [0, 5] }],
  posodd: ["odd", { summary: "An odd integer above 0", min: 1, examples: [11], invalid_examples: [-3, 4] }],
  negeven: ["even", { summary: "An even integer below 0", max: -2, examples: [-8], invalid_examples: [0, -9] }],
  negodd: ["odd", { summary: "An odd integer below 0", max: -1, examples: [-7], invalid_examples: [7, -4] }],
  byte: ["uint8", { summary: "Another name for uint8", examples: [200], invalid_examples: [300] }],
  int8: [
    "int",
    {
      summary: "A signed integer of 8 bits",
      min: -128,
      max: 127,
      examples: [-128, 127],
      invalid_examples: [-129, 128],
    },
  ],
  uint8: [
    "int",
    { summary: "An unsigned integer of 8 bits", min: 0, max: 255, examples: [0, 255], invalid_examples: [-1, 256] },
  ],
  int16: [
    "int",
    {
      summary: "A signed integer of 16 bits",
      min: -32768,
      max: 32767,
      examples: [-32768, 32767],
      invalid_examples: [-32769, 32768],
    },
  ],
  uint16: [
    "int",
    {
      summary: "An unsigned integer of 16 bits",
      min: 0,
      max: 65535,
      examples: [0, 65535],
      invalid_examples: [-1, 65536],
    },
  ],
  int32: [
    "int",
    {
      summary: "A signed integer of 32 bits",
      min: -2147483648,
      max: 2147483647,
      examples: [-2147483648, 2147483647],
      invalid_examples: [-2147483649, 2147483648],
    },
  ],
  uint32: [
    "int",
    {
      summary: "An unsigned integer of 32 bits",
      min: 0,
      max: 4294967295,
      examples: [0, 4294967295],
      invalid_examples: [-1, 4294967296],
    },
  ],
  int64: [
    "bigint",
    {
      summary: "A signed integer of 64 bits, as a bigint",
      min: "-9223372036854775808",
      max: "9223372036854775807",
      examples: ["-9223372036854775808", "9223372036854775807"],
      invalid_examples: ["-9223372036854775809", "9223372036854775808"],
    },
  ],
  uint64: [
    "bigint",
    {
      summary: "An unsigned integer of 64 bits, as a bigint",
      min: 0,
      max: "18446744073709551615",
      examples: [0, "18446744073709551615"],
      invalid_examples: [-1, "18446744073709551616"],
    },
  ],
  int128: [
    "bigint",
    {
      summary: "A signed integer of 128 bits, as a bigint",
      min: "-170141183460469231731687303715884105728",
      max: "170141183460469231731687303715884105727",
      examples: ["-170141183460469231731687303715884105728", "170141183460469231731687303715884105727"],
      invalid_examples: ["-170141183460469231731687303715884105729", "170141183460469231731687303715884105728"],
    },
  ],
  uint128: [
    "bigint",
    {
      summary: "An unsigned integer of 128 bits, as a bigint",
      min: 0,
      max: "340282366920938463463374607431768211455",
      examples: [0, "340282366920938463463374607431768211455"],
      invalid_examples: [-1, "340282366920938463463374607431768211456"],
    },
  ],
} as const;

/** Floating-point numbers by sign, the ones that are not finite, and fractions. */
export const floatSchemas = {
  ufloat: ["float", { summary: "A float from 0 up", min: 0, examples: [0, 2.75], invalid_examples: [-0.01] }],
  posfloat: ["float", { summary: "A float above 0", xmin: 0, examples: [0.25], invalid_examples: [0, -3.5] }],
  negfloat: ["float", { summary: "A float below 0", xmax: 0, examples: [-0.25], invalid_examples: [0, 3.5] }],
  inf: [
    "float",
    { summary: "Infinity of either sign", is_inf: true, examples: ["Inf", "-Inf"], invalid_examples: [1e308, "NaN"] },
  ],
  posinf: ["float", { summary: "Positive infinity", is_pos_inf: true, examples: ["Inf"], invalid_examples: ["-Inf"] }],
  neginf: ["float", { summary: "Negative infinity", is_neg_inf: true, examples: ["-Inf"], invalid_examples: ["Inf"] }],
  nan: ["float", { summary: "NaN", is_nan: true, examples: ["NaN"], invalid_examples: [0, "Inf"] }],
  int_or_inf: [
    "any",
    {
      summary: "An integer, or infinity of either sign",
      of: ["int", "inf"],
      examples: [-3, "-Inf"],
      invalid_examples: [2.5],
    },
  ],
  uint_or_posinf: [
    "any",
    {
      summary: "An integer from 0 up, or positive infinity",
      of: ["uint", "posinf"],
      examples: [0, "Inf"],
      invalid_examples: [-3, "-Inf"],
    },
  ],
  posint_or_posinf: [
    "any",
    {
      summary: "An integer from 1 up, or positive infinity",
      of: ["posint", "posinf"],
      examples: [3, "Inf"],
      invalid_examples: [0],
    },
  ],
  percent: [
    "float",
    {
      summary: "A percentage with or without its sign, which becomes a fraction",
      "x.coerce_rules": ["From_str::as_percent"],
      examples: [
        { value: "12.5%", validated_value: 0.125 },
        { value: 150, validated_value: 1.5 },
      ],
      invalid_examples: ["%", "half"],
    },
  ],
  share: [
    "float",
    {
      summary: "A share from 0 to 1; a number above 1 is read as a percentage",
      "x.coerce_rules": ["From_str::share"],
      between: [0, 1],
      examples: [0.4, { value: "0.5%", validated_value: 0.005 }, { value: 40, validated_value: 0.4 }],
      invalid_examples: [-0.1, 101, "120%"],
    },
  ],
  datasize: [
    "float",
    {
      summary: "A size in bytes; as in Perl, KB is 1024 and KiB is 1000",
      "x.coerce_rules": ["From_str::suffix_datasize"],
      min: 0,
      examples: [{ value: "3 KB", validated_value: 3072 }],
      invalid_examples: [-1],
    },
  ],
} as const;
