const invalid_examples = ["no-such-account", 4000000001] as const;

/** The users and groups of this system. */
export const accountSchemas = {
  "unix::username::exists": [
    "unix::username",
    {
      summary: "The name of a user of this system, also read from the id",
      prefilters: ["Unix::convert_uid_to_unix_user", "Unix::check_unix_user_exists"],
      examples: ["root", { value: 0, validated_value: "root" }],
      invalid_examples,
    },
  ],
  "unix::groupname::exists": [
    "unix::groupname",
    {
      summary: "The name of a group of this system, also read from the id",
      prefilters: ["Unix::convert_gid_to_unix_group", "Unix::check_unix_group_exists"],
      examples: ["daemon"],
      invalid_examples,
    },
  ],
  "unix::uid::exists": [
    "unix::uid",
    {
      summary: "The id of a user of this system, also read from the name",
      prefilters: ["Unix::convert_unix_user_to_uid", "Unix::check_uid_exists"],
      examples: [0, { value: "root", validated_value: 0 }],
      invalid_examples,
    },
  ],
  "unix::gid::exists": [
    "unix::gid",
    {
      summary: "The id of a group of this system, also read from the name",
      prefilters: ["Unix::convert_unix_group_to_gid", "Unix::check_gid_exists"],
      examples: [0],
      invalid_examples,
    },
  ],
  "unix::local_username": [
    "unix::username::exists",
    { summary: "An older name for unix::username::exists", examples: ["root"] },
  ],
  "unix::local_groupname": [
    "unix::groupname::exists",
    { summary: "An older name for unix::groupname::exists", examples: ["daemon"] },
  ],
  "unix::local_uid": ["unix::uid::exists", { summary: "An older name for unix::uid::exists", examples: [0] }],
  "unix::local_gid": ["unix::gid::exists", { summary: "An older name for unix::gid::exists", examples: [0] }],
} as const;
