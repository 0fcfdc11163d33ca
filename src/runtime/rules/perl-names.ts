/** Beyond this, longer separators could outgrow the longest string. */
const longestName = 16_777_216;

/**
 * Respells a name whose parts are joined by `::`, `/`, `.` or `-`, as `Foo::Bar`, `Foo::Bar::`, `Foo-Bar` or
 * `Foo/Bar.pm`. A version after `@` and arguments after `=` stay as they are. With `comma`, a comma may stand
 * for that `=`.
 */
export function normalizePerlName(
  text: string,
  form: "module" | "prefix" | "distribution" | "file",
  comma = false,
): string {
  const [written = ""] = text.split(/[=@,]/, 1);
  if (written === "" || text.length > longestName) return text;
  const stem = form === "prefix" ? written : written.replace(/(?<=\w)\.pm$/, "");
  const name = stem.replace(/:+|\/+|\.+|-/g, form === "distribution" ? "-" : form === "file" ? "/" : "::");
  const ending = form === "file" ? ".pm" : form === "prefix" && /\w$/.test(name) ? "::" : "";
  const rest = text.slice(written.length);
  return name + ending + (comma ? rest.replace(/[=,]/, "=") : rest);
}
