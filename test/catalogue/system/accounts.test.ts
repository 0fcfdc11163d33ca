import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loose } from "../../support/validate.js";
import { enter, outcome, setEnvironment } from "./support.js";

const rootGroup = execFileSync("id", ["-gn", "root"], { encoding: "utf8" }).trim();
const [noUser, noGroup] = [{ error: "Must be a user of this system" }, { error: "Must be a group of this system" }];
const filtered = (name, data) => outcome(["any", { prefilters: [`Unix::${name}`] }], data);
const [stranger, spare] = ["no-such-account", 4000000001];

describe.each([
  ["user", "uid", "root", noUser],
  ["group", "gid", rootGroup, noGroup],
])("a %s", (kind, id, name, refused) => {
  const given = [name, 0, "0", stranger, spare];

  it.each([
    [`check_${id}_exists`, [refused, 0, 0, refused, refused]],
    [`check_unix_${kind}_exists`, [name, refused, refused, refused, refused]],
    [`convert_unix_${kind}_to_${id}`, [0, 0, 0, refused, spare]],
    [`convert_${id}_to_unix_${kind}`, [name, name, name, stranger, refused]],
    [`try_convert_unix_${kind}_to_${id}`, [0, 0, 0, stranger, spare]],
    [`try_convert_${id}_to_unix_${kind}`, [name, name, name, stranger, spare]],
  ])("goes through %s", (filter, expected) => {
    expect(given.map((data) => filtered(filter, data))).toEqual(expected);
    expect(filtered(filter, [0])).toEqual([0]);
  });

  it("is found by name or id, strictly too", () => {
    for (const strict of [false, true]) {
      expect(given.map((data) => outcome(`unix::local_${id}`, data, { strict }))).toEqual([0, 0, 0, refused, refused]);
      expect(given.map((data) => outcome(`unix::local_${kind}name`, data, { strict }))).toEqual([
        name,
        name,
        name,
        refused,
        refused,
      ]);
    }
  });

  it.each([-1, 0.5, 2 ** 32, NaN, "", "0x0", "9".repeat(30), "root:x", "root\n"])("is never %j", (data) => {
    expect(outcome(`unix::${id}::exists`, data)).toEqual(refused);
  });
});

describe.runIf(process.platform === "linux")("an account that is in no file", () => {
  function useDirectoryService() {
    const getent = '#!/bin/sh\necho "$#:$1:$2" >> asked\necho "ayu:x:70001:70001::/net/ayu:/bin/sh"\n';
    setEnvironment({ PATH: enter({ getent }) });
    chmodSync("getent", 0o755);
  }

  it("comes from getent, if the answer is the account that was asked for", () => {
    useDirectoryService();
    expect([outcome("unix::uid::exists", "ayu"), outcome("unix::username::exists", 70001)]).toEqual([70001, "ayu"]);
    expect(outcome("dirname", "~ayu/notes")).toBe("/net/ayu/notes");
    expect(outcome("unix::username::exists", "budi")).toEqual(noUser);
  });

  it("is asked for as one argument, and never as an option or a command", () => {
    useDirectoryService();
    const exists = loose.genFilter(["Unix::check_unix_user_exists"], { returnType: "bool" });
    expect(["--help", "a;touch made", "$(touch made)", "a $HOME"].filter(exists)).toEqual([]);
    expect(readFileSync("asked", "utf8")).toBe("2:passwd:a $HOME\n");
    expect(existsSync("made")).toBe(false);
  });

  it("is missing where there is no getent, while the files still count", () => {
    setEnvironment({ PATH: enter() });
    expect([outcome("unix::uid::exists", "ayu-70001"), outcome("unix::uid::exists", "root")]).toEqual([noUser, 0]);
  });
});
