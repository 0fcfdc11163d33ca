import type { Translation } from "../english/index.js";
import type { systemMessages } from "../english/system.js";

/** Messages of the Path, Unix and Perl rules and named schemas, in French. */
export const system = (): Translation<typeof systemMessages> => ({
  pathWithNul: "Ne doit pas contenir de caractère NUL",
  baseName: "Doit être un nom de 1 à 255 caractères, sans barre oblique ni NUL",
  fileExists: "Doit être un fichier existant",
  directoryExists: "Doit être un répertoire existant",
  pathExists: "Doit être un chemin existant",
  pathAbsent: "Ne doit pas encore exister",
  pathUnknown: "Consultation impossible\u00a0: l’accès est refusé, ou le système n’accepte pas un tel chemin",
  wildcardLimit:
    "Un motif à jokers doit être sans NUL, compter au plus {length} caractères et {count} variantes, et parcourir au plus {entries} entrées",

  unixSignal: "Doit être le nom ou le numéro d’un signal, par exemple TERM ou 15",
  userExists: "Doit être un utilisateur de ce système",
  groupExists: "Doit être un groupe de ce système",

  perlModule: "Doit être un nom de module Perl, tel que Foo::Bar",
  perlPrefix: "Doit être un préfixe de module Perl, tel que Foo::",
  perlModuleOrPrefix: "Doit être un nom ou un préfixe de module Perl, tel que Foo::Bar ou Foo::",
  perlModuleFile: "Doit être le nom de fichier d’un module Perl, tel que Foo/Bar.pm",
  perlDistribution: "Doit être un nom de distribution Perl, tel que Foo-Bar",
  perlDistributionVersion: "Doit être un nom de distribution Perl avec une version, tel que Foo-Bar@1.2",
  perlFunction: "Doit être un nom de fonction Perl, tel que foo ou Foo::bar",
  perlIdentifier: "Doit être un identifiant Perl, tel que foo_bar",
  perlQualified: "Doit être un identifiant Perl avec son paquet, tel que Foo::bar",
  perlVersion: "Doit être une version Perl, telle que 1.02 ou v1.2.3",
  perlRelease: "Doit être une version publiée de Perl, telle que 5.36.0",
  perlReleaseExpression: "Doit être une expression qui sélectionne des versions, telle que >= 1.2 & < latest",
  perlInstalled: "Doit désigner un module installé pour Perl",
  perlNotInstalled: "Ne doit pas désigner un module installé pour Perl",
  noPerl: "Nécessite perl, qui est absent du PATH ou n’a pas pu être exécuté",

  unixPath: "Doit être un chemin Unix\u00a0: des noms de 1 à 255 caractères, sans NUL",
  unixName:
    "Doit être un nom de compte Unix\u00a0: lettres, chiffres et . _ -, pas seulement des chiffres, sans - au début",
  perlModuleVersion: "Doit être un module Perl avec une version, tel que Foo::Bar@1.2",
  perlModuleArguments: "Doit être un module Perl avec d’éventuels arguments, tel que Foo::Bar=a,b",
});
