import type { describeMessages } from "../english/describe.js";
import type { Translation } from "../english/index.js";

/** The words of `describeSchema`, in Chinese. */
export const describe = (): Translation<typeof describeMessages> => ({
  "describe.separator": "，",
  "describe.labelled": "{label}：{text}",
  "describe.oneOf": "以下之一",
  "describe.allOf": "以下全部",
  "describe.reference": "{name}（见其定义）",
  "describe.cutShort": "描述在{count}项后截断",

  "describe.required": "必填",
  "describe.optional": "可选",
  "describe.nullable": "可以为空值",
  "describe.ignoresCase": "不区分大小写",
  "describe.default": "默认值为{value}",
  "describe.defaultRule": "默认值来自 {rules}",
  "describe.coerced": "由 {rules} 转换",
  "describe.notCoerced": "不由 {rules} 转换",
  "describe.prefiltered": "校验前经过 {rules} 处理",
  "describe.postfiltered": "校验后经过 {rules} 处理",
  "describe.warning": "{requirement}（仅警告）",
  "describe.examples": "例如{examples}",
  "describe.closed": "不允许其他键",
  "describe.open": "允许其他键",
  "describe.stripped": "其他键会被丢弃",

  "describe.eachElement": "每个元素",
  "describe.laterElements": "从第{position}个起的每个元素",
  "describe.element": "第{position}个元素",
  "describe.someElement": "至少一个元素",
  "describe.eachIndex": "每个索引",
  "describe.eachKey": "每个键",
  "describe.eachValue": "每个值",
  "describe.patternKeys": "匹配 {pattern} 的每个键",
  "describe.property": "属性 {property}",
  "describe.option": "选项{position}",
  "describe.part": "第{position}部分",
  "describe.if": "如果满足",
  "describe.then": "则",
  "describe.otherwise": "否则",

  "describe.fieldColumn": "字段",
  "describe.typeColumn": "类型",
  "describe.rulesColumn": "规则",
  "describe.descriptionColumn": "说明",
});
