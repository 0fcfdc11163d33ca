/** The summaries of the built-in rules, in French. */
export const ruleSummaries = (): Readonly<Record<string, string>> => ({
  "filter.Str::trim": "Supprime les blancs aux deux extrémités",
  "filter.Str::ltrim": "Supprime les blancs au début",
  "filter.Str::rtrim": "Supprime les blancs à la fin",
  "filter.Str::downcase": "Met en minuscules",
  "filter.Str::lc": "Autre nom pour Str::downcase",
  "filter.Str::lowercase": "Autre nom pour Str::downcase",
  "filter.Str::upcase": "Met en majuscules",
  "filter.Str::uc": "Autre nom pour Str::upcase",
  "filter.Str::uppercase": "Autre nom pour Str::upcase",
  "filter.Str::lcfirst": "Met le premier caractère en minuscule",
  "filter.Str::ucfirst": "Met le premier caractère en majuscule",
  "filter.Str::remove_whitespace": "Supprime tous les blancs",
  "filter.Str::remove_nondigit": "Ne garde que les chiffres de 0 à 9",
  "filter.Str::remove_non_latin_alphanum": "Ne garde que les lettres et les chiffres ASCII",
  "filter.Str::underscore_non_latin_alphanum":
    "Remplace par _ chaque caractère autre qu’une lettre ou un chiffre ASCII",
  "filter.Str::underscore_non_latin_alphanums":
    "Remplace par un seul _ chaque suite de caractères autres que des lettres ou des chiffres ASCII",
  "filter.Str::oneline": "Remplace chaque saut de ligne par une espace",
  "filter.Str::ensure_trailing_newline": "Termine par un saut de ligne, sauf si le texte est vide",
  "filter.Str::remove_comment": "Supprime les commentaires et les blancs qui les précèdent, même entre guillemets",
  "filter.Str::replace_map": "Remplace une valeur entière qui est une clé d’une table",
  "filter.Str::wrap": "Coupe les longues lignes aux blancs, ou dans un mot trop long",
  "filter.Str::try_center": "Complète des deux côtés par des espaces, et refuse un texte trop large",
  "filter.Str::check": "Refuse un texte comme le feraient les clauses de même nom, entre deux autres filtres",
  "filter.Str::check_lowercase": "Refuse un texte qui n’est pas en minuscules",
  "filter.Str::check_uppercase": "Refuse un texte qui n’est pas en majuscules",
  "filter.Str::check_oneline": "Refuse un texte avec un saut de ligne, même final",
  "filter.Array::arrayify": "Fait de toute valeur autre qu’un tableau un tableau d’un élément",
  "filter.Array::remove_undef": "Supprime les éléments qui valent null",
  "filter.Array::uniq": "Garde le premier des éléments égaux, au sens de la clause uniq",
  "filter.Array::uniqstr": 'Garde le premier des éléments égaux en tant que texte, comme 7 et "7"',
  "filter.Array::uniqnum": 'Garde le premier des éléments égaux en tant que nombre, comme 7 et "7.0"',
  "filter.Array::check_uniq": "Refuse un tableau que le filtre Array::uniq raccourcirait",
  "filter.Array::check_uniqstr": "Refuse un tableau que le filtre Array::uniqstr raccourcirait",
  "filter.Array::check_uniqnum": "Refuse un tableau que le filtre Array::uniqnum raccourcirait",
  "filter.Float::ceil": "Arrondit par excès",
  "filter.Float::floor": "Arrondit par défaut",
  "filter.Float::round": "Arrondit au plus proche, et au pair en cas d’égalité\u00a0: 2.5 devient 2",
  "filter.Float::check_int": "Refuse un nombre non entier",
  "filter.Float::check_has_fraction": "Refuse un nombre sans partie fractionnaire",
  "filter.JSON::decode": "Décode le JSON, et refuse tout autre texte",
  "filter.JSON::decode_str": "Autre nom pour JSON::decode",
  "filter.Str::try_decode_json": "Décode le JSON, et laisse tout autre texte tel quel",
  "filter.JSON::check_decode": "Refuse un texte qui n’est pas du JSON",
  "filter.JSON::check_decode_array": "Refuse un texte qui n’est pas le JSON d’un tableau",
  "filter.JSON::check_decode_hash": "Refuse un texte qui n’est pas le JSON d’un dictionnaire",
  "filter.Re::re_from_str":
    "Fait d’un texte une RegExp\u00a0: un motif s’il s’écrit /…/ ou qr(…), avec les options i, m et s, et sinon le texte même",
  "filter.Str::maybe_convert_to_re":
    "Fait une RegExp d’un texte de la forme /…/ ou qr(…), et laisse tout autre texte tel quel",
  "filter.Str::maybe_eval":
    "Avec allowEval seulement, évalue un texte qui commence comme une fonction JavaScript\u00a0; tout code qu’il contient est exécuté",
  "filter.Path::strip_slashes": "Supprime les barres obliques répétées et celle de la fin",
  "filter.Perl::normalize_perl_modname":
    "Réécrit Foo/Bar.pm, Foo-Bar ou Foo.Bar en Foo::Bar, et la virgule avant les arguments en =",
  "filter.Perl::normalize_perl_modname_pm": "Réécrit le nom d’un module comme celui de son fichier\u00a0: Foo/Bar.pm",
  "filter.Perl::check_module_release_expr":
    "Refuse un texte qui n’est pas une expression de sélection de versions, telle que >= 1.2 & < latest",
  "filter.Path::expand_tilde": "Remplace un ~ ou ~nom initial par le répertoire personnel correspondant",
  "filter.Path::expand_tilde_when_on_unix":
    "Remplace un ~ ou ~nom initial par le répertoire personnel correspondant, sauf sous Windows",
  "filter.Path::strip_slashes_when_on_unix":
    "Supprime les barres obliques répétées et celle de la fin, sauf sous Windows",
  "filter.Path::check_file_exists": "Refuse un chemin qui ne mène pas à un fichier ordinaire",
  "filter.Path::check_dir_exists": "Refuse un chemin qui ne mène pas à un répertoire",
  "filter.Path::check_path_exists": "Refuse un chemin qui ne mène à rien",
  "filter.Path::check_path_not_exists": "Refuse un chemin déjà pris, même par un lien cassé",
  "filter.Unix::check_uid_exists": "Refuse un identifiant qu’aucun utilisateur ne porte",
  "filter.Unix::check_gid_exists": "Refuse un identifiant qu’aucun groupe ne porte",
  "filter.Unix::check_unix_user_exists": "Refuse un nom qu’aucun utilisateur ne porte",
  "filter.Unix::check_unix_group_exists": "Refuse un nom qu’aucun groupe ne porte",
  "filter.Unix::convert_unix_user_to_uid": "Convertit le nom d’un utilisateur en identifiant, et refuse un nom inconnu",
  "filter.Unix::convert_unix_group_to_gid": "Convertit le nom d’un groupe en identifiant, et refuse un nom inconnu",
  "filter.Unix::convert_uid_to_unix_user":
    "Convertit l’identifiant d’un utilisateur en nom, et refuse un identifiant inconnu",
  "filter.Unix::convert_gid_to_unix_group":
    "Convertit l’identifiant d’un groupe en nom, et refuse un identifiant inconnu",
  "filter.Unix::try_convert_unix_user_to_uid":
    "Convertit le nom d’un utilisateur en identifiant, et garde un nom inconnu",
  "filter.Unix::try_convert_unix_group_to_gid": "Convertit le nom d’un groupe en identifiant, et garde un nom inconnu",
  "filter.Unix::try_convert_uid_to_unix_user":
    "Convertit l’identifiant d’un utilisateur en nom, et garde un identifiant inconnu",
  "filter.Unix::try_convert_gid_to_unix_group":
    "Convertit l’identifiant d’un groupe en nom, et garde un identifiant inconnu",
  "filter.Perl::check_module_installed": "Refuse un module absent du @INC de Perl",
  "filter.Perl::check_module_not_installed": "Refuse un module présent dans le @INC de Perl",
  "filter.Perl::check_dist_installed":
    "Refuse une distribution qui n’a ni son module principal ni sa liste de fichiers dans le @INC de Perl",
  "filter.Perl::check_dist_not_installed":
    "Refuse une distribution qui a son module principal ou sa liste de fichiers dans le @INC de Perl",
  "filter.Perl::check_release_version": "Refuse une version de Perl qui n’a jamais été publiée",
  "coerce.date.From_float::epoch": "Un temps Unix en secondes, de 10^8 à 10^11",
  "coerce.date.From_float::epoch_always": "Un temps Unix en secondes, de toute grandeur et de tout signe",
  "coerce.date.From_float::epoch_ms":
    "Un temps Unix en millisecondes, de toute grandeur et de tout signe, comme Date.now()",
  "coerce.date.From_float::epoch_local": "Autre nom pour From_float::epoch",
  "coerce.date.From_float::epoch_jakarta": "Autre nom pour From_float::epoch",
  "coerce.date.From_float::epoch_always_local": "Autre nom pour From_float::epoch_always",
  "coerce.date.From_float::epoch_always_jakarta": "Autre nom pour From_float::epoch_always",
  "coerce.date.From_str::iso8601": "Un texte ISO 8601, dans le fuseau de l’option timeZone s’il n’a pas de décalage",
  "coerce.date.From_str::natural":
    "Des mots anglais comme tomorrow at 5pm ou 2 days ago, et tout ce que lit From_str::date_parse",
  "coerce.date.From_str::natural_local": "Autre nom pour From_str::natural",
  "coerce.date.From_str::natural_utc": "From_str::natural en UTC",
  "coerce.date.From_str::natural_jakarta": "From_str::natural à l’heure de Jakarta",
  "coerce.date.From_str::date_parse":
    "Un texte ISO 8601, une date d’en-tête HTTP ou de courriel, ou une forme telle que 2031/5/9 ou une date en anglais",
  "coerce.duration.From_float::seconds": "Un nombre de secondes, en texte",
  "coerce.duration.From_str::iso8601": "Un texte ISO 8601 tel que PT1H30M",
  "coerce.duration.From_str::hms": "Un texte au format horaire, tel que 1:30:00",
  "coerce.duration.From_str::human": "Des mots tels que 1h 30m",
  "coerce.timeofday.From_str::hms": "Un texte au format horaire, tel que 9:05",
  "coerce.bool.From_float::zero_one": "Les nombres 0 et 1",
  "coerce.bool.From_str::common_words": 'Les textes "1", "true", "yes", "on" et "0", "false", "no", "off"',
  "coerce.int.From_str::percent": 'Un texte avec le signe %\u00a0: "12.5%" devient 0.125',
  "coerce.num.From_str::as_percent":
    'Un pourcentage avec ou sans son signe\u00a0: "12.5%", "12.5" et 12.5 deviennent 0.125',
  "coerce.num.From_str::share":
    'Une proportion\u00a0: 0.4, 40 et "40%" deviennent 0.4\u00a0; ce qui est sous 0 ou au-delà de 100% est refusé',
  "coerce.str.From_str::to_lower": "Un texte, mis en minuscules",
  "coerce.str.From_str::to_upper": "Un texte, mis en majuscules",
  "coerce.str.From_str::to_ean8": "Un EAN-8 au chiffre de contrôle correct, réduit à ses chiffres",
  "coerce.str.From_str::to_ean13": "Un EAN-13 au chiffre de contrôle correct, réduit à ses chiffres",
  "coerce.str.From_str::to_isbn": "Un ISBN court ou long au chiffre de contrôle correct, réduit à ses chiffres",
  "coerce.str.From_str::to_isbn10": "Comme From_str::to_isbn, puis conversion en 10 chiffres",
  "coerce.str.From_str::to_isbn13": "Comme From_str::to_isbn, puis conversion en 13 chiffres",
  "coerce.array.From_str::comma_sep":
    "Un texte séparé par des virgules\u00a0; les blancs autour des éléments et les éléments vides de la fin sont supprimés",
  "coerce.str.From_str::normalize_perl_modname": "Réécrit Foo/Bar.pm, Foo-Bar ou Foo.Bar en Foo::Bar",
  "coerce.str.From_str::normalize_perl_modname_or_prefix": "Réécrit Foo/Bar en Foo::Bar, et Foo/Bar/ en Foo::Bar::",
  "coerce.str.From_str::normalize_perl_modprefix": "Réécrit Foo/Bar, Foo-Bar- et leurs semblables en Foo::Bar::",
  "coerce.str.From_str::normalize_perl_distname": "Réécrit Foo::Bar, Foo/Bar.pm ou Foo.Bar en Foo-Bar",
  "coerce.obj.From_str::perl_version": "Une version Perl telle que 1.02 ou v1.2.3, en objet de la classe version",
  "coerce.array.From_str::expand_glob":
    "Un motif tel que src/*.{js,ts}, remplacé par les chemins qui lui correspondent",
  "coerce.array.From_str_or_array::expand_perl_modname_wildcard":
    "Un nom ou une liste, où chaque joker est remplacé par les modules Perl installés qui lui correspondent",
  "coerce.array.From_str_or_array::expand_perl_modprefix_wildcard":
    "Un préfixe ou une liste, où chaque joker est remplacé par les préfixes Perl installés qui lui correspondent",
  "coerce.str.From_str::convert_perl_pm_to_path":
    "Un nom tel que Foo::Bar, converti en chemin de son fichier .pm dans le @INC de Perl",
  "coerce.str.From_str::convert_perl_pod_to_path":
    "Un nom tel que Foo::Bar, converti en chemin de son fichier .pod dans le @INC de Perl",
  "coerce.str.From_str::convert_perl_pm_or_pod_to_path":
    "Un nom tel que Foo::Bar, converti en chemin de son fichier .pm, ou à défaut .pod, dans le @INC de Perl",
  "coerce.str.From_str::convert_perl_pod_or_pm_to_path":
    "Un nom tel que Foo::Bar, converti en chemin de son fichier .pod, ou à défaut .pm, dans le @INC de Perl",
  "default.Date::now": "La date et l’heure actuelles",
  "default.Env::var": "Le texte d’une variable d’environnement, si elle est définie",
  "default.Path::curdir_abs": "Le chemin absolu du répertoire courant",
  "default.Path::newest_file_in_curdir": "Le dernier fichier modifié du répertoire courant, hors fichiers cachés",
  "default.Path::only_file_in_curdir": "Le fichier du répertoire courant, s’il y est seul",
  "default.Path::only_file_not_dir_in_curdir": "L’unique fichier du répertoire courant, sans compter les répertoires",
  "default.Path::only_subdir_in_curdir": "Le sous-répertoire du répertoire courant, s’il y est seul",
  "default.Path::only_subdir_not_file_in_curdir":
    "L’unique sous-répertoire du répertoire courant, sans compter les fichiers",
  "default.Perl::this_dist": "Le nom de la distribution Perl du répertoire courant",
  "default.Perl::this_mod": "Le module principal de la distribution Perl du répertoire courant",
  "default.Perl::these_dists": "Le nom de la distribution Perl du répertoire courant, dans une liste",
  "default.Perl::these_mods": "Le module principal de la distribution Perl du répertoire courant, dans une liste",
});
