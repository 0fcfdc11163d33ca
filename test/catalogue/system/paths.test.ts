import { execFileSync } from "node:child_process";
import { chmodSync, rmdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { describe, expect, it } from "vitest";
import { accepts, loose } from "../../support/validate.js";
import { empty, enter, folder, outcome, setEnvironment } from "./support.js";

const links = {
  ...empty("file", "folder/"),
  toFile: { link: "file" },
  toFolder: { link: "folder" },
  dangling: { link: "gone" },
  loop: { link: "loop" },
};
const unknown = { error: "Could not be looked up: access is denied, or the system takes no such path" };

describe("existence", () => {
  it.each([
    ["file", ["filename::exists", "pathname::exists"]],
    ["toFile", ["filename::exists", "pathname::exists"]],
    ["folder/", ["dirname::exists", "pathname::exists"]],
    ["toFolder", ["dirname::exists", "pathname::exists"]],
    ["/dev/null", ["pathname::exists"]],
    ["gone", ["filename::not_exists", "dirname::not_exists", "pathname::not_exists"]],
    ["file/below", ["filename::not_exists", "dirname::not_exists", "pathname::not_exists"]],
    ["dangling", []],
    ["loop", []],
    ["loop/below", []],
    ["", []],
    ["file\0", []],
    ["n".repeat(300), []],
  ])("%j meets exactly %j", (path, met) => {
    enter(links);
    const names = ["exists", "not_exists"].flatMap((state) =>
      ["filename", "dirname", "pathname"].map((kind) => `${kind}::${state}`),
    );
    expect(names.filter((name) => accepts(name, path))).toEqual(met);
    expect(names.filter((name) => accepts(name.replace("::", "::unix::"), path))).toEqual(met);
  });

  it("says what is wrong without quoting the path", () => {
    enter(links);
    expect(outcome("filename::exists", "folder")).toEqual({ error: "Must be an existing file" });
    expect(outcome("dirname::exists", "file")).toEqual({ error: "Must be an existing directory" });
    expect(outcome("pathname::exists", "dangling")).toEqual({ error: "Must be an existing path" });
    expect(outcome("pathname::not_exists", "dangling")).toEqual({ error: "Must not exist yet" });
    expect(outcome("pathname::exists", "a/".repeat(1e5))).toEqual(unknown);
    expect(outcome("filename", "a\0b")).toEqual({ error: "Must not contain a NUL character" });
  });

  it("looks again at each call", () => {
    enter();
    const exists = loose.genValidator("filename::exists");
    expect(exists("late")).toBe(false);
    writeFileSync("late", "");
    expect(exists("late")).toBe(true);
  });

  it("neither finds nor frees a path that it may not look at", () => {
    const root = folder(empty("closed/inner", "open/inner", "secret"));
    const modes = { "": 0o755, closed: 0, open: 0o755, secret: 0 };
    for (const [name, mode] of Object.entries(modes)) chmodSync(`${root}/${name}`, mode);
    // Nothing is closed to root, so the child gives that up once it has loaded the library.
    const script = `
      import { genValidator } from "sahc";
      process.chdir(process.argv[1]);
      if (process.getuid() === 0) { process.setgroups([]); process.setgid(65534); process.setuid(65534); }
      const run = (name, data) => {
        const [error, value] = genValidator(name, { returnType: "str+val" })(data);
        return error ? { error } : value;
      };
      console.log(JSON.stringify([
        run("filename::exists", "closed/inner"), run("filename::not_exists", "closed/new"),
        run("filename::exists", "secret"), run("dirname::exists", "closed"),
        run("filenames", "*/inner"), run("filenames", "**/i*"),
      ]));`;
    try {
      const output = execFileSync(process.execPath, ["--input-type=module", "-e", script, root], { encoding: "utf8" });
      expect(JSON.parse(output)).toEqual([unknown, unknown, "secret", "closed", ["open/inner"], ["open/inner"]]);
    } finally {
      chmodSync(`${root}/closed`, 0o755);
    }
  });
});

describe("spelling", () => {
  it.each([
    ["~", "/home/ayu"],
    ["~//notes/", "/home/ayu/notes"],
    ["~no-such-account/notes", "~no-such-account/notes"],
    ["a/~/b", "a/~/b"],
    ["//", "/"],
    ["a/../b/.", "a/../b/."],
    ["$HOME/`id`", "$HOME/`id`"],
  ])("%s becomes %s", (path, expected) => {
    setEnvironment({ HOME: "/home/ayu" });
    expect([outcome("pathname", path), outcome("pathname::unix", path)]).toEqual([expected, expected]);
  });

  it("finds a named user's home in the user database", () => {
    const { username, homedir } = userInfo();
    setEnvironment({ HOME: "/elsewhere" });
    expect(outcome("dirname", `~${username}/notes`)).toBe(`${homedir.replace(/\/$/, "")}/notes`);
  });

  it("limits each name in a Unix path, not the whole", () => {
    expect(accepts("pathname::unix", `${"n".repeat(255)}/`.repeat(40))).toBe(true);
    expect(accepts("pathname::unix", `top/${"n".repeat(256)}`)).toBe(false);
    expect(accepts("pathname", "n".repeat(256))).toBe(true);
  });
});

describe("globs", () => {
  const tree = {
    ...empty("a.js", "B.js", "c.ts", ".hidden.js", "[x].js", "~", "é😀", "src/d.js", "src/deep/e.js", "src/.git/f.js"),
    "src/up": { link: ".." },
    "src/lost.js": { link: "gone" },
  };

  it.each([
    ["*.js", ["[x].js", "a.js", "B.js"]],
    ["?.{ts,js}", ["c.ts", "a.js", "B.js"]],
    [".*", [".hidden.js"]],
    ["[a-c].*", ["a.js", "c.ts"]],
    ["[!a-c].js", ["B.js"]],
    ["\\[x\\].*", ["[x].js"]],
    ["??", ["é😀"]],
    ["?", ["./~"]],
    ["*/", ["src"]],
    ["src/*.js", ["src/d.js", "src/lost.js"]],
    ["src/**/*.js", ["src/d.js", "src/deep/e.js", "src/lost.js"]],
    ["src/*/a.js", ["src/up/a.js"]],
    ["*.none", []],
    ["new file.txt", ["new file.txt"]],
    ["{a,b{1,2}}", ["a", "b1", "b2"]],
    ["$(touch made);{x}", ["$(touch made);{x}"]],
    [["*.js"], ["*.js"]],
  ])("%j stands for %j", (pattern, paths) => {
    enter(tree);
    expect(outcome("pathnames", pattern)).toEqual(paths);
  });

  it("takes a home directory as a name, whatever is in it", () => {
    const root = folder(empty("h[1]/a.js", "h1/b.js"));
    setEnvironment({ HOME: `${root}/h[1]` });
    expect(outcome("filenames", "~/*.js")).toEqual([`${root}/h[1]/a.js`]);
  });

  it("does not backtrack over stars", () => {
    enter(empty("a".repeat(200)));
    expect(outcome("filenames", `${"*a".repeat(60)}b`)).toEqual([]);
  });

  it.each([
    ["too many alternatives", "{a,b}".repeat(40)],
    ["too many characters", "*".repeat(4097)],
    ["a NUL", "*\0"],
    ["too many entries", "*/../".repeat(12)],
    ["too many steps", `*/../*/../*/../${"./".repeat(2000)}x`],
  ])("refuses a pattern with %s", (_, pattern) => {
    enter(empty(...Array.from({ length: 20 }, (_, index) => `${index}/`)));
    expect(outcome("pathnames", pattern)).toEqual({
      error:
        "Wildcards must have no NUL, at most 4096 characters and 1024 alternatives, and search at most 200000 entries",
    });
  });
});

describe("defaults", () => {
  const none = null;
  it.each([
    [{}, [none, none, none, none]],
    [empty("f"), ["f", "f", none, none]],
    [empty("d/"), [none, none, "d", "d"]],
    [empty("f", "d/"), [none, "f", none, "d"]],
    [empty("f", ".g", "d/", "e/"), [none, none, none, none]],
    [empty("~"), ["./~", "./~", none, none]],
    [{ link: { link: "/" } }, [none, none, "link", "link"]],
    [{ f: "", link: { link: "gone" } }, [none, none, none, none]],
  ])("finds the only entry among %j", (entries, expected) => {
    enter(entries);
    const names = [
      "filename::default_only_file_in_curdir",
      "filename::default_only_file_not_dir_in_curdir",
      "dirname::default_only_subdir_in_curdir",
      "dirname::default_only_subdir_not_file_in_curdir",
    ];
    expect(names.map((name) => outcome(name, null) ?? none)).toEqual(expected);
    expect(outcome("filename::exists::default_only_file_in_curdir", null) ?? none).toBe(expected[0]);
    expect(outcome("dirname::exists::default_only_subdir_in_curdir", null) ?? none).toBe(expected[2]);
  });

  it("finds the newest file at each call", () => {
    enter({ ...empty("a", "b", ".c", "d/"), lost: { link: "gone" } });
    utimesSync("a", 1000, 1000);
    utimesSync("b", 2000, 2000);
    const schema = "filename::default_newest_file_in_curdir*";
    expect([outcome(schema, null), outcome(schema, "given")]).toEqual(["b", "given"]);
    rmSync("b");
    expect(outcome(schema, null)).toBe("a");
    rmSync("a");
    expect(outcome(schema, null)).toEqual({ error: "Required but not specified" });
  });

  it("gives the current directory, and nothing once it is gone", () => {
    const root = enter(empty("inner/"));
    expect(outcome("dirname::default_curdir_abs", undefined)).toBe(root);
    process.chdir("inner");
    rmdirSync(`${root}/inner`);
    expect(outcome("dirname::default_curdir_abs*", undefined)).toEqual({ error: "Required but not specified" });
  });

  it("reads an environment variable at each call, and validates it", () => {
    const port = ["int", { "x.default_value_rules": [["Env::var", { name: "SAHC_PORT" }]], default: 80 }];
    expect(outcome(port, null)).toBe(80);
    setEnvironment({ SAHC_PORT: "8080" });
    expect([outcome(port, null), outcome(port, 1)]).toEqual([8080, 1]);
    setEnvironment({ SAHC_PORT: "high" });
    expect(outcome(port, null)).toEqual({ error: "Not of type integer" });
  });

  it.each(["toString", "__proto__", "PATH\0other"])("finds no variable called %j", (name) => {
    expect(loose.genDefaultValue([["Env::var", { name }]])(undefined)).toBeUndefined();
  });
});
