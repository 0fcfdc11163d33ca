import type { Translation } from "../english/index.js";
import type { systemMessages } from "../english/system.js";

/** Messages of the Path, Unix and Perl rules and named schemas, in Chinese. */
export const system = (): Translation<typeof systemMessages> => ({
  pathWithNul: "不能包含 NUL 字符",
  baseName: "必须是1到255个字符的名称，不含斜杠和 NUL",
  fileExists: "必须是已存在的文件",
  directoryExists: "必须是已存在的目录",
  pathExists: "必须是已存在的路径",
  pathAbsent: "必须尚不存在",
  pathUnknown: "无法查询：访问被拒绝，或系统不接受这样的路径",
  wildcardLimit: "通配符模式不能包含 NUL，最多{length}个字符、{count}个备选项，且最多搜索{entries}个条目",

  unixSignal: "必须是信号的名称或编号，例如 TERM 或 15",
  userExists: "必须是本系统的用户",
  groupExists: "必须是本系统的用户组",

  perlModule: "必须是 Perl 模块名，例如 Foo::Bar",
  perlPrefix: "必须是 Perl 模块前缀，例如 Foo::",
  perlModuleOrPrefix: "必须是 Perl 模块名或前缀，例如 Foo::Bar 或 Foo::",
  perlModuleFile: "必须是 Perl 模块的文件名，例如 Foo/Bar.pm",
  perlDistribution: "必须是 Perl 发行包名，例如 Foo-Bar",
  perlDistributionVersion: "必须是带版本号的 Perl 发行包名，例如 Foo-Bar@1.2",
  perlFunction: "必须是 Perl 函数名，例如 foo 或 Foo::bar",
  perlIdentifier: "必须是 Perl 标识符，例如 foo_bar",
  perlQualified: "必须是带包名的 Perl 标识符，例如 Foo::bar",
  perlVersion: "必须是 Perl 版本号，例如 1.02 或 v1.2.3",
  perlRelease: "必须是已发布的 Perl 版本，例如 5.36.0",
  perlReleaseExpression: "必须是用于选择发布版本的表达式，例如 >= 1.2 & < latest",
  perlInstalled: "必须已为 Perl 安装",
  perlNotInstalled: "不能已为 Perl 安装",
  noPerl: "需要 perl，但它不在 PATH 中或无法运行",

  unixPath: "必须是 Unix 路径：每个名称为1到255个字符，不含 NUL",
  unixName: "必须是 Unix 账户名：由字母、数字和 . _ - 组成，不能全是数字，不能以 - 开头",
  perlModuleVersion: "必须是带版本号的 Perl 模块，例如 Foo::Bar@1.2",
  perlModuleArguments: "必须是可带参数的 Perl 模块，例如 Foo::Bar=a,b",
});
