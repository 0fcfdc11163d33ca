import { textOfFile } from "./files.js";
import { isOnUnix, outputOf } from "./host.js";

/** A user or a group. */
export interface UnixAccount {
  readonly name: string;
  readonly id: number;
  /** A user's home directory. */
  readonly home: string | undefined;
}

/** Which of the two databases an account is in. */
export type AccountKind = "user" | "group";

/** Reads lines such as `name:password:id:group:comment:home:shell`. */
function readTable(table: string): UnixAccount[] {
  return table.split("\n").flatMap((line) => {
    const [name = "", , id = "", , , home] = line.split(":");
    return /^[^#+-]/.test(name) && /^\d+$/.test(id) ? [{ name, id: Number(id), home }] : [];
  });
}

/** Asks for the accounts that are in no file: those of LDAP and its like, and nearly all on macOS. */
function askDirectoryService(kind: AccountKind, key: string | number): UnixAccount[] {
  const [database, idField] = kind === "user" ? ["passwd", "uid"] : ["group", "gid"];
  if (process.platform !== "darwin") return readTable(outputOf("getent", [database, String(key)]) ?? "");
  const record = outputOf("dscacheutil", ["-q", kind, "-a", typeof key === "number" ? idField : "name", String(key)]);
  const field = (name: string): string | undefined => record?.match(new RegExp(`^${name}: (.*)$`, "m"))?.[1];
  const name = field("name");
  return name === undefined ? [] : [{ name, id: Number(field(idField)), home: field("dir") }];
}

/** Whether an account could have this name or id. Nothing that passes can be taken for a program's option. */
function isPlausible(key: string | number): boolean {
  if (typeof key === "number") return Number.isInteger(key) && key >= 0 && key < 2 ** 32;
  return /^[\p{L}\d_.][\p{L}\d_.@$\\ -]{0,255}$/u.test(key);
}

/** The id that a number or digits stand for. Other text is a name. */
function idIn(value: string | number): number | undefined {
  return typeof value === "number" ? value : /^\d{1,15}$/.test(value) ? Number(value) : undefined;
}

/** The user or group whose `field` is `value`. */
export function unixAccount(kind: AccountKind, field: "name" | "id", value: string | number): UnixAccount | undefined {
  const key = field === "id" ? idIn(value) : String(value);
  if (key === undefined || !isPlausible(key) || !isOnUnix()) return undefined;
  const isWanted = (account: UnixAccount): boolean => account[field] === key;
  const local = readTable(textOfFile(kind === "user" ? "/etc/passwd" : "/etc/group"));
  return local.find(isWanted) ?? askDirectoryService(kind, key).find(isWanted);
}

/** The id for a name, if an account has the name. An id stands for itself. */
export function toUnixId(kind: AccountKind, value: string | number): number | undefined {
  return idIn(value) ?? unixAccount(kind, "name", value)?.id;
}

/** The name for an id, if an account has the id. A name stands for itself. */
export function toUnixName(kind: AccountKind, value: string | number): string | undefined {
  return idIn(value) === undefined ? String(value) : unixAccount(kind, "id", value)?.name;
}

function ownHome(): string | undefined {
  try {
    return process.getBuiltinModule("node:os").homedir();
  } catch {
    return undefined;
  }
}

/** Replaces a leading `~` or `~user` by that home directory, as a shell does. An unknown user's stays. */
export function expandTilde(path: string): string {
  if (!path.startsWith("~")) return path;
  const [head = ""] = path.split("/", 1);
  const home = head === "~" ? ownHome() : unixAccount("user", "name", head.slice(1))?.home;
  if (!home) return path;
  return head === path ? home : home.replace(/\/$/, "") + path.slice(head.length);
}
