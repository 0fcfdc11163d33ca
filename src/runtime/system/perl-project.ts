import { normalizePerlName } from "../rules/perl-names.js";
import { entriesOf, kindOfPath, textOfFile } from "./files.js";

function nameInJson(file: string): string | undefined {
  try {
    const { name } = JSON.parse(textOfFile(file));
    return typeof name === "string" ? name : undefined;
  } catch {
    return undefined;
  }
}

function nameOfOnlyArchive(): string | undefined {
  const names = entriesOf(".").flatMap(({ name }) => {
    const stem = /^(\w[\w-]*)-v?\d[\d._]*(?:-TRIAL\d*)?\.(?:tar(?:\.(?:gz|bz2|xz))?|tgz|zip)$/i.exec(name)?.[1];
    return stem !== undefined && kindOfPath(name) === "file" ? [stem] : [];
  });
  return names.length === 1 ? names[0] : undefined;
}

/** The whole value that `pattern` captures, without quotes, so that a bad name is refused rather than cut short. */
function nameIn(text: string, pattern: RegExp): string | undefined {
  const value = pattern.exec(text.replace(/^[ \t]*#.*/gm, ""))?.[1]?.trim();
  return value?.replace(/^(["'])(.*)\1$/, "$2") || undefined;
}

/** The name in the first of the project's files that gives one. Build scripts are read as text, never run. */
function statedName(): string | undefined {
  const yamlName = /^name[ \t]*:([^#\r\n]*)/m;
  // In dist.ini, a name below a [heading] is that plugin's.
  const [iniHead = ""] = textOfFile("dist.ini").split(/^[ \t]*\[/m, 1);
  return (
    nameInJson("MYMETA.json") ??
    nameInJson("META.json") ??
    nameIn(textOfFile("MYMETA.yml"), yamlName) ??
    nameIn(textOfFile("META.yml"), yamlName) ??
    nameIn(iniHead, /^[ \t]*name[ \t]*=([^;\r\n]*)/m) ??
    nameIn(textOfFile("Makefile.PL"), /\bDISTNAME["']?\s*=>\s*["']([^"']+)["']/) ??
    nameIn(textOfFile("Makefile.PL"), /\bNAME["']?\s*=>\s*["']([^"']+)["']/) ??
    (textOfFile("Makefile").includes("MakeMaker") ? nameIn(textOfFile("Makefile"), /^DISTNAME *=(.*)/m) : undefined) ??
    nameIn(textOfFile("Build.PL"), /\bmodule_name["']?\s*=>\s*["']([^"']+)["']/) ??
    nameOfOnlyArchive()
  );
}

/** The Perl distribution in the current directory, or its main module, as a list of one; or nothing. */
export function thesePerlProjects(form: "module" | "distribution"): [string] | undefined {
  const name = statedName();
  return name ? [normalizePerlName(name, form)] : undefined;
}
