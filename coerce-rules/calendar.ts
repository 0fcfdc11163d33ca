import { type Code, call, constant, js } from "../src/model/code/index.js";
import { readZoneOffset } from "../src/runtime/rules/quantities.js";
import { defineCoerceRule, type RuleContext } from "../src/vocabulary/definition/rules.js";

// Commas part the days or months, and spaces the names of each.
const englishDays =
  "mo mon monday,tu tue tuesday,we wed wednesday,th thu thursday,fr fri friday,sa sat saturday,su sun sunday";
const indonesianDays =
  "sn sen senin,sl sel selasa,ra rb rab rabu,ka km kam kamis,ju jm jum jumat jum'at,sa sb sab sabtu,mi mg min minggu";
const englishMonths =
  "jan january,feb february,mar march,apr april,may,jun june,jul july,aug august,sep sept september,oct october,nov november,dec december";
const indonesianMonths =
  "jan januari,feb peb februari pebruari,mar maret,apr april,mei,jun juni,jul juli,agu agt agustus,sep sept september,okt oktober,nov nop november nopember,des desember";

const numbered = (list: string): [string, number][] =>
  list.split(",").flatMap((names, index) => names.split(" ").map((name): [string, number] => [name, index + 1]));

const nameRule = <const Name extends string>(name: Name, summary: string, ...lists: string[]) =>
  ({
    name,
    types: "int",
    summary,
    takes: "string",
    coerce: ({ data }: RuleContext): Code =>
      js`${constant("numbers", new Map(lists.flatMap(numbered)))}.get(${data}.toLowerCase())`,
  }) as const;

/** The rules that read a part of a date as an integer. */
export const calendarRules = [
  nameRule("From_str::convert_en_dow_name_to_num", "A day's name in English; Monday is 1", englishDays),
  nameRule("From_str::convert_id_dow_name_to_num", "A day's name in Indonesian; Monday is 1", indonesianDays),
  nameRule(
    "From_str::convert_en_or_id_dow_name_to_num",
    "A day's name in English or Indonesian; Monday is 1",
    englishDays,
    indonesianDays,
  ),
  nameRule("From_str::convert_en_month_name_to_num", "A month's name in English", englishMonths),
  nameRule("From_str::convert_id_month_name_to_num", "A month's name in Indonesian", indonesianMonths),
  nameRule(
    "From_str::convert_en_or_id_month_name_to_num",
    "A month's name in English or Indonesian",
    englishMonths,
    indonesianMonths,
  ),
  defineCoerceRule({
    name: "From_str::tz_offset_strings",
    types: "int",
    summary: "An offset such as UTC+7 or -05:30, in seconds",
    takes: "string",
    coerce: ({ data }) => call(readZoneOffset, data),
  }),
] as const;
