/** The summaries of the named schemas that need the operating system, in French. */
export const systemSummaries = (): Readonly<Record<string, string>> => ({
  "schema.filename": "Le chemin d’un fichier, avec ~ développé et sans barres obliques superflues",
  "schema.dirname": "Le chemin d’un répertoire, avec ~ développé et sans barres obliques superflues",
  "schema.pathname": "Tout chemin, avec ~ développé et sans barres obliques superflues",
  "schema.filename::unix": "Le chemin d’un fichier selon les règles d’Unix",
  "schema.dirname::unix": "Le chemin d’un répertoire selon les règles d’Unix",
  "schema.pathname::unix": "Tout chemin selon les règles d’Unix",
  "schema.unix::filename": "Autre nom pour filename::unix",
  "schema.unix::dirname": "Autre nom pour dirname::unix",
  "schema.unix::pathname": "Autre nom pour pathname::unix",
  "schema.filename::exists": "Le chemin d’un fichier ordinaire existant",
  "schema.dirname::exists": "Le chemin d’un répertoire existant",
  "schema.pathname::exists": "Tout chemin existant",
  "schema.filename::unix::exists": "Le chemin Unix d’un fichier ordinaire existant",
  "schema.dirname::unix::exists": "Le chemin Unix d’un répertoire existant",
  "schema.pathname::unix::exists": "Tout chemin Unix existant",
  "schema.filename::not_exists": "Un chemin libre pour un nouveau fichier",
  "schema.dirname::not_exists": "Un chemin libre pour un nouveau répertoire",
  "schema.pathname::not_exists": "Un chemin libre",
  "schema.filename::unix::not_exists": "Un chemin Unix libre pour un nouveau fichier",
  "schema.dirname::unix::not_exists": "Un chemin Unix libre pour un nouveau répertoire",
  "schema.pathname::unix::not_exists": "Un chemin Unix libre",
  "schema.filenames": "Une liste de chemins de fichiers, ou un motif qui en tient lieu",
  "schema.pathnames": "Une liste de chemins, ou un motif qui en tient lieu",
  "schema.filenames::exist": "Une liste de fichiers ordinaires existants",
  "schema.dirnames::exist": "Une liste de répertoires existants",
  "schema.pathnames::exist": "Une liste de chemins existants",
  "schema.filename::default_newest_file_in_curdir":
    "Le chemin d’un fichier\u00a0; par défaut, le dernier modifié du répertoire courant",
  "schema.filename::default_only_file_in_curdir":
    "Le chemin d’un fichier\u00a0; par défaut, celui du répertoire courant, s’il y est seul",
  "schema.filename::default_only_file_not_dir_in_curdir":
    "Le chemin d’un fichier\u00a0; par défaut, l’unique fichier du répertoire courant, sans compter les répertoires",
  "schema.filename::exists::default_only_file_in_curdir":
    "Un fichier existant\u00a0; par défaut, celui du répertoire courant, s’il y est seul",
  "schema.dirname::default_curdir":
    "Le chemin d’un répertoire\u00a0; par défaut, le répertoire courant, noté par un point",
  "schema.dirname::default_curdir_abs":
    "Le chemin d’un répertoire\u00a0; par défaut, le chemin absolu du répertoire courant",
  "schema.dirname::default_only_subdir_in_curdir":
    "Le chemin d’un répertoire\u00a0; par défaut, le sous-répertoire du répertoire courant, s’il y est seul",
  "schema.dirname::default_only_subdir_not_file_in_curdir":
    "Le chemin d’un répertoire\u00a0; par défaut, l’unique sous-répertoire du répertoire courant, sans compter les fichiers",
  "schema.dirname::exists::default_only_subdir_in_curdir":
    "Un répertoire existant\u00a0; par défaut, le sous-répertoire du répertoire courant, s’il y est seul",
  "schema.unix::username::exists": "Le nom d’un utilisateur de ce système, déduit aussi de l’identifiant",
  "schema.unix::groupname::exists": "Le nom d’un groupe de ce système, déduit aussi de l’identifiant",
  "schema.unix::uid::exists": "L’identifiant d’un utilisateur de ce système, déduit aussi du nom",
  "schema.unix::gid::exists": "L’identifiant d’un groupe de ce système, déduit aussi du nom",
  "schema.unix::local_username": "Ancien nom pour unix::username::exists",
  "schema.unix::local_groupname": "Ancien nom pour unix::groupname::exists",
  "schema.unix::local_uid": "Ancien nom pour unix::uid::exists",
  "schema.unix::local_gid": "Ancien nom pour unix::gid::exists",
  "schema.perl::modname::installed": "Le nom d’un module présent dans le @INC de Perl",
  "schema.perl::modname::not_installed": "Le nom d’un module absent du @INC de Perl",
  "schema.perl::distname::installed": "Le nom d’une distribution Perl installée",
  "schema.perl::distname::not_installed": "Le nom d’une distribution Perl non installée",
  "schema.perl::modname::default_this_mod":
    "Un nom de module Perl\u00a0; par défaut, le module principal de la distribution du répertoire courant",
  "schema.perl::distname::default_this_dist":
    "Un nom de distribution Perl\u00a0; par défaut, celle du répertoire courant",
  "schema.perl::modnames":
    "Une liste de noms de modules Perl, où un joker désigne les modules installés qui lui correspondent",
  "schema.perl::modprefixes":
    "Une liste d’espaces de noms Perl, où un joker désigne les espaces installés qui lui correspondent",
  "schema.perl::sorter::modnames": "Une liste de noms de modules Perl sous Sorter::, avec des jokers",
  "schema.perl::sorter::modnames_with_optional_args":
    "Une liste de noms de modules Perl sous Sorter::, avec des jokers ou des arguments",
  "schema.perl::filename":
    "Le chemin d’un fichier Perl. Le nom d’un module installé devient son fichier .pm, ou à défaut .pod",
  "schema.perl::pm_filename": "Le chemin d’un module Perl. Le nom d’un module installé devient son fichier .pm",
  "schema.perl::pod_filename":
    "Le chemin d’une documentation Perl. Le nom d’une page installée devient son fichier .pod",
  "schema.perl::pod_or_pm_filename":
    "Le chemin d’une documentation Perl. Un nom installé devient son fichier .pod, ou à défaut .pm",
  "schema.perl::release::version": "Une version publiée de Perl, à points ou décimale",
});
