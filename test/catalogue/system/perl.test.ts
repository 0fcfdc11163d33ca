import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { accepts, deepFreeze, loose } from "../../support/validate.js";
import { empty, enter, folder, hasPerl, outcome, setEnvironment } from "./support.js";

const perl = (...parameters) => execFileSync("perl", parameters, { encoding: "utf8" });
const notAModule = { error: "Must be a Perl module name, such as Foo::Bar" };

describe.runIf(hasPerl)("Perl's libraries", () => {
  function install() {
    const root = enter({
      ...empty("one/Zoo/Ant.pm", "one/Zoo/Ape.pm", "one/Zoo/Ape/Great.pm", "one/Zoo/Fake.pm/", "one/Zoo/Guide.pod"),
      ...empty("two/Zoo/Ant.pm", "two/Zoo/Ant.pod", "two/Zoo/Bee.pm", "two/auto/zoo/tools/.packlist", "Outside.pm"),
      ...empty("one/Sorter/zoo_age.pm", "one/Sorter/zoo_size.pm"),
      "one/Zoo/Trap.pm": 'open my $file, ">", "loaded"; 1;',
      "one/Zoo/Round": { link: "." },
      "one/Zoo/Lost.pm": { link: "gone" },
    });
    setEnvironment({ PERL5LIB: `${root}/one:${root}/two` });
    return root;
  }

  it("finds the file that perl itself loads", () => {
    expect(outcome("perl::pm_filename", "File::Spec")).toBe(perl("-MFile::Spec", "-e", 'print $INC{"File/Spec.pm"}'));
  });

  it("tells installed modules from others, and loads none", () => {
    expect(accepts("perl::modname::installed", "Zoo::Bee")).toBe(false);
    install();
    const names = ["Zoo/Bee.pm", "Zoo::Trap", "Zoo::Guide", "Zoo::Fake", "Zoo::Lost", "Zoo", "../Outside", "Zoo;1"];
    expect(names.filter((name) => accepts("perl::modname::installed", name))).toEqual(names.slice(0, 2));
    expect(names.filter((name) => accepts("perl::modname::not_installed", name))).toEqual(names.slice(2, 6));
    expect(existsSync("loaded")).toBe(false);
    writeFileSync("two/Zoo.pm", "");
    expect(outcome("perl::modname::not_installed", "Zoo")).toEqual({ error: "Must not be installed for Perl" });
  });

  it("knows a distribution by its main module or its packing list", () => {
    install();
    const found = ["Zoo::Ant", "zoo-tools", "Zoo-Cat"].map((name) => outcome("perl::distname::installed", name));
    expect(found).toEqual(["Zoo-Ant", "zoo-tools", { error: "Must be installed for Perl" }]);
  });

  it.each([
    ["filename", "Zoo::Ant", "/one/Zoo/Ant.pm"],
    ["filename", "Zoo/Ant.pod", "/two/Zoo/Ant.pod"],
    ["filename", "Zoo::Guide", "/one/Zoo/Guide.pod"],
    ["pod_or_pm_filename", "Zoo::Ant", "/two/Zoo/Ant.pod"],
    ["pod_or_pm_filename", "Zoo/Bee", "/two/Zoo/Bee.pm"],
    ["pod_filename", "Zoo::Guide", "/one/Zoo/Guide.pod"],
    ["pod_filename", "Zoo::Bee", undefined],
    ["pm_filename", "Zoo/Bee.pm", "/two/Zoo/Bee.pm"],
    ["pm_filename", "Zoo::Guide", undefined],
    ["pm_filename", "./Zoo/Bee.pm", undefined],
    ["pm_filename", "../Outside.pm", undefined],
  ])("perl::%s turns %s into %s", (name, text, path) => {
    const root = install();
    expect(outcome(`perl::${name}`, text)).toBe(path ? root + path : text);
  });

  it.each([
    ["modnames", "Zoo::A*", ["Zoo::Ant", "Zoo::Ape"]],
    ["modnames", "Zoo/[B-L]*", ["Zoo::Bee"]],
    ["modnames", "Zoo::{Bee,Ant,Cat}", ["Zoo::Ant", "Zoo::Bee"]],
    ["modnames", "Zoo::**", ["Zoo::Ant", "Zoo::Ape", "Zoo::Ape::Great", "Zoo::Bee", "Zoo::Trap"]],
    ["modnames", "Zo?::*::G*", ["Zoo::Ape::Great"]],
    ["modnames", ["Other-One", "Zoo::B??"], ["Other::One", "Zoo::Bee"]],
    ["modnames", "Other", ["Other"]],
    ["modnames", "Zoo::X*", notAModule],
    ["modnames", "../*", notAModule],
    ["modprefixes", "Zoo::A*", ["Zoo::Ape::"]],
    ["modprefixes", ["Zoo*::", "Other"], ["Zoo::", "Other::"]],
    ["sorter::modnames", "zoo_*", ["zoo_age", "zoo_size"]],
    ["sorter::modnames_with_optional_args", ["zoo_a*", "x=*", "y,*"], ["zoo_age", "x=*", "y=*"]],
  ])("perl::%s expands %j", (name, data, expected) => {
    install();
    expect(outcome(`perl::${name}`, deepFreeze(data))).toEqual(expected);
  });

  it("gives back the same list when nothing changes", () => {
    const list = ["Moo"];
    expect(outcome("perl::modnames", list)).toBe(list);
  });

  it("refuses a wildcard past the limits", () => {
    expect(outcome("perl::modnames", "{a,b}".repeat(11)).error).toMatch(/^Wildcards must have/);
  });

  it("learns of later releases from Module::CoreList", () => {
    expect(accepts("perl::release::version", "5.98.1")).toBe(false);
    setEnvironment({ PERL5LIB: folder({ "Module/CoreList.pm": "%Module::CoreList::released = (5.098001 => 1); 1;" }) });
    expect(["5.98.1", "5.098001", "5.98.0"].map((text) => accepts("perl::release::version", text))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("reads versions as version.pm does", () => {
    const texts = [
      "1",
      "1.",
      ".5",
      "1.02",
      "1.0203045",
      "1.02_01",
      "v1",
      "v1.2",
      "1.2.3",
      "v1.2.3_4",
      "1.2.3.4",
      "1e3",
      "1_2",
      "v",
      "1.2.x",
      "-1",
    ];
    const normal = perl(
      "-e",
      'print map { (eval { version->parse($_)->normal } // "") . "\\n" } @ARGV',
      "--",
      ...texts,
    );
    expect(texts.map((text) => `${outcome("perl::version", text).normal?.() ?? ""}\n`).join("")).toBe(normal);
  });
});

describe("without perl on the PATH", () => {
  const noPerl = { error: "Needs perl, which is not on the PATH or could not be run" };

  it.each([
    ["modname::installed", "strict", noPerl],
    ["modname::not_installed", "Zoo", noPerl],
    ["distname::installed", "Carp", noPerl],
    ["distname::not_installed", "Zoo", noPerl],
    ["modnames", "File::*", noPerl],
    ["modprefixes", ["File*"], noPerl],
    ["pm_filename", "strict", noPerl],
    ["pm_filename", "./strict.pm", "./strict.pm"],
    ["modnames", "File-Spec", ["File::Spec"]],
    ["release::version", "5.010", "5.010"],
    ["release::version", "5.00503", "5.00503"],
    ["release::version", "5.10", { error: "Must be a released version of Perl, such as 5.36.0" }],
  ])("perl::%s on %j gives %j", (name, data, expected) => {
    setEnvironment({ PATH: folder() });
    expect(outcome(`perl::${name}`, data)).toEqual(expected);
  });
});

describe("this distribution", () => {
  it.each([
    { "META.json": '{"name": "Zoo-Ant"}', "dist.ini": "name = Other" },
    { "META.json": '\uFEFF{"name": "Zoo-Ant"}' },
    { "META.json": Buffer.from('\uFEFF{"name": "Zoo-Ant"}', "utf16le") },
    { "MYMETA.json": "{", "META.yml": "---\r\nauthor:\r\n  name: Other\r\nname: 'Zoo-Ant'\r\n" },
    { "dist.ini": "; notes\nname    = Zoo-Ant\n[Plugin]\nname = Other" },
    { "dist.ini": "[Plugin]\nname = Other", "Makefile.PL": "WriteMakefile(NAME => 'Zoo::Ant');" },
    { "Makefile.PL": "# NAME => 'Other',\nWriteMakefile(NAME => 'Zoo::Ant');" },
    { "Build.PL": 'Module::Build->new(module_name => "Zoo::Ant");' },
    { "dist.ini": 'name = "Zoo-Ant" ; for now' },
    { Makefile: "# Made by MakeMaker\nDISTNAME = Zoo-Ant\n" },
    { "Zoo-Ant-1.02.tar.gz": "" },
  ])("is named by %j", (files) => {
    enter(files);
    expect(outcome("perl::distname::default_this_dist", null)).toBe("Zoo-Ant");
    expect(outcome("perl::modname::default_this_mod", null)).toBe("Zoo::Ant");
    const lists = ["Perl::these_dists", "Perl::these_mods"].map((rule) => loose.genDefaultValue([rule])(null));
    expect(lists).toEqual([["Zoo-Ant"], ["Zoo::Ant"]]);
  });

  it.each([{ "META.yml": "name: Zoë" }, { "dist.ini": "name = Zoo Ant" }])(
    "is refused, not cut short, in %j",
    (files) => {
      enter(files);
      expect(outcome("perl::modname::default_this_mod", null)).toEqual(notAModule);
    },
  );

  it("is nil in another folder", () => {
    enter({ "META.json/": "", "META.yml": { link: "META.yml" }, "A-1.tgz": "", "B-1.tgz": "" });
    expect(outcome("perl::modname::default_this_mod*", null)).toEqual({ error: "Required but not specified" });
  });
});

describe("names and versions", () => {
  it.each([
    ["Perl::normalize_perl_modname", "Zoo/Ant.pm@1.2,a-b,c=d/e", "Zoo::Ant@1.2=a-b,c=d/e"],
    ["Perl::normalize_perl_modname", "Zoo.Ant=a,b.pm", "Zoo::Ant=a,b.pm"],
    ["Perl::normalize_perl_modname_pm", "Zoo::Ant=a::b", "Zoo/Ant.pm=a::b"],
  ])("%s turns %s into %s", (filter, text, expected) => {
    expect(loose.genFilter([filter])(text)).toBe(expected);
  });

  it("takes a module called null, but not JSON's null", () => {
    expect([outcome("perl::modargs", "null"), accepts("perl::modargs", " null")]).toEqual(["null", false]);
  });

  it.each([
    "funcname",
    "qualified_funcname",
    "unqualified_funcname",
    "modname",
    "identifier::qualified_unicode",
    "module::release::version",
    "version",
  ])("perl::%s refuses a long near miss", (name) => {
    const misses = ["a".repeat(1e5), "a::".repeat(1e5), "latest(".repeat(140), "1".repeat(1e5)];
    expect(misses.filter((text) => accepts(`perl::${name}`, `${text}!`))).toEqual([]);
  });

  it("orders versions as Perl does, and keeps their text", () => {
    const read = (text) => outcome("perl::version", text);
    const version = read("1.10");
    expect(["1.9", "v1.100.0", "v1.9.0"].map((other) => version.compare(read(other)))).toEqual([-1, 0, 1]);
    expect([String(version), JSON.stringify(version), read(1.5).normal()]).toEqual(["1.10", '"1.10"', "v1.500.0"]);
    expect(read(version)).toBe(version);
    expect(read(new Date())).toEqual({ error: "Must be a Perl version, such as 1.02 or v1.2.3" });
  });
});
