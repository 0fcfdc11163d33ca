import { validatorReaders } from "../../../model/options/index.js";
import {
  codeFlags,
  definitionFlags,
  integerFlag,
  jsonSchemaFlags,
  schemaOperand,
  settingFlags,
} from "../shared/flags.js";
import type { Subcommand } from "../shared/subcommand.js";
import { withSchema } from "../shared/workspace.js";

export const command: Subcommand = {
  description: 'The code may import helpers from "sahc/runtime". For a module that imports nothing, use "sahc bundle".',
  operands: [schemaOperand],
  flags: [
    {
      name: "return-type",
      short: "r",
      value: "TYPE",
      summary: "What it returns: bool (default), str, bool+val, str+val, obj or val",
      complete: () => validatorReaders.returnType.choices ?? [],
    },
    { name: "form", value: "FORM", choices: ["sub", "statements", "expr"], summary: "The shape of the code" },
    { name: "target", value: "TARGET", choices: ["js", "ts"], summary: "Its language" },
    { name: "name", value: "NAME", summary: "The function's name (default validate)" },
    { name: "data-term", value: "CODE", summary: "The expression that gives the data (default data)" },
    { name: "sub-prefix", value: "TEXT", summary: "The start of every other name declared (default sah_)" },
    { name: "comment", summary: "Start with the schema's summary as a comment" },
    { name: "indent", value: "N", summary: "The spaces for each level (default 2)" },
    ...jsonSchemaFlags,
    ...definitionFlags,
    ...settingFlags,
    ...codeFlags,
  ],
  examples: [
    `sahc compile '["int*", {min: 1}]'`,
    "sahc compile user.json --return-type val --target ts --name parseUser",
  ],
  async run(context) {
    const { args, terminal } = context;
    const options = {
      returnType: args.text("return-type"),
      form: args.text("form"),
      target: args.text("target"),
      name: args.text("name"),
      dataTerm: args.text("data-term"),
      subPrefix: args.text("sub-prefix"),
      comment: args.isOn("comment"),
      indent: integerFlag(args, "indent", 0),
    };
    const { form, preamble, result } = await withSchema(context, "project", (sah, schema) =>
      sah.compile(schema, options),
    );
    if (options.form !== undefined && options.form !== form) {
      terminal.print("stderr", `sahc: This schema has no "${options.form}" form, so this is its "${form}" form.`);
    }
    terminal.printPage(preamble + result);
  },
};
