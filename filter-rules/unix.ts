import { type Code, js } from "../src/model/code/index.js";
import { type AccountKind, toUnixId, toUnixName, unixAccount } from "../src/runtime/system/accounts.js";
import { defineFilter, type RuleContext } from "../src/vocabulary/definition/rules.js";

type Template = (context: RuleContext) => Code;

const takes = ["string", "number"] as const;
const toId = { takes, gives: "number" } as const;
const toName = { takes, gives: "string" } as const;

const idOf = (kind: AccountKind, data: Code): Code => js`${toUnixId}(${kind}, ${data})`;
const nameOf = (kind: AccountKind, data: Code): Code => js`${toUnixName}(${kind}, ${data})`;
const knownId = (kind: AccountKind, data: Code): Code => js`${unixAccount}(${kind}, "id", ${data})?.id`;
const knownName = (kind: AccountKind, data: Code): Code => js`${unixAccount}(${kind}, "name", ${data})?.name`;

const orRefuse =
  (find: typeof idOf, kind: AccountKind): Template =>
  ({ data, fail }) =>
    js`${find(kind, data)} ?? ${fail(`${kind}Exists`)}`;

const orKeep =
  (find: typeof idOf, kind: AccountKind): Template =>
  ({ data }) =>
    js`${find(kind, data)} ?? ${data}`;

/** The filters that ask the user database. An id is a number or digits; other text is a name. */
export const unixFilters = [
  defineFilter({
    name: "Unix::check_uid_exists",
    summary: "Refuse an id that no user has",
    ...toId,
    filter: orRefuse(knownId, "user"),
  }),
  defineFilter({
    name: "Unix::check_gid_exists",
    summary: "Refuse an id that no group has",
    ...toId,
    filter: orRefuse(knownId, "group"),
  }),
  defineFilter({
    name: "Unix::check_unix_user_exists",
    summary: "Refuse a name that no user has",
    ...toName,
    filter: orRefuse(knownName, "user"),
  }),
  defineFilter({
    name: "Unix::check_unix_group_exists",
    summary: "Refuse a name that no group has",
    ...toName,
    filter: orRefuse(knownName, "group"),
  }),
  defineFilter({
    name: "Unix::convert_unix_user_to_uid",
    summary: "Turn a user's name into the id, and refuse an unknown name",
    ...toId,
    filter: orRefuse(idOf, "user"),
  }),
  defineFilter({
    name: "Unix::convert_unix_group_to_gid",
    summary: "Turn a group's name into the id, and refuse an unknown name",
    ...toId,
    filter: orRefuse(idOf, "group"),
  }),
  defineFilter({
    name: "Unix::convert_uid_to_unix_user",
    summary: "Turn a user's id into the name, and refuse an unknown id",
    ...toName,
    filter: orRefuse(nameOf, "user"),
  }),
  defineFilter({
    name: "Unix::convert_gid_to_unix_group",
    summary: "Turn a group's id into the name, and refuse an unknown id",
    ...toName,
    filter: orRefuse(nameOf, "group"),
  }),
  defineFilter({
    name: "Unix::try_convert_unix_user_to_uid",
    summary: "Turn a user's name into the id, and keep an unknown name",
    takes,
    filter: orKeep(idOf, "user"),
  }),
  defineFilter({
    name: "Unix::try_convert_unix_group_to_gid",
    summary: "Turn a group's name into the id, and keep an unknown name",
    takes,
    filter: orKeep(idOf, "group"),
  }),
  defineFilter({
    name: "Unix::try_convert_uid_to_unix_user",
    summary: "Turn a user's id into the name, and keep an unknown id",
    takes,
    filter: orKeep(nameOf, "user"),
  }),
  defineFilter({
    name: "Unix::try_convert_gid_to_unix_group",
    summary: "Turn a group's id into the name, and keep an unknown id",
    takes,
    filter: orKeep(nameOf, "group"),
  }),
] as const;
