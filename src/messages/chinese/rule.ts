import type { Translation } from "../english/index.js";
import type { ruleMessages } from "../english/rule.js";

/** Messages of the portable rules and named schemas, in Chinese. */
export const rule = (): Translation<typeof ruleMessages> => ({
  emailAddress: "必须是电子邮件地址",
  emailLengths: "@ 之前最多 64 个字符，域名的每一段最多 63 个字符",
  webAddress: "必须是带主机名的绝对 URL",
  uuid: "必须是 UUID",
  base64: "必须是 Base64 文本",
  semanticVersion: "必须是版本号，例如 1.4.2",
  slug: "只能包含小写字母和数字，单词之间用一个连字符连接",
  hostName: "必须是主机名",
  ipv4Address: "必须是 IPv4 地址",
  ipv6Address: "必须是 IPv6 地址",

  latinLetters: "只能包含字母 A 到 Z",
  latinLettersAndDigits: "只能包含字母 A 到 Z 和数字",
  singleLine: "不能包含换行符",
  multipleLines: "必须包含换行符",
  lowerCase: "必须是小写",
  upperCase: "必须是大写",
  percentage: "必须是百分数，例如 12.5%",
  share: "必须是 0 到 1 或 0% 到 100% 之间的比例",
  wholeNumber: "必须是整数",
  fractionalNumber: "不能是整数",
  ascending: "必须是升序排列的数字",
  descending: "必须是降序排列的数字",
  strictlyAscending: "必须是严格升序排列的数字",
  strictlyDescending: "必须是严格降序排列的数字",
  consecutive: "必须是连续的整数",
  integerRange: "必须是升序的范围，如 {example}",
  unsignedRange: "必须是从 0 起的升序范围，如 {example}",

  jsonText: "文本不是有效的 JSON",
  jsonArray: "必须是表示数组的 JSON 文本",
  jsonHash: "必须是表示字典的 JSON 文本",
  functionText: "必须是函数的 JavaScript 源代码",
  patternOrFunction: "必须是正则表达式（例如 /abc/）或函数",

  digitCount: "必须有{count}位数字",
  isbnDigits: "必须有10位或13位数字",
  isbnPrefix: "13位的 ISBN 必须以 978 或 979 开头",
  isbnWithoutShortForm: "只有以 978 开头的 ISBN 才有10位形式",
  checkDigit: "校验位不正确",
});
